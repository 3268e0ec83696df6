"""The judge's side of a warm worker."""

import contextlib
import marshal
import os
import threading
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from dsukit.base.verdicts import Verdict
from dsukit.problems.programs import Program
from dsukit.process.runner import CancelledError, Limits, Run, Runner, new_spawner
from dsukit.process.scratch import scratch_folder
from dsukit.process.spawner import MB, Spawner, Usage
from dsukit.process.tracebacks import quiet_death
from dsukit.running.stage import GUEST, Request, Role, Stage

NEAR_LIMIT = 101  # the worker's exit code
PATIENCE = 1  # seconds; a longer run gains nothing from a worker, and may be endless
LONGEST_LIFE = 5000  # runs; whatever a script piles up in its worker goes with it


class WorkerProcess:
    """One life of a worker."""

    def __init__(self, stage: "WarmStage", spawner: Spawner) -> None:
        self.runner, self.limits, self.spawner = stage.runner, stage.limits, spawner
        self.hash_seed, self.hasty = stage.hash_seed, stage.hasty
        self.scratch = scratch_folder()
        paths = [Path(self.scratch.name, name) for name in ("stdin", "stdout", "stderr", "journal")]
        for path in paths:
            path.touch()
        _, *self.outputs, self.journal = paths
        os.mkdir(empty := os.path.join(self.scratch.name, "work"))
        self.outputs.append(Path(empty, stage.program.output_file))
        # A warm run pays for no start-up, so from half a limit on it proves nothing.
        doubt = self.limits.times(0.5)
        bounds = doubt.seconds, doubt.memory_mb, min(doubt.output_mb, 1) * MB
        python, script = stage.program.command
        words = [
            python,
            str(GUEST / "start.py"),
            stage.cache.name,
            script,
            self.scratch.name,
            stage.mode,
        ]
        both = "both" * stage.program.may_use_streams
        words.append("/".join((stage.program.input_file, stage.program.output_file, both)))
        (their_in, our_out), (our_in, their_out) = os.pipe(), os.pipe()
        self.requests, self.signals = os.fdopen(our_out, "wb"), os.fdopen(our_in, "rb", 0)
        self.served = 0
        self.timed_out = False
        self.code: int | None = None
        with open(os.devnull, "wb") as null:
            command = stage.command([*words, *map(str, bounds)], empty)
            self.spawner.start(command, [their_in, their_out, null.fileno()])
        os.close(their_in)
        os.close(their_out)

    def run(self, requests: Sequence[Request]) -> list[Run]:
        """Return the runs of a prefix of the requests. If it is not all, the worker is dead."""
        os.truncate(self.journal, 0)
        message = marshal.dumps([(bytes(data), *rest) for data, *rest in requests], 2)
        done = threading.Event()
        guard = threading.Thread(target=self._guard, args=(done,))
        guard.start()
        try:
            with contextlib.suppress(OSError):  # a closed pipe: EPIPE, or on Windows EINVAL
                self.requests.write(len(message).to_bytes(8, "big") + message)
                self.requests.flush()
                self.signals.read(1)
        except BaseException:
            self.spawner.kill()
            raise
        finally:
            done.set()
            guard.join()
        if self.runner.cancelled.is_set():
            raise CancelledError
        runs = list(_read_journal(self.journal.read_bytes()))
        self.served += len(runs)
        return runs

    def _guard(self, done: threading.Event) -> None:
        """Kill the worker if one run hangs, or fills the memory or the disk."""
        progress, since = 0, time.monotonic()
        while not done.wait(0.03):
            if progress != (size := self.journal.stat().st_size):
                progress, since = size, time.monotonic()
                if not self.runner.cancelled.is_set():
                    continue
            waited = (time.monotonic() - since) / self.runner.crowding
            self.timed_out = waited > self._patience(is_first=not (self.served or progress))
            usage = Usage(0, self.spawner.sample().memory_mb)
            written = max(map(_size, self.outputs))
            too_large = self.runner.exceeded(self.limits, usage, written, 0)
            if self.timed_out or too_large or self.runner.cancelled.is_set():
                self.spawner.kill()
                return

    def _patience(self, is_first: bool) -> float:
        if self.hasty:
            return self.limits.seconds
        half = self.limits.seconds / 2
        return 0.25 + (half if is_first else min(half, PATIENCE))  # the first run pays for imports

    def exit_code(self) -> int:
        if self.code is None:
            ended = self.spawner.wait(None)
            assert ended
            self.code = ended.code
        return self.code

    def close(self) -> None:
        if self.code is None:
            self.spawner.kill()
            self.exit_code()
        with contextlib.suppress(OSError):  # a closed pipe: EPIPE, or on Windows EINVAL
            self.requests.close()
        self.signals.close()
        self.scratch.cleanup()


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except FileNotFoundError:
        return 0


def _read_journal(journal: bytes) -> Iterator[Run]:
    start = 0
    while (end := start + 4 + int.from_bytes(journal[start : start + 4], "big")) <= len(journal):
        (code, stdout, stderr, file), seconds, draws = marshal.loads(journal[start + 4 : end])
        death = quiet_death(stderr) if stderr else ""
        yield Run(code, stdout, stderr, seconds, 0, None, draws, death, "", file)
        start = end


class WarmStage(Stage):
    """Runs batches in a worker. Whatever the worker cannot finish goes to a fresh process."""

    def __init__(
        self, runner: Runner, program: Program, role: Role, limits: Limits, taped: bool = False
    ) -> None:
        super().__init__(runner, program, role, limits)
        self.mode = "taped" if taped else "seeded" if role is Role.GENERATOR else "plain"
        self.cache = scratch_folder()  # for compiled code
        self.spawner: Spawner | None = None
        self.worker: WorkerProcess | None = None
        self.unfit = False  # a run that is sound in a fresh process has killed the worker
        self.hasty = False  # call a slow run TLE without asking a fresh process

    def run_all(self, requests: Sequence[Request]) -> Iterator[Run]:
        while requests and not self.unfit:
            worker = self._worker()
            runs = worker.run(requests)
            requests = requests[len(runs) :]
            one_hard_case = False
            if requests:
                near_limit = worker.exit_code() == NEAR_LIMIT or worker.timed_out
                one_hard_case = near_limit and (worker.served > 0 or self.hasty)
                self._retire()
            yield from map(self.finish, runs)
            if requests:
                if self.hasty and worker.timed_out:
                    run = Run(0, b"", b"", self.limits.seconds, 0, (Verdict.TLE, "slow"))
                else:
                    run = self.run(requests[0])
                self.unfit = not (one_hard_case or run.fault or self.mode == "taped")
                requests = requests[1:]
                yield run
        yield from super().run_all(requests)

    def _worker(self) -> WorkerProcess:
        old = self.worker
        if old and (old.hash_seed != self.hash_seed or old.served >= LONGEST_LIFE):
            self._retire()
        self.spawner = self.spawner or new_spawner()
        self.worker = self.worker or WorkerProcess(self, self.spawner)
        return self.worker

    def _retire(self) -> None:
        worker, self.worker = self.worker, None
        if worker:
            worker.close()

    def close(self) -> None:
        try:
            self._retire()
        finally:
            self.cache.cleanup()
            if self.spawner:
                self.spawner.close()
                self.spawner = None
