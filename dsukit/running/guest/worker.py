"""The warm worker: a process that runs one script again and again. start.py starts it.

Each run must look to the script like a fresh process, and give the result that one would give.
Where the worker cannot promise that, it exits, and the judge repeats the run in a fresh process.

../protocol.py describes the options, the messages and the exit codes. Change the two together.
Worker.run() is called thousands of times a second, so it pays to keep its usual path short.
"""

from __future__ import annotations

import atexit
import gc
import marshal
import os
import sys
from importlib.machinery import SourceFileLoader

# These names keep the real functions, even while a script has replaced them in their modules.
from os import SEEK_END, SEEK_SET, _exit, getpid, listdir, lseek, read, unlink, write
from time import process_time

TYPE_CHECKING = False  # Only mypy reads the first branch, so `typing` is never imported.
if TYPE_CHECKING:
    from typing import Any, NoReturn

    from dsukit.running.guest.draws import Entropy, Tape
    from dsukit.running.guest.state import State
    from dsukit.running.guest.streams import Streams
else:
    from state import State
    from streams import Streams

if sys.platform != "win32":
    from resource import RUSAGE_SELF, getrusage

# The constants of the protocol.
NEAR_LIMIT = 101
LEFT_SOMETHING = 102
BATCH_HEADER_BYTES = 8
ENTRY_HEADER_BYTES = 4
MARSHAL_VERSION = 2

# A script's exit codes, as Python gives them.
UNCAUGHT_EXCEPTION = 1
LAST_FLUSH_FAILED = 120
EXIT_CODE_MASK = 0xFF  # A process reports only the lowest byte.

THREAD_GRACE_SECONDS = 0.05  # for a thread that a real exit would have killed
MAXRSS_PER_MB = 2**20 if sys.platform == "darwin" else 2**10  # macOS counts bytes, others KB.
GUEST_MODULES = ("draws", "state", "streams", "worker")
NO_STREAMS = dict.fromkeys(("stdin", "stdout", "stderr", "__stdin__", "__stdout__", "__stderr__"))

ModuleType = type(sys)  # as in `types`, without the import


