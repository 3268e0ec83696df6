"""Runs a program once, as a fresh process, under limits."""

import contextlib
import mmap
import os
import re
import signal
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import IO, Self

import psutil

from dsukit.base.errors import UserError
from dsukit.base.verdicts import Verdict
from dsukit.process.spawner import MB, Command, Exit, Spawner, Usage
from dsukit.process.tracebacks import quiet_death

TICK = 0.01  # seconds between two looks at a running program
KEPT = 8192  # bytes kept from each end of stderr, and of output that was cut off


class CancelledError(Exception):
    """The run is no longer wanted."""


@dataclass(frozen=True)
class Limits:
    seconds: float
    memory_mb: float
    output_mb: float
    stack_mb: float = 0  # the system enforces this one; 0 leaves it as it is
    slack: float = 1  # a program is stopped only at this many times a limit

    def times(self, factor: float) -> "Limits":
        """Scale all but the stack."""
        return Limits(
            self.seconds * factor, self.memory_mb * factor, self.output_mb * factor, self.stack_mb
        )


@dataclass(slots=True)
class Run:
    code: int
    stdout: bytes
    stderr: bytes
    seconds: float
    memory_mb: float
    exceeded: tuple[Verdict, str] | None = None
    draws: list[tuple[int, int]] | None = None  # a generator's (value, bound) pairs, if recorded
    quiet_death: str = ""  # of a thread, say, which leaves the exit code at 0
    flaw: str = ""  # why a helper's run does not count, whatever its exit code
    file: bytes | None = None  # what it wrote to the problem's output file
    no_file: str = ""  # says that a solution left none
    hint: str = ""  # at the cause of a crash

    @property
    def fault(self) -> tuple[Verdict, str] | None:
        """Say what went wrong, whatever the output was."""
        if self.flaw and not self.exceeded:
            return Verdict.RE, self.flaw
        if self.exceeded or self.code == 0:
            return self.exceeded or ((Verdict.WA, self.no_file) if self.no_file else None)
        if re.search(rb"(?m)^MemoryError\b.*\s*\Z", self.stderr):
            return Verdict.MLE, "the system refused the memory that it asked for"
        if -self.code in signal.valid_signals():
            return Verdict.RE, f"killed by signal {-self.code} ({signal.strsignal(-self.code)})"
        if self.code >= 0xC0000000:  # how Windows tells of a crash
            overflow = " (the stack overflowed)" * (self.code == 0xC00000FD)
            return Verdict.RE, f"exit code {self.code:#x}{overflow}"
        return Verdict.RE, f"exit code {self.code}{self.hint}"


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def new_spawner() -> Spawner:
    if sys.platform == "win32":
        from dsukit.process.windows import WindowsSpawner

        return WindowsSpawner()
    if sys.platform == "linux" and not os.environ.get("DSUKIT_PORTABLE"):
        from dsukit.process.linux import LinuxSpawner

        return LinuxSpawner()
    from dsukit.process.portable import PortableSpawner

    return PortableSpawner()


