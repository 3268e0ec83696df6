"""The small parent of every judged process on Linux. linux.py runs it as a script.

It exists for two reasons. A child's peak memory starts at its parent's size, so the parent must
be small: every import here would show in every measurement. And as a "subreaper" it becomes the
parent of every orphan below it, so none can outlive the case, nor the judge.

The protocol. Descriptor 0 is a socket to the judge, which keeps messages apart (SOCK_SEQPACKET).

1. The judge sends an Order, marshalled, with three file descriptors attached: the program's
   stdin, stdout and stderr. The launcher starts the program.
2. The judge may send KILL, and the launcher then kills the program. A KILL that comes after the
   program has ended is ignored.
3. When the program and all that it started are gone, the launcher sends a Report, marshalled.
   It then waits for the next Order.

When the socket closes, for whatever reason, the launcher kills everything and exits.
"""

# The modules `signal` and `socket`, which wrap these two, would add 2 MB.
import _signal as signal  # type: ignore[import-not-found]
import _socket
import ctypes
import marshal
import os
import resource
import select

TYPE_CHECKING = False  # Only mypy reads this block, so `typing` is never imported.
if TYPE_CHECKING:
    from typing import NoReturn, TypedDict

    class Order(TypedDict):
        words: list[str]  # the path of the executable, and then its arguments
        env: dict[str, str]
        folder: str | None  # the working directory; None keeps the launcher's
        stack_limits: tuple[int, int] | None  # for setrlimit; None leaves the stack as it is

    class Report(TypedDict):
        start_error: str  # why the program could not be started, or "" if it was
        code: int  # the exit code, or minus the number of the signal that killed it
        seconds: float  # the CPU time of all its processes
        peak_kb: int  # the peak memory of the largest of them


KILL = b"kill"

PR_SET_CHILD_SUBREAPER = 36  # from <linux/prctl.h>
COULD_NOT_START = 127  # the exit code that a shell gives for it
MAX_ORDER_BYTES = 1 << 18
MAX_ATTACHMENT_BYTES = 64  # ample for three descriptors
PIPE_READ_BYTES = 4096


def list_children() -> list[int]:
    """Return the ids of the launcher's child processes, among them the orphans it has adopted."""
    children = []
    for name in os.listdir("/proc"):
        if not name.isdigit():
            continue
        try:
            with open(f"/proc/{name}/stat", "rb") as file:
                # It reads "PID (NAME) STATE PARENT ...", and NAME may hold any character.
                _, _, after_name = file.read().rpartition(b")")
            parent = int(after_name.split()[1])
        except (OSError, IndexError):  # The process has just ended.
            continue
        if parent == os.getpid():
            children.append(int(name))
    return children


def kill_children() -> None:
    """Kill each child of the launcher, with its whole process group if it leads one."""
    for child in list_children():
        if os.getpgid(child) == child:
            os.killpg(child, signal.SIGKILL)
        else:
            os.kill(child, signal.SIGKILL)


def become_program(order: "Order", descriptors: list[int], error_writer: int) -> "NoReturn":
    """Turn a forked child into the program. If that fails, write why to `error_writer`."""
    try:
        os.setsid()
        for standard_descriptor, descriptor in enumerate(descriptors):
            os.dup2(descriptor, standard_descriptor)
        # Python ignores these two signals, and the program would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        if order["folder"]:
            os.chdir(order["folder"])
        if order["stack_limits"]:
            resource.setrlimit(resource.RLIMIT_STACK, order["stack_limits"])
        os.execve(order["words"][0], order["words"], order["env"])
    except OSError as error:
        os.write(error_writer, str(error.strerror).encode())
    finally:
        os._exit(COULD_NOT_START)


def supervise(pid: int, channel: int, wakeup_reader: int) -> "Report":
    """Wait until the process `pid` and all that it started are gone, and report on them.

    Whatever is left is killed once `pid` has ended, or once the socket `channel` is readable,
    which means that the judge has sent KILL or is gone.
    """
    report: Report = {"start_error": "", "code": 0, "seconds": 0.0, "peak_kb": 0}
    must_kill = False
    while True:
        try:
            ended_pid, status, usage = os.wait4(-1, os.WNOHANG)
        except ChildProcessError:  # No child is left.
            return report
        if ended_pid != 0:
            report["seconds"] += usage.ru_utime + usage.ru_stime
            report["peak_kb"] = max(report["peak_kb"], usage.ru_maxrss)
            if ended_pid == pid:
                report["code"] = os.waitstatus_to_exitcode(status)
                must_kill = True
            continue

        # Some child still runs. Sleep until one ends or the judge speaks, for a second at most.
        if must_kill:
            kill_children()  # Their children then become ours, and die in the next round.
            watched = [wakeup_reader]
        else:
            watched = [wakeup_reader, channel]
        readable, _, _ = select.select(watched, [], [], 1)
        if wakeup_reader in readable:
            os.read(wakeup_reader, PIPE_READ_BYTES)
        if channel in readable:
            must_kill = True


def read_start_error(error_reader: int) -> str:
    """Return what become_program() wrote about its failure, or "" if it wrote nothing."""
    readable, _, _ = select.select([error_reader], [], [], 0)
    if not readable:
        return ""
    return os.read(error_reader, PIPE_READ_BYTES).decode()


def main() -> None:
    """Carry out the judge's orders until it closes the socket."""
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # A crash leaves no core dump.
    channel = _socket.socket(fileno=0)
    error_reader, error_writer = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)

    # Python writes a byte to this pipe for each signal that has a handler. So select() can wait
    # for the end of a child and for the judge at once.
    wakeup_reader, wakeup_writer = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
    signal.set_wakeup_fd(wakeup_writer, warn_on_full_buffer=False)
    signal.signal(signal.SIGCHLD, lambda *_: None)

    while True:
        message, attachments, _, _ = channel.recvmsg(
            MAX_ORDER_BYTES, MAX_ATTACHMENT_BYTES, _socket.MSG_CMSG_CLOEXEC
        )
        if not message:  # The judge has closed the socket.
            return
        if message == KILL:  # It has done its work, by making the socket readable.
            continue
        order: Order = marshal.loads(message)
        _level, _type, packed_descriptors = attachments[0]
        descriptors = memoryview(packed_descriptors).cast("i").tolist()

        pid = os.fork()
        if pid == 0:
            become_program(order, descriptors, error_writer)
        for descriptor in descriptors:
            os.close(descriptor)

        report = supervise(pid, channel.fileno(), wakeup_reader)
        report["start_error"] = read_start_error(error_reader)
        channel.send(marshal.dumps(dict(report)))


if __name__ == "__main__":
    try:  # noqa: SIM105 (contextlib would be one more import)
        main()
    except ConnectionError:  # The judge is gone.
        pass