class Worker:
    """Runs one script on request, each time as `__main__` with new globals."""

    def __init__(self, options: dict[str, str], original_sys_settings: dict[str, Any]) -> None:
        """Prepare the interpreter for the script.

        `original_sys_settings` holds what start.py has changed in `sys`. It is put back as soon
        as the script is compiled.
        """
        self.pid = getpid()
        self.script = options["script"]
        self.input_file = absolute_or_empty(options["input_file"])
        self.output_file = absolute_or_empty(options["output_file"])
        self.input_on_stdin = options["input_on_stdin"] == "True"
        self.max_seconds = float(options["max_seconds"])
        self.max_memory_mb = float(options["max_memory_mb"])
        self.max_output_bytes = float(options["max_output_bytes"])

        folder = options["folder"]
        stdin_descriptor = open_descriptor(folder, "stdin")
        self.stdout_descriptor = open_descriptor(folder, "stdout")
        self.stderr_descriptor = open_descriptor(folder, "stderr")
        self.journal_descriptor = open_descriptor(folder, "journal")
        self.streams = Streams(stdin_descriptor, self.stdout_descriptor, self.stderr_descriptor)
        # A generator or a checker works in the user's own folder, which must never be emptied.
        self.work_folder = os.path.join(folder, "work")
        self.is_in_work_folder = os.path.samefile(self.work_folder, ".")

        # The result of the current run. record_result() fills it in.
        self.has_result = False
        self.exit_code = 0
        self.stdout = b""
        self.stderr = b""
        self.output_file_content: bytes | None = None

        self.entropy: Entropy | None = None
        self.tape: Tape | None = None
        if options["randomness"] != "untouched":
            draws = __import__("draws")  # It lies beside this file, where mypy does not look.
            self.entropy = draws.Entropy()
            if options["randomness"] == "taped":
                self.tape = draws.Tape()

        self.bytecode: Any = SourceFileLoader("__main__", self.script).get_code("__main__")
        vars(sys).update(original_sys_settings)
        for name in GUEST_MODULES:  # The script may have modules of its own with these names.
            sys.modules.pop(name, None)
        sys.path[0] = os.path.dirname(os.path.realpath(self.script))
        os._exit = self.exit_at_once  # type: ignore[assignment]
        self.state = State()  # This comes last: after each run, we return to this state.
        if hasattr(gc, "freeze"):  # PyPy has none.
            # The classes of each run become garbage, so collections come often. They need not
            # look at the objects that exist by now.
            gc.freeze()

    def run(
        self, data: bytes, arguments: tuple[str, ...], seed: int, tape: list[int] | None
    ) -> tuple:
        """Run the script on one request, and return the entry for the journal.

        If only a fresh process can judge the run, the worker exits instead.
        """
        started = process_time()
        self.has_result = False

        # Give the script its input, its streams and its arguments.
        if self.input_file:
            with open(self.input_file, "wb") as file:
                file.write(data)
        self.state.set_in_sys(NO_STREAMS)  # Now only the script can still hold an old stream.
        stdin, stdout, stderr = self.streams.begin(data if self.input_on_stdin else b"")
        self.state.set_in_sys(
            {
                "stdin": stdin,
                "stdout": stdout,
                "stderr": stderr,
                "__stdin__": stdin,
                "__stdout__": stdout,
                "__stderr__": stderr,
                "argv": [self.script, *arguments],
            }
        )

        # Give it new globals, and the request's randomness.
        module = ModuleType("__main__")
        sys.modules["__main__"] = module
        script_globals = module.__dict__
        script_globals["__file__"] = self.script
        script_globals["__builtins__"] = sys.modules["builtins"]
        if self.tape is not None:
            self.tape.begin(tape or [])
        if self.entropy is not None:
            self.entropy.begin(seed)

        # Run it, and shut it down in the order in which Python would.
        exit_code = self.execute(script_globals)
        was_flushed = flush_output(stdin, stdout, stderr)
        if not was_flushed and exit_code == 0:
            exit_code = LAST_FLUSH_FAILED
        script_globals.clear()  # Files that the script left open are flushed as they go.
        self.state.restore()
        self.record_result(exit_code)

        # Give up if the result proves nothing, or if the next run would not start clean.
        cpu_seconds = process_time() - started
        if cpu_seconds > self.max_seconds or peak_memory_mb() > self.max_memory_mb:
            _exit(NEAR_LIMIT)
        if has_child_processes():
            _exit(LEFT_SOMETHING)
        if self.is_in_work_folder and not remove_files(self.work_folder):
            _exit(LEFT_SOMETHING)

        draws = None if self.tape is None else self.tape.drawn
        return (
            self.exit_code,
            self.stdout,
            self.stderr,
            self.output_file_content,
            cpu_seconds,
            draws,
        )

    def execute(self, script_globals: dict[str, Any]) -> int:
        """Run the script, its threads and its atexit functions. Return its exit code."""
        exit_code: object = 0
        try:
            exec(self.bytecode, script_globals)
        except SystemExit as system_exit:
            if system_exit.code is not None:
                exit_code = system_exit.code
        except BaseException:
            exit_code = UNCAUGHT_EXCEPTION
            sys.excepthook(*sys.exc_info())
        if not isinstance(exit_code, int):  # as in sys.exit("a message")
            print(exit_code, file=sys.stderr)
            exit_code = UNCAUGHT_EXCEPTION
        if getpid() != self.pid:  # A child that the script forked must not go on serving.
            _exit(exit_code)

        threading = sys.modules.get("threading")
        while threading is not None and threading.active_count() > 1:
            self.join_threads(threading)  # They may start further threads in the meantime.
        atexit._run_exitfuncs()
        return exit_code

    def join_threads(self, threading: Any) -> None:
        """Wait for the threads that the script has running, as Python does before it exits.

        A real exit would kill a daemon thread, and os._exit() would kill every thread. We cannot
        kill one, so in those cases the worker exits unless they all end in a moment.
        """
        current = threading.current_thread()
        threads = [thread for thread in threading.enumerate() if thread is not current]
        called_os_exit = self.has_result
        if called_os_exit or any(thread.daemon for thread in threads):
            for thread in threads:
                thread.join(THREAD_GRACE_SECONDS)
                if thread.is_alive():
                    _exit(LEFT_SOMETHING)
        else:
            for thread in threads:
                thread.join()

    def exit_at_once(self, exit_code: int) -> NoReturn:
        """Stand in for os._exit(): end the run, but not the worker.

        What the script has not written by now does not count, even if it catches the SystemExit.
        """
        if getpid() != self.pid:  # A child that the script forked does exit.
            _exit(exit_code)
        self.record_result(exit_code)
        raise SystemExit(exit_code)

    def record_result(self, exit_code: int) -> None:
        """Take the exit code and the outputs as the run's result, unless it already has one."""
        if self.has_result:
            return
        self.output_file_content = None
        if self.output_file and os.path.isfile(self.output_file):
            with open(self.output_file, "rb") as file:
                self.output_file_content = self.read_output(file.fileno())
        self.stdout = self.read_output(self.stdout_descriptor)
        self.stderr = self.read_output(self.stderr_descriptor)
        self.exit_code = exit_code & EXIT_CODE_MASK
        self.has_result = True

    def read_output(self, descriptor: int) -> bytes:
        """Return the whole content of an output. If it is too large, the worker exits instead."""
        size = lseek(descriptor, 0, SEEK_END)
        if size > self.max_output_bytes:
            _exit(NEAR_LIMIT)
        if size == 0:
            return b""
        lseek(descriptor, 0, SEEK_SET)
        return read(descriptor, size)


