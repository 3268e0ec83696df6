"""The stage that runs a Python script in a warm worker, and knows when not to."""

from collections.abc import Iterator, Sequence

from dsukit.base.verdicts import Verdict
from dsukit.problems.programs import Program
from dsukit.process.limits import Limits
from dsukit.process.platforms import new_spawner
from dsukit.process.result import Fault, Run
from dsukit.process.runner import Runner
from dsukit.process.scratch import scratch_folder
from dsukit.process.spawner import Spawner
from dsukit.running.protocol import Randomness
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.worker_process import WorkerProcess

# A worker is replaced after this many runs. Whatever a script has piled up in it goes with it.
MAX_RUNS_PER_WORKER = 5000


class WarmStage(Stage):
    """A stage whose run_all() uses a worker. What a worker cannot finish goes to a fresh process.

    With `taped`, the program is a generator whose random draws are recorded in each Run, and may
    be dictated by each Request.
    """

    def __init__(
        self, runner: Runner, program: Program, role: Role, limits: Limits, taped: bool = False
    ) -> None:
        super().__init__(runner, program, role, limits)
        if taped:
            self.randomness = Randomness.TAPED
        elif role is Role.GENERATOR:
            self.randomness = Randomness.SEEDED
        else:
            self.randomness = Randomness.UNTOUCHED
        self.bytecode_cache = scratch_folder()
        # Workers have a spawner of their own, as the runner's must stay free for fresh processes.
        self.spawner: Spawner | None = None
        self.worker: WorkerProcess | None = None
        # This is set once the script has proved unfit for a worker: one died on a run that is
        # sound in a fresh process. All later runs are then fresh.
        self.unfit = False
        # The caller sets this to have a slow run called TLE without a second, fresh run.
        self.trusts_timeouts = False

    def run_all(self, requests: Sequence[Request]) -> Iterator[Run]:
        """Yield a run for each request, in order.

        A request on which the worker dies is run in a fresh process, and a new worker takes the
        requests after it.
        """
        while requests and not self.unfit:
            worker = self._ready_worker()
            runs = worker.run(requests)
            unfinished = requests[len(runs) :]
            if not unfinished:
                yield from map(self.finish, runs)
                return

            # One case near a limit does not count against the script, if the worker has
            # finished others. A trusts_timeouts caller expects such cases, even as the first.
            near_a_limit = worker.died_near_a_limit()
            was_one_hard_case = near_a_limit and (worker.finished_runs > 0 or self.trusts_timeouts)
            self._close_worker()
            yield from map(self.finish, runs)

            run = self._run_after_death(unfinished[0], worker.timed_out)
            death_is_explained = was_one_hard_case or run.fault is not None
            # Only a worker can record and replay draws, so a taped stage never gives up on it.
            self.unfit = not death_is_explained and self.randomness is not Randomness.TAPED
            yield run
            requests = unfinished[1:]
        yield from super().run_all(requests)

    def close(self) -> None:
        """End the worker, and remove the stage's temporary files."""
        try:
            self._close_worker()
        finally:
            self.bytecode_cache.cleanup()
            if self.spawner is not None:
                self.spawner.close()
                self.spawner = None

    def _run_after_death(self, request: Request, timed_out: bool) -> Run:
        """Return the run for a request on which a worker has died."""
        if self.trusts_timeouts and timed_out:
            return Run(
                code=0,
                stdout=b"",
                stderr=b"",
                seconds=self.limits.seconds,
                memory_mb=0,
                exceeded=Fault(Verdict.TLE, "slow"),
            )
        return self.run(request)

    def _ready_worker(self) -> WorkerProcess:
        """Return the current worker, or a new one if it is too old or has another hash seed."""
        if self.worker is not None:
            is_too_old = self.worker.finished_runs >= MAX_RUNS_PER_WORKER
            if is_too_old or self.worker.hash_seed != self.hash_seed:
                self._close_worker()
        if self.spawner is None:
            self.spawner = new_spawner()
        if self.worker is None:
            self.worker = WorkerProcess(
                self, self.spawner, self.randomness, self.bytecode_cache.name, self.trusts_timeouts
            )
        return self.worker

    def _close_worker(self) -> None:
        """End the current worker, if there is one."""
        worker = self.worker
        self.worker = None  # It is forgotten even if closing it fails.
        if worker is not None:
            worker.close()
