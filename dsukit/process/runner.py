"""Runs a program once, as a fresh process, under limits."""

import contextlib
import mmap
import os
import tempfile
import threading
import time
from pathlib import Path
from typing import IO, Self

import psutil

from dsukit.base.errors import UserError
from dsukit.base.verdicts import Verdict
from dsukit.process.limits import Limits
from dsukit.process.platforms import cores, new_spawner
from dsukit.process.result import KEPT_BYTES, Fault, Run
from dsukit.process.spawner import MB, Command, Descriptors, Exit, Spawner, Usage
from dsukit.process.tracebacks import describe_survived_exception

TICK = 0.01  # seconds between two checks of a running program
DUMP_SECONDS = 0.25  # A program that is asked for its stacks has this long to write them and die.
MAX_DUMP_BYTES = 1 << 20
SAFE_SHARE_OF_MEMORY = 0.8  # No program may take more of the free memory, whatever its limit is.
COULD_NOT_START = 127  # the exit code that a shell gives for it


class CancelledError(Exception):
    """The run is no longer wanted."""


class Runner:
    """Runs programs one after another. It belongs to one thread, and must be closed.

    `jobs` is the number of runners that share the machine. Once another thread sets `cancelled`,
    a run in progress raises CancelledError.
    """

    def __init__(self, jobs: int = 1, cancelled: threading.Event | None = None) -> None:
        self.spawner = new_spawner()
        self._second_spawner: Spawner | None = None
        self.cancelled = cancelled or threading.Event()
        # With more jobs than cores, everything takes this many times as long on the wall clock.
        self.slowdown = max(1.0, jobs / cores())
        self.safe_memory_mb = SAFE_SHARE_OF_MEMORY * psutil.virtual_memory().available / MB

    def close(self) -> None:
        """End whatever still runs, and free the spawners."""
        self.spawner.close()
        if self._second_spawner is not None:
            self._second_spawner.close()

    @property
    def second_spawner(self) -> Spawner:
        """The spawner for an interactor, which runs beside the solution. It is made on demand."""
        if self._second_spawner is None:
            self._second_spawner = new_spawner()
        return self._second_spawner

    def exceeded(self, limits: Limits, usage: Usage, written: int, elapsed: float) -> Fault | None:
        """Return the fault of a program that has passed a limit, or None if it has not.

        `written` is the size of its output in bytes, and `elapsed` its wall-clock time in seconds.
        """
        seconds = usage.seconds
        memory_mb = usage.memory_mb
        if written > limits.slack * limits.output_mb * MB:
            return Fault(Verdict.OLE, f"more than {limits.output_mb:g} MB of output")
        if memory_mb > limits.slack * limits.memory_mb:
            return Fault(Verdict.MLE, f"{memory_mb:.0f} MB; the limit is {limits.memory_mb:g} MB")
        if memory_mb > self.safe_memory_mb:
            return Fault(
                Verdict.MLE,
                f"{memory_mb:.0f} MB; it was stopped, as this machine has little more to spare",
            )

        allowed_cpu_seconds = limits.slack * limits.seconds
        if seconds > allowed_cpu_seconds:
            return Fault(Verdict.TLE, f"{seconds:.2f} s of CPU; the limit is {limits.seconds:g} s")
        # A program that sleeps uses no CPU time, so the wall clock has a generous limit too.
        allowed_wall_seconds = (2 * allowed_cpu_seconds + 1) * self.slowdown
        if elapsed > allowed_wall_seconds:
            message = f"still running after {elapsed:.1f} s, mostly asleep or waiting"
            return Fault(Verdict.TLE, message)
        return None

    def run(self, command: Command, data: bytes, limits: Limits, file: Path | None = None) -> Run:
        """Run a command with `data` on its stdin, until it ends or passes a limit.

        `file` is an output file that the program may write. It is held to the output limit, as
        stdout is, and its content is returned in Run.file.
        """
        # Files, unlike pipes, never block, and they have a size, as on most real judges.
        with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
            stdin.write(data)
            stdin.seek(0)
            child = Child(self, self.spawner, command, limits, stdin.fileno(), stdout.fileno())
            with child:
                while child.exit is None:
                    child.poll(TICK, _output_size(stdout, file))
                run = child.result(_output_size(stdout, file))
            run.stdout = _read_output(stdout, run)
        if file is not None and file.is_file():
            with file.open("rb") as output:
                run.file = _read_output(output, run)
        return run