def absolute_or_empty(name: str) -> str:
    """Return a file's absolute path, which holds even if the script changes folder. "" stays."""
    if not name:
        return ""
    return os.path.abspath(name)


def open_descriptor(folder: str, name: str) -> int:
    """Open a file for reading and writing bytes, and return its descriptor."""
    binary = getattr(os, "O_BINARY", 0)  # Only Windows has, and needs, this flag.
    return os.open(os.path.join(folder, name), os.O_RDWR | binary)


def flush_output(stdin: Any, stdout: Any, stderr: Any) -> bool:
    """Flush the script's output, given the streams with which it started.

    Return False if the sys.stdout or sys.stderr that it ended with could not be flushed.
    """
    # Streams that the script has put in place of ours go first, as they may write to ours.
    to_flush = []
    for stream in (sys.stdout, sys.stderr):
        if stream not in (stdin, stdout, stderr):
            to_flush.append(stream)
    to_flush += (stdout, stderr)

    succeeded = True
    for stream in to_flush:
        try:
            if stream and not getattr(stream, "closed", False):
                stream.flush()
        except (OSError, ValueError, AttributeError):
            # A stream that the script has detached and replaced fails too, but does not count.
            if stream in (sys.stdout, sys.stderr):
                succeeded = False
    return succeeded


def remove_files(folder: str) -> bool:
    """Remove the files that a run left in a folder. Return False if that does not empty it."""
    try:
        # We set the time of the emptied folder to 0, and any new file changes it. Looking at the
        # time is five times as quick as a listing. On Windows we do not rely on it.
        if sys.platform == "win32" or os.stat(folder).st_mtime != 0:
            for name in listdir(folder):
                unlink(folder + os.sep + name)
            os.utime(folder, (0, 0))
    except OSError:
        return False
    return True


def peak_memory_mb() -> float:
    """Return the most memory that the worker has ever held, or 0 on Windows."""
    if sys.platform == "win32":
        return 0
    return getrusage(RUSAGE_SELF).ru_maxrss / MAXRSS_PER_MB


def has_child_processes() -> bool:
    """Is there a child process that the script has not waited for? Always False on Windows."""
    if sys.platform == "win32":
        return False
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        return False
    return True


def main(options: dict[str, str], original_sys_settings: dict[str, Any]) -> None:
    """Serve batches of requests until the judge closes our stdin."""
    # Python's first streams stay referenced, so that they never flush into a later run. So does
    # the module of start.py, which is still running.
    _kept_alive = (sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"])

    # Descriptors 0 and 1 will be the script's, so we talk to the judge through copies.
    with open(os.dup(0), "rb") as from_judge, open(os.dup(1), "wb", buffering=0) as to_judge:
        worker = Worker(options, original_sys_settings)
        journal = worker.journal_descriptor
        while True:
            header = from_judge.read(BATCH_HEADER_BYTES)
            if not header:
                return
            batch_size = int.from_bytes(header, "big")
            lseek(journal, 0, SEEK_SET)  # The judge has emptied it.
            for data, arguments, seed, tape in marshal.loads(from_judge.read(batch_size)):
                entry = marshal.dumps(worker.run(data, arguments, seed, tape), MARSHAL_VERSION)
                write(journal, len(entry).to_bytes(ENTRY_HEADER_BYTES, "big") + entry)
            to_judge.write(b".")
