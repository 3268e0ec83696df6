"""The process that runs one script again and again. `start.py` starts it.

It reads batches of requests from stdin, appends each result to FOLDER/journal, and writes a byte
to stdout after each batch. A run that passes a bound (seconds, MB of memory, bytes of output) or
leaves a thread, process or folder behind gets no result and ends the worker: a fresh process must
decide it.
"""

from __future__ import annotations

import atexit
import gc
import marshal
import os
import sys
from importlib.machinery import SourceFileLoader
from os import (
    SEEK_END,
    SEEK_SET,
    _exit,
    getpid,
    listdir,
    lseek,
    read,
    unlink,
    write,
)
from time import process_time

TYPE_CHECKING = False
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

NEAR_LIMIT, LEFT_SOMETHING = 101, 102  # exit codes
NAMES = "stdin", "stdout", "stderr"
SYS_NAMES = (*NAMES, "__stdin__", "__stdout__", "__stderr__", "argv")
NOTHING = dict.fromkeys(SYS_NAMES)


class Worker:
    def __init__(
        self, usual: dict, path: str, folder: str, mode: str, named: str, *bounds: str
    ) -> None:
        self.path = path
        *files, self.stdin_too = named.split("/")
        self.input_file, self.output_file = (name and os.path.abspath(name) for name in files)
        self.seconds, self.memory_mb, self.most_output = map(float, bounds)
        flags = os.O_RDWR | getattr(os, "O_BINARY", 0)
        names = (*NAMES, "journal")
        *self.files, self.journal = (os.open(os.path.join(folder, name), flags) for name in names)
        self.streams = Streams(self.files)
        self.pid = getpid()
        empty = os.path.join(folder, "work")
        self.empty = empty if os.path.samefile(empty, ".") else None  # if that is where it works
        self.outcome: tuple[int, bytes, bytes, bytes | None] | None = None
        self.entropy: Entropy | None = None
        self.tape: Tape | None = None
        if mode != "plain":
            draws = __import__("draws")
            self.entropy = draws.Entropy()
            self.tape = draws.Tape() if mode == "taped" else None
        self.code: Any = SourceFileLoader("__main__", path).get_code("__main__")
        vars(sys).update(usual)
        for name in "draws", "state", "streams", "worker":  # the script may have its own
            sys.modules.pop(name, None)
        sys.path[0] = os.path.dirname(os.path.realpath(path))
        os._exit = self.exit_at_once  # type: ignore[assignment]
        self.state = State()
        getattr(gc, "freeze", int)()  # a run's classes are garbage, and collections come often

    def exit_at_once(self, code: int) -> NoReturn:
        """Stand in for os._exit: what is not written by now does not count."""
        if getpid() != self.pid:
            _exit(code)
        self.settle(code)
        raise SystemExit(code)

    def settle(self, code: int) -> None:
        if self.outcome is None:
            written = None
            if self.output_file and os.path.isfile(self.output_file):
                with open(self.output_file, "rb") as file:
                    written = self.content(file.fileno())
            stdout, stderr = self.content(self.files[1]), self.content(self.files[2])
            self.outcome = code & 255, stdout, stderr, written

    def content(self, file: int) -> bytes:
        size = lseek(file, 0, SEEK_END)
        if size > self.most_output:
            _exit(NEAR_LIMIT)
        if not size:
            return b""
        lseek(file, 0, SEEK_SET)
        return read(file, size)

    def execute(self, namespace: dict[str, Any]) -> int:
        """Run the script and what Python runs after it. Return the exit code."""
        code: object = 0
        try:
            exec(self.code, namespace)
        except SystemExit as stop:
            code = 0 if stop.code is None else stop.code
        except BaseException:
            code = 1
            sys.excepthook(*sys.exc_info())
        if not isinstance(code, int):
            print(code, file=sys.stderr)
            code = 1
        if getpid() != self.pid:  # a forked child must not go on serving
            _exit(code)
        threading = sys.modules.get("threading")
        while threading and threading.active_count() > 1:
            others = [t for t in threading.enumerate() if t is not threading.current_thread()]
            if self.outcome or any(thread.daemon for thread in others):
                for thread in others:
                    thread.join(0.05)
                    if thread.is_alive():
                        _exit(LEFT_SOMETHING)
            for thread in others:
                thread.join()
        atexit._run_exitfuncs()
        return code

    def run(
        self, data: bytes, arguments: tuple[str, ...], seed: int, tape: list[int] | None
    ) -> tuple:
        began = process_time()
        self.outcome = None
        if self.input_file:
            with open(self.input_file, "wb") as file:
                file.write(data)
        self.state.set_in_sys(NOTHING)  # so that only the script can still hold an old stream
        streams = self.streams.begin(data if self.stdin_too or not self.input_file else b"")
        self.state.set_in_sys(dict(zip(SYS_NAMES, (*streams, *streams, [self.path, *arguments]))))
        module = sys.modules["__main__"] = type(sys)("__main__")
        vars(module).update(__file__=self.path, __builtins__=sys.modules["builtins"])
        if self.tape:
            self.tape.begin(tape or [])
        if self.entropy:
            self.entropy.begin(seed)

        code = self.execute(vars(module))
        own = [stream for stream in (sys.stdout, sys.stderr) if stream not in streams]
        for stream in (*own, *streams[1:]):
            try:
                if stream and not getattr(stream, "closed", False):
                    stream.flush()
            except (OSError, ValueError, AttributeError):
                if stream in (sys.stdout, sys.stderr):  # and not one that the script has detached
                    code = code or 120  # as Python does when the last flush fails
        del stream, own
        vars(module).clear()  # files that the script left open are flushed as they go
        self.state.restore()
        self.settle(code)

        seconds = process_time() - began
        if seconds > self.seconds or peak_mb() > self.memory_mb:
            _exit(NEAR_LIMIT)
        if has_children() or (self.empty and not emptied(self.empty)):
            _exit(LEFT_SOMETHING)
        return self.outcome, seconds, self.tape.drawn if self.tape else None


def emptied(folder: str) -> bool:
    """Remove the files that a run left; False if there is more than that."""
    try:
        if (
            sys.platform == "win32" or os.stat(folder).st_mtime
        ):  # a listing takes five times as long
            for name in listdir(folder):
                unlink(folder + os.sep + name)
            os.utime(folder, (0, 0))
    except OSError:
        return False
    return True


def peak_mb() -> float:
    if sys.platform == "win32":
        return 0
    return getrusage(RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def has_children() -> bool:
    if sys.platform == "win32":
        return False
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        return False
    return True


def main(usual: dict) -> None:
    # Python's first streams stay referenced, so that they never flush into a later run.
    kept = sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"]  # noqa: F841
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb", 0) as signals:
        worker = Worker(usual, *sys.argv[2:])
        for header in iter(lambda: requests.read(8), b""):
            lseek(worker.journal, 0, SEEK_SET)
            for request in marshal.loads(requests.read(int.from_bytes(header, "big"))):
                entry = marshal.dumps(worker.run(*request), 2)
                write(worker.journal, len(entry).to_bytes(4, "big") + entry)
            signals.write(b".")
