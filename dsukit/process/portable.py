"""The spawner for macOS and other POSIX systems, which measures by taking samples with psutil."""

import contextlib
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable

import psutil

from dsukit.process.spawner import Command, Descriptors, Exit, Spawner, Usage
from dsukit.process.stack import stack_limits

SECONDS_BETWEEN_SAMPLES = 0.002


class PortableSpawner(Spawner):
    """Starts each program with subprocess, and reports the highest of its samples."""

    seconds_between_listings = 0.02  # Samples are all that we have, so a child must be seen soon.

    def __init__(self) -> None:
        super().__init__()
        self.child: subprocess.Popen[bytes] | None = None  # None between two programs

    def start(self, command: Command, descriptors: Descriptors) -> None:
        # A new session is also a new process group, which kill() can end at one stroke.
        self.child = command.popen(
            descriptors, start_new_session=True, preexec_fn=_stack_setter(command.stack_mb)
        )
        self.pid = self.child.pid
        self.tree = []
        self.peak_usage = Usage(seconds=0, memory_mb=0)

    def wait(self, timeout: float | None) -> Exit | None:
        assert self.child is not None
        deadline = None if timeout is None else time.monotonic() + timeout
        while True:
            self.peak_usage = self.peak_usage.max_with(self.sample())
            code = self.child.poll()
            if code is not None:
                self.kill()  # It may have left processes behind.
                self.child = None
                return Exit(code, self.peak_usage)
            if deadline is not None and time.monotonic() >= deadline:
                return None
            time.sleep(SECONDS_BETWEEN_SAMPLES)

    def kill(self) -> None:
        with contextlib.suppress(psutil.Error):
            self.tree = self.list_tree()
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(self.pid, signal.SIGKILL)
        for process in self.tree:  # Some may have left the process group.
            with contextlib.suppress(psutil.Error):
                process.kill()

    def send_signal(self, number: int) -> None:
        assert self.child is not None
        self.child.send_signal(number)

    def close(self) -> None:
        if self.child is not None:
            self.kill()
            self.wait(None)

    def list_tree(self) -> list[psutil.Process]:
        root = psutil.Process(self.pid)
        # A process that was seen once stays on the list: if its parent has ended, it can no
        # longer be found from the root.
        return list({root, *self.tree, *root.children(recursive=True)})


def _stack_setter(stack_mb: float) -> Callable[[], None] | None:
    """Return a function with which a new child sets its stack limit, or None if it need not."""
    limits = stack_limits(stack_mb)
    if sys.platform == "win32" or limits is None:
        return None
    import resource

    def set_stack_limit() -> None:
        with contextlib.suppress(OSError, ValueError):  # macOS refuses some sizes.
            resource.setrlimit(resource.RLIMIT_STACK, limits)

    return set_stack_limit