class Runner:
    """Belongs to one thread. `jobs` says how many share the machine."""

    def __init__(self, jobs: int = 1, cancelled: threading.Event | None = None) -> None:
        self.spawner = new_spawner()
        self.cancelled = cancelled or threading.Event()
        self.crowding = max(1.0, jobs / cores())
        self.safe_mb = 0.8 * psutil.virtual_memory().available / MB

    def close(self) -> None:
        self.spawner.close()
        if "second_spawner" in vars(self):
            self.second_spawner.close()

    @cached_property
    def second_spawner(self) -> Spawner:
        """For a program that runs beside the first."""
        return new_spawner()

    def exceeded(
        self, limits: Limits, usage: Usage, written: int, elapsed: float
    ) -> tuple[Verdict, str] | None:
        """Name the limit that a program has passed, if any."""
        slack = limits.slack
        if written > slack * limits.output_mb * MB:
            return Verdict.OLE, f"more than {limits.output_mb:g} MB of output"
        if usage.memory_mb > slack * limits.memory_mb:
            return Verdict.MLE, f"{usage.memory_mb:.0f} MB; the limit is {limits.memory_mb:g} MB"
        if usage.memory_mb > self.safe_mb:
            return Verdict.MLE, f"{usage.memory_mb:.0f} MB; this machine has little more to spare"
        if usage.seconds > slack * limits.seconds:
            return Verdict.TLE, f"{usage.seconds:.2f} s of CPU; the limit is {limits.seconds:g} s"
        if elapsed > (2 * slack * limits.seconds + 1) * self.crowding:
            return Verdict.TLE, f"still running after {elapsed:.1f} s, mostly asleep or waiting"
        return None

    def run(self, command: Command, data: bytes, limits: Limits, file: Path | None = None) -> Run:
        """The program may write a file too, which is held to the output limit."""

        def written() -> int:
            with contextlib.suppress(OSError):
                return max(_size(stdout), file.stat().st_size if file else 0)
            return _size(stdout)

        # Files, unlike pipes, never block, and they have a size, as on most real judges.
        with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
            stdin.write(data)
            stdin.seek(0)
            with Child(
                self, self.spawner, command, limits, stdin.fileno(), stdout.fileno()
            ) as child:
                while not child.has_ended(TICK, written()):
                    pass
                run = child.result(written())
            stdout.seek(0)
            run.stdout = stdout.read(KEPT if run.exceeded else -1)
        if file and file.is_file():
            with file.open("rb") as output:
                run.file = output.read(KEPT if run.exceeded else -1)
        return run


class Child:
    """A running program, held to its limits. Leaving the `with` ends it."""

    def __init__(
        self, runner: Runner, spawner: Spawner, command: Command, limits: Limits, *streams: int
    ) -> None:
        self.runner, self.spawner, self.limits = runner, spawner, limits
        self.stderr = tempfile.TemporaryFile()  # noqa: SIM115
        self.began = time.monotonic()  # move it on to excuse a wait
        self.usage = Usage(0, 0)
        self.exceeded: tuple[Verdict, str] | None = None
        self.exit: Exit | None = None
        self.stopped = False
        spawner.start(command, [*streams, self.stderr.fileno()])

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        with self.stderr, contextlib.suppress(*((UserError, OSError) if error else ())):
            self.stop()

    def has_ended(self, timeout: float, written: int) -> bool:
        """Wait a moment, and stop the program if it has passed a limit."""
        if not self.exit and not self._wait(timeout):
            now = self.spawner.sample()
            self.usage = Usage(*map(max, self.usage, now))
            written = max(written, _size(self.stderr))
            elapsed = time.monotonic() - self.began
            self.exceeded = self.runner.exceeded(self.limits, now, written, elapsed)
            if self.exceeded:
                self.stop()
        if self.runner.cancelled.is_set():
            raise CancelledError
        return bool(self.exit)

    def _wait(self, timeout: float | None) -> Exit | None:
        try:
            self.exit = self.spawner.wait(timeout)
        except UserError:  # it never started, so there is nothing to stop
            self.exit = Exit(127, self.usage)
            raise
        return self.exit

    def stop(self) -> None:
        if not self.exit:
            self.spawner.kill()
            self.stopped = True
            self._wait(None)

    def result(self, written: int) -> Run:
        """Return all of the run but its output. The program is stopped if it still runs."""
        self.stop()
        assert self.exit
        code = 0 if self.stopped else self.exit.code  # our own kill is no fault of its
        usage = Usage(self.exit.usage.seconds, max(self.usage.memory_mb, self.exit.usage.memory_mb))
        written = max(written, _size(self.stderr))
        exceeded = self.exceeded or self.runner.exceeded(self.limits, usage, written, 0)
        run = Run(code, b"", _ends(self.stderr), *usage, exceeded)
        if run.stderr and not exceeded:
            with mmap.mmap(self.stderr.fileno(), 0, access=mmap.ACCESS_READ) as whole:
                run.quiet_death = quiet_death(whole)
        return run


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _ends(file: IO[bytes]) -> bytes:
    file.seek(0)
    if _size(file) <= 2 * KEPT:
        return file.read()
    head = file.read(KEPT)
    file.seek(-KEPT, os.SEEK_END)
    return head + b"\n...\n" + file.read()
