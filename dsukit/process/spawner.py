"""What a platform must provide to start, measure and end programs.

A Spawner runs one program at a time. "The program" always means its whole process tree: the
process that we start, and all of its descendants. The calls come in this order:

    start(Command, Descriptors)     once for each program
    wait(timeout) -> None           any number of times while it runs, and between them:
        sample() -> Usage               to see what it has used
        waits_for_input() -> bool       to see whether it is blocked
        send_signal(number)             to ask it for its stacks
        kill()                          to end it early
    wait(timeout) -> Exit           exactly once; after it, start() may be called again
    close()                         last of all, even if a program still runs

A program that cannot be started raises UserError, from start() or from wait().
"""

import contextlib
import subprocess
import time
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import psutil

from dsukit.base.errors import UserError

MB = 1 << 20


class Usage(NamedTuple):
    """The CPU time and the memory that a program uses."""

    seconds: float
    memory_mb: float

    def max_with(self, other: "Usage") -> "Usage":
        """Return the larger of the two times, with the larger of the two memories."""
        return Usage(max(self.seconds, other.seconds), max(self.memory_mb, other.memory_mb))


class Exit(NamedTuple):
    """How a program ended."""

    code: int  # the exit code, or minus the number of the signal that killed it
    usage: Usage  # its total CPU time and its peak memory


class Descriptors(NamedTuple):
    """The judge's file descriptors that become a program's standard streams."""

    stdin: int
    stdout: int
    stderr: int


class Command(NamedTuple):
    """All that it takes to start a program."""

    words: list[str]  # the path of the executable, and then its arguments
    env: dict[str, str]  # the whole environment
    folder: str | None = None  # the working directory; by default, the judge's own
    stack_mb: float = 0  # 0 leaves the stack as it is
    # Signals at which the program writes its stacks to stderr and dies. They are tried in turn.
    dump_signals: tuple[int, ...] = ()

    def popen(self, descriptors: Descriptors, **options: Any) -> subprocess.Popen[bytes]:
        """Start the program with subprocess.Popen, to which `options` are passed on."""
        try:
            return subprocess.Popen(
                self.words,
                env=self.env,
                cwd=self.folder,
                stdin=descriptors.stdin,
                stdout=descriptors.stdout,
                stderr=descriptors.stderr,
                **options,
            )
        except OSError as error:
            raise UserError(f"cannot run {self.words[0]}: {error.strerror}") from None


class Spawner(ABC):
    """Starts, measures and ends one program at a time."""

    # Listing the process tree is the costly part of a sample, so a listing serves this long.
    seconds_between_listings = 0.1

    def __init__(self) -> None:
        self.tree: list[psutil.Process] = []  # the last listing; empty until one is made
        self.listed_at = 0.0  # when it was made, by time.monotonic()

    @abstractmethod
    def start(self, command: Command, descriptors: Descriptors) -> None:
        """Start a program. The caller may close its descriptors afterwards."""

    @abstractmethod
    def wait(self, timeout: float | None) -> Exit | None:
        """Return how the program ended, or None if it still runs after `timeout` seconds.

        A timeout of None waits for ever. When the first process ends, the rest are killed.
        """

    @abstractmethod
    def kill(self) -> None:
        """Make the program end. A wait() must follow."""

    @abstractmethod
    def close(self) -> None:
        """End whatever runs, and free everything."""

    @abstractmethod
    def list_tree(self) -> list[psutil.Process]:
        """Return the program's processes. It may raise psutil.Error if they are gone."""

    def send_signal(self, number: int) -> None:
        """Send a signal to the program's first process. Windows has no signals."""
        raise NotImplementedError

    def waits_for_input(self) -> bool:
        """Is the program known to be blocked on reading a pipe? False where we cannot tell."""
        return False

    def sample(self) -> Usage:
        """Return the program's CPU time so far, and the memory that it holds now."""
        listing_age = time.monotonic() - self.listed_at
        if not self.tree or listing_age > self.seconds_between_listings:
            with contextlib.suppress(psutil.Error):
                self.tree = self.list_tree()
            self.listed_at = time.monotonic()

        seconds = 0.0
        memory_bytes = 0
        for process in self.tree:
            with contextlib.suppress(psutil.Error):  # It may have ended since the listing.
                resident_bytes = process.memory_info().rss
                times = process.cpu_times()
                # The children's times are those of children that have ended.
                seconds += times.user + times.system + times.children_user + times.children_system
                memory_bytes += resident_bytes
        return Usage(seconds, memory_bytes / MB)
