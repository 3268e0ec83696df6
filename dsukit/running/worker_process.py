"""Starts one warm worker, sends it batches, and kills it if a run gets out of hand."""

import contextlib
import os
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from dsukit.process.result import Run
from dsukit.process.runner import CancelledError
from dsukit.process.scratch import scratch_folder
from dsukit.process.spawner import MB, Command, Descriptors, Spawner, Usage
from dsukit.running.protocol import (
    NEAR_LIMIT,
    Randomness,
    WorkerFolder,
    WorkerOptions,
    decode_journal,
    encode_batch,
)
from dsukit.running.stage import GUEST, Request, Stage

# A warm run pays for no start-up, so from this share of a limit on it proves nothing.
TRUSTED_SHARE_OF_LIMITS = 0.5
MAX_OUTPUT_MB = 1  # A run that prints more is left to a fresh process.
LONGEST_RUN_SECONDS = 1  # A longer run gains nothing from a worker, and may be endless.
GRACE_SECONDS = 0.25  # The watchdog sees only the wall clock, so it allows this much more.
WATCHDOG_SECONDS = 0.03  # between two checks of a busy worker


class WorkerProcess:
    """One worker, from its start to its death. Making the object starts it; it must be closed.

    It runs the program of `stage`, with the hash seed that the stage has now.
    If `trusts_timeouts` is set, a timeout will count as TLE with no second opinion, so each run
    gets the whole time limit.
    """

    def __init__(
        self,
        stage: Stage,
        spawner: Spawner,
        randomness: Randomness,
        bytecode_cache: str,
        trusts_timeouts: bool,
    ) -> None:
        self.runner = stage.runner
        self.limits = stage.limits
        self.hash_seed = stage.hash_seed
        self.spawner = spawner
        self.trusts_timeouts = trusts_timeouts
        self.finished_runs = 0
        self.timed_out = False  # The watchdog has killed it because a run took too long.
        self._exit_code: int | None = None

        program = stage.program
        self.scratch = scratch_folder()
        self.folder = WorkerFolder(Path(self.scratch.name))
        self.outputs = [self.folder.stdout, self.folder.stderr]
        if program.output_file:
            self.outputs.append(self.folder.work / program.output_file)

        python, script = program.command
        trusted = self.limits.times(TRUSTED_SHARE_OF_LIMITS)
        options = WorkerOptions(
            script=script,
            folder=self.scratch.name,
            bytecode_cache=bytecode_cache,
            randomness=randomness,
            input_file=program.input_file,
            output_file=program.output_file,
            input_on_stdin=program.may_use_streams or not program.input_file,
            max_seconds=trusted.seconds,
            max_memory_mb=trusted.memory_mb,
            max_output_bytes=min(trusted.output_mb, MAX_OUTPUT_MB) * MB,
        )
        words = [python, str(GUEST / "start.py"), *options.as_arguments()]
        self._start(stage.command(words, str(self.folder.work)))

    def _start(self, command: Command) -> None:
        """Start the worker, with a pipe to its stdin and a pipe from its stdout."""
        worker_stdin, to_worker = os.pipe()
        from_worker, worker_stdout = os.pipe()
        self.to_worker = os.fdopen(to_worker, "wb")
        self.from_worker = os.fdopen(from_worker, "rb", buffering=0)
        with open(os.devnull, "wb") as null:
            self.spawner.start(command, Descriptors(worker_stdin, worker_stdout, null.fileno()))
        os.close(worker_stdin)
        os.close(worker_stdout)

    def run(self, requests: Sequence[Request]) -> list[Run]:
        """Run a batch, and return the runs that the worker finished, in order.

        If there are fewer runs than requests, the worker has died on the next request.
        """
        os.truncate(self.folder.journal, 0)
        batch = encode_batch(requests)
        batch_is_over = threading.Event()
        watchdog = threading.Thread(target=self._watch, args=(batch_is_over,))
        watchdog.start()
        try:
            # The pipe to a dead worker gives EPIPE, or EINVAL on Windows.
            with contextlib.suppress(OSError):
                self.to_worker.write(batch)
                self.to_worker.flush()
                self.from_worker.read(1)  # This returns when the worker is done, or dead.
        except BaseException:  # such as Ctrl-C
            self.spawner.kill()
            raise
        finally:
            batch_is_over.set()
            watchdog.join()
        if self.runner.cancelled.is_set():
            raise CancelledError
        runs = list(decode_journal(self.folder.journal.read_bytes()))
        self.finished_runs += len(runs)
        return runs

    def died_near_a_limit(self) -> bool:
        """Did a slow or large run end the worker? Ask this only of a worker that has died."""
        return self._wait_for_exit() == NEAR_LIMIT or self.timed_out

    def close(self) -> None:
        """Kill the worker if it still lives, and remove its files."""
        if self._exit_code is None:
            self.spawner.kill()
            self._wait_for_exit()
        with contextlib.suppress(OSError):  # Closing flushes, which fails as a write does.
            self.to_worker.close()
        self.from_worker.close()
        self.scratch.cleanup()

    def _wait_for_exit(self) -> int:
        """Wait until the worker has ended, and return its exit code."""
        if self._exit_code is None:
            ending = self.spawner.wait(None)
            assert ending is not None
            self._exit_code = ending.code
        return self._exit_code

    def _watch(self, batch_is_over: threading.Event) -> None:
        """Kill the worker if a run hangs, fills the memory or the disk, or is no longer wanted.

        This is the work of the watchdog's thread. It knows that runs finish by the growth of the
        journal.
        """
        journal_size = 0
        last_progress = time.monotonic()
        while not batch_is_over.wait(WATCHDOG_SECONDS):
            if self.runner.cancelled.is_set():
                self.spawner.kill()
                return
            new_size = self.folder.journal.stat().st_size
            if new_size != journal_size:
                journal_size = new_size
                last_progress = time.monotonic()
                continue
            waited = (time.monotonic() - last_progress) / self.runner.slowdown
            is_first_run = self.finished_runs == 0 and journal_size == 0
            self.timed_out = waited > self._allowed_seconds(is_first_run)
            if self.timed_out or self._is_too_large():
                self.spawner.kill()
                return

    def _allowed_seconds(self, is_first_run: bool) -> float:
        """Return how long the watchdog lets one run take, on the wall clock."""
        if self.trusts_timeouts:
            return self.limits.seconds
        trusted_seconds = TRUSTED_SHARE_OF_LIMITS * self.limits.seconds
        if is_first_run:  # It pays for the script's imports.
            return GRACE_SECONDS + trusted_seconds
        return GRACE_SECONDS + min(trusted_seconds, LONGEST_RUN_SECONDS)

    def _is_too_large(self) -> bool:
        """Has the worker passed the memory limit, or the current run the output limit?"""
        # The worker's CPU time is that of all its runs, so it says nothing about this one.
        usage = Usage(seconds=0, memory_mb=self.spawner.sample().memory_mb)
        written = max(_size_or_zero(output) for output in self.outputs)
        return self.runner.exceeded(self.limits, usage, written, elapsed=0) is not None


def _size_or_zero(path: Path) -> int:
    try:
        return path.stat().st_size
    except FileNotFoundError:
        return 0