class Child:
    """A running program that is held to its limits.

    Making a Child starts the program, with the file descriptors `stdin` and `stdout`. The caller
    then calls poll() until `exit` is set, and takes the result(). Leaving the `with` kills the
    program if it still runs.

    Only the caller knows where stdout leads, so it passes the size of the output so far, in
    bytes, as `written`. The Child looks after stderr itself.
    """

    def __init__(
        self,
        runner: Runner,
        spawner: Spawner,
        command: Command,
        limits: Limits,
        stdin: int,
        stdout: int,
    ) -> None:
        self.runner = runner
        self.spawner = spawner
        self.limits = limits
        self.stderr = tempfile.TemporaryFile()  # noqa: SIM115 (__exit__ closes it)
        # Wall-clock time counts from here. The caller may move it later, to excuse a wait.
        self.clock_start = time.monotonic()
        self.peak_usage = Usage(seconds=0, memory_mb=0)  # over the samples so far
        self.exceeded: Fault | None = None
        self.exit: Exit | None = None  # None while the program runs
        self.was_killed = False
        self.dump_signals = command.dump_signals
        self.stack_dump = b""
        spawner.start(command, Descriptors(stdin, stdout, self.stderr.fileno()))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        try:
            self.stop()
        except (UserError, OSError):
            # Waiting is what reveals that a program could not start, hence the UserError.
            # A failure to clean up must not hide an error that is already on its way.
            if error_type is None:
                raise
        finally:
            self.stderr.close()

    def poll(self, timeout: float, written: int) -> None:
        """Wait up to `timeout` seconds for the program to end, and kill it if it passes a limit.

        Raise CancelledError if the runner has been cancelled.
        """
        if self.exit is None:
            self._wait(timeout)
        if self.exit is None:
            self._enforce_limits(written)
        if self.runner.cancelled.is_set():
            raise CancelledError

    def stop(self) -> None:
        """Kill the program if it still runs, and wait until it is gone.

        A program that has run out of time is first asked for its stacks.
        """
        if self.exit is not None:
            return
        self.was_killed = True
        timed_out = self.exceeded is not None and self.exceeded.verdict is Verdict.TLE
        if timed_out and self.dump_signals:
            self._stop_with_stack_dump()
        else:
            self._kill()

    def result(self, written: int) -> Run:
        """Stop the program and return its run. The caller fills in the stdout."""
        self.stop()
        assert self.exit is not None
        usage = Usage(
            seconds=self.exit.usage.seconds,
            memory_mb=max(self.peak_usage.memory_mb, self.exit.usage.memory_mb),
        )
        exceeded = self.exceeded
        if exceeded is None:  # It may have passed a limit since the last sample.
            written = self.limits.counted_output(written, _size(self.stderr))
            exceeded = self.runner.exceeded(self.limits, usage, written, elapsed=0)

        run = Run(
            code=0 if self.was_killed else self.exit.code,  # Our kill is not the program's fault.
            stdout=b"",
            stderr=_read_head_and_tail(self.stderr),
            seconds=usage.seconds,
            memory_mb=usage.memory_mb,
            exceeded=exceeded,
            stack_dump=self.stack_dump,
        )
        if run.stderr and exceeded is None:
            # The traceback may be in the middle of stderr, which the Run does not keep.
            with mmap.mmap(self.stderr.fileno(), 0, access=mmap.ACCESS_READ) as whole_stderr:
                run.survived_error = describe_survived_exception(whole_stderr)
        return run

    def _kill(self) -> None:
        """Kill the running program, and wait until it is gone."""
        self.spawner.kill()
        self._wait(None)

    def _stop_with_stack_dump(self) -> None:
        """End the running program, and move what it writes in its last moment to `stack_dump`."""
        dump_start = _size(self.stderr)
        for number in self.dump_signals:
            if self.exit is None:
                self.spawner.send_signal(number)
                self._wait(DUMP_SECONDS * self.runner.slowdown)
        if self.exit is None:  # It has taken the signals over.
            self._kill()
        # The time that we have waited for its answer is not charged to it.
        assert self.exit is not None
        usage = self.exit.usage._replace(seconds=self.peak_usage.seconds)
        self.exit = self.exit._replace(usage=usage)

        self.stderr.seek(dump_start)
        self.stack_dump = self.stderr.read(MAX_DUMP_BYTES)
        self.stderr.truncate(dump_start)

    def _wait(self, timeout: float | None) -> None:
        """Set `exit` if the program ends within `timeout` seconds. None waits for ever."""
        try:
            self.exit = self.spawner.wait(timeout)
        except UserError:
            # The program never started, so stop() has nothing to kill.
            self.exit = Exit(COULD_NOT_START, self.peak_usage)
            raise

    def _enforce_limits(self, written: int) -> None:
        """Measure the running program, and kill it if it has passed a limit."""
        usage = self.spawner.sample()
        self.peak_usage = self.peak_usage.max_with(usage)
        written = self.limits.counted_output(written, _size(self.stderr))
        elapsed = time.monotonic() - self.clock_start
        self.exceeded = self.runner.exceeded(self.limits, usage, written, elapsed)
        if self.exceeded:
            self.stop()


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _output_size(stdout: IO[bytes], output_file: Path | None) -> int:
    """Return the size in bytes of stdout or of the output file, whichever is larger."""
    size = _size(stdout)
    if output_file is not None:
        with contextlib.suppress(OSError):  # The program may not have made it yet.
            size = max(size, output_file.stat().st_size)
    return size


def _read_output(output: IO[bytes], run: Run) -> bytes:
    """Return all of an output, or only its start if the run has passed a limit."""
    output.seek(0)
    if run.exceeded:
        return output.read(KEPT_BYTES)
    return output.read()


def _read_head_and_tail(file: IO[bytes]) -> bytes:
    """Return the content of a file. Of a long one, return KEPT_BYTES bytes from each end."""
    file.seek(0)
    if _size(file) <= 2 * KEPT_BYTES:
        return file.read()
    head = file.read(KEPT_BYTES)
    file.seek(-KEPT_BYTES, os.SEEK_END)
    tail = file.read()
    return head + b"\n...\n" + tail
