"""Makes a Python solution answer a signal by writing its stacks to stderr, and then dying.

Python loads this file as it starts, if its folder is the first on PYTHONPATH. Nothing of it runs
again unless a signal comes, and the judge signals only a run that is already a TLE. It sends
SIGUSR2, and then SIGUSR1 if the script lives on. ../whereabouts.py reads the stacks.
"""

import os
import sys

TYPE_CHECKING = False  # Only mypy reads this block.
if TYPE_CHECKING:
    from types import FrameType

STDERR = 2
MAX_FRAMES = 100  # of each thread, as in faulthandler


def dump_stacks_on_signal() -> None:
    """Set up the answers to the signals."""
    # The module `signal`, which wraps this one, is slow to import.
    import _signal as signal  # type: ignore[import-not-found]
    import _thread
    import faulthandler

    def dump_exact_stacks(number: int, interrupted_frame: "FrameType") -> None:
        frames = sys._current_frames()
        frames[_thread.get_ident()] = interrupted_frame
        dump = "".join(format_stack(thread, frame) for thread, frame in frames.items())
        # There is only one write, since a busy thread may keep the GIL for long after it.
        os.write(STDERR, dump.encode("ascii", "backslashreplace"))
        signal.signal(number, signal.SIG_DFL)
        os.kill(os.getpid(), number)

    if sys.platform == "win32":  # It has no such signals.
        return
    # faulthandler works even during a long call into C. But on PyPy it knows only the first line
    # of each function, and may crash while another thread runs. So there it is the second choice.
    if sys.implementation.name == "pypy":
        signal.signal(signal.SIGUSR2, dump_exact_stacks)
        faulthandler.register(signal.SIGUSR1, STDERR, all_threads=True, chain=True)
    else:
        faulthandler.register(signal.SIGUSR2, STDERR, all_threads=True, chain=True)


def format_stack(thread: int, frame: "FrameType | None") -> str:
    """Return a thread's stack as faulthandler would write it."""
    lines = [f"Thread {thread:#x} (most recent call first):\n"]
    while frame is not None and len(lines) <= MAX_FRAMES:
        code = frame.f_code
        lines.append(f'  File "{code.co_filename}", line {frame.f_lineno} in {code.co_name}\n')
        frame = frame.f_back
    return "".join(lines)


def step_aside() -> None:
    """Take this folder off the search path, and load the `sitecustomize` that this file hid.

    If there is none, Python ignores the ImportError.
    """
    sys.path.remove(os.path.dirname(__file__))
    _, _, os.environ["PYTHONPATH"] = os.environ["PYTHONPATH"].partition(os.pathsep)
    del sys.modules["sitecustomize"]
    __import__("sitecustomize")


if __name__ == "sitecustomize":
    try:  # noqa: SIM105 (contextlib would be one more import)
        dump_stacks_on_signal()
    except (ImportError, AttributeError):  # This interpreter cannot do it.
        pass
    step_aside()
