"""Times a solution, its rivals and the floor script as whole processes, one at a time."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

from dsukit.bench.checking import SLACK, OutputChecker, RivalRun, RoundChecks
from dsukit.bench.digests import store_answer_digest
from dsukit.bench.jobs import Job
from dsukit.bench.measurement import Measurement
from dsukit.judging.helper_faults import stderr_lines
from dsukit.problems.cases import Case
from dsukit.problems.programs import Program, prepare_program
from dsukit.process.runner import Limits, Run, Runner
from dsukit.process.spawner import Usage
from dsukit.running.stage import Request, Role, Stage

FLOOR_SCRIPT = Path(__file__).with_name("floor.py")
FLOOR_LIMITS = Limits(seconds=600, memory_mb=16384, output_mb=1)
START_UP_RUNS = 3
# A shorter time is rounded up to this before we divide by it, as the clock may report zero.
MIN_SECONDS = 0.001


@dataclass(frozen=True)
class _Contestant:
    """A solution or a rival, and what has been measured of it so far."""

    stage: Stage
    measurement: Measurement

    def run(self, data: bytes) -> Run:
        """Run the program once on an input, and add the run to the measurement."""
        run = self.stage.run(Request(data))
        self.measurement.usages.append(Usage(run.seconds, run.memory_mb))
        if run.fault:
            self.measurement.verdict, self.measurement.message = run.fault
            self.measurement.finished = False
            if run.stderr:
                self.measurement.evidence.append(("stderr", stderr_lines(run)))
        return run


@dataclass(frozen=True)
class Bench:
    """Measures jobs, all in the same way."""

    runner: Runner
    python: str  # The interpreter of the solutions, under which the floor script runs too.
    rounds: int  # How many times each program runs on each input.
    remember: bool  # Whether to store a digest of each output that was confirmed.
    after_round: Callable[[], None]

    def measure(self, job: Job) -> list[Measurement]:
        """Run a job, and return the solution's measurement followed by each rival's.

        A rival is another script to compare with, and the floor is a script that only reads the
        input. Each round runs them all once, so that a change in the machine's speed affects them
        alike. Outputs are checked in the first round, and a program that fails is not run again.
        """
        job = job.with_case_settings()
        case = job.make_case(self.runner)
        # An input above full size gets limits in proportion.
        limits = Role.SOLUTION.limits(job.target.settings).times(max(1, job.scale))
        # A program may run well past its limit, so that we can say by how much it missed.
        loose_limits = replace(limits, slack=SLACK)
        contestants = self._make_contestants(job, loose_limits)

        floor_runs = []
        for round_number in range(self.rounds):
            floor_runs.append(self._run_floor(case.data))
            if round_number == 0:
                self._run_and_check(job, case, contestants, loose_limits)
            else:
                for contestant in contestants:
                    if not contestant.measurement.verdict.is_failure:
                        contestant.run(case.data)
            self.after_round()

        measurements = [contestant.measurement for contestant in contestants]
        for measurement in measurements:
            measurement.floor_seconds = _median_seconds(floor_runs)
            self._enforce_limits(measurement, limits)
        solution, *rivals = measurements
        for rival in rivals:
            rival.ratio = _time_ratio(solution, rival)
        return measurements

    def measure_start_up(self) -> float:
        """Return the seconds that the interpreter takes to start and do nothing."""
        return min(self._run_floor(b"").seconds for _ in range(START_UP_RUNS))

    def _make_contestants(self, job: Job, limits: Limits) -> list[_Contestant]:
        """Return the job's solution followed by its rivals, each with an empty measurement."""

        def contestant(script: Program, name: str, rival_of: str | None) -> _Contestant:
            stage = Stage(self.runner, script, Role.SOLUTION, limits)
            measurement = Measurement(name, job.source.name, rival_of, job.scale, limits.seconds)
            return _Contestant(stage, measurement)

        contestants = [contestant(job.target.solution, job.target.name, rival_of=None)]
        for rival in job.rivals:
            contestants.append(contestant(rival, rival.path.name, rival_of=job.target.name))
        return contestants

    def _run_floor(self, data: bytes) -> Run:
        """Run the floor script once on an input."""
        floor = prepare_program(FLOOR_SCRIPT, self.python)
        return Stage(self.runner, floor, Role.SOLUTION, FLOOR_LIMITS).run(Request(data))

    def _run_and_check(
        self, job: Job, case: Case, contestants: list[_Contestant], loose_limits: Limits
    ) -> None:
        """Run every contestant once, check the outputs, and record the verdicts."""
        solution, *rivals = contestants
        solution_run = solution.run(case.data)
        rival_runs = [
            RivalRun(rival.measurement.solution, rival.run(case.data)) for rival in rivals
        ]
        checker = OutputChecker(self.runner, job.target, case, loose_limits)
        checks = checker.check_round(solution_run, rival_runs)
        for contestant, check in zip(contestants, [checks.solution, *checks.rivals]):
            contestant.measurement.verdict = check.verdict
            contestant.measurement.message = check.message
            contestant.measurement.checked_by = check.reference
            contestant.measurement.evidence.extend(check.evidence or [])
        if self.remember and case.expected is None:
            _remember_if_confirmed(job, case.data, solution_run.stdout, checks)

    def _enforce_limits(self, measurement: Measurement, limits: Limits) -> None:
        """Fail a measurement that is over the real limits, which the runs were allowed to pass."""
        if measurement.verdict.is_failure:
            return
        usage = Usage(measurement.seconds, measurement.memory_mb)
        exceeded = self.runner.exceeded(limits, usage, written=0, elapsed=0)
        if exceeded:
            measurement.verdict, measurement.message = exceeded


def _remember_if_confirmed(job: Job, data: bytes, output: bytes, checks: RoundChecks) -> None:
    """Store a digest of the solution's output in the problem's folder, if a check confirmed it."""
    problem = job.target.layout.problem
    check = checks.solution
    if problem is None or check.verdict.is_failure or check.reference is None:
        return
    confirmed_by = ", ".join(checks.agreeing_rivals) or str(check.reference)
    store_answer_digest(problem, data, output, f"{job.source.name}: {confirmed_by}")


def _time_ratio(solution: Measurement, rival: Measurement) -> float | None:
    """Return the median over the rounds of the solution's time divided by the rival's.

    Return None unless both of them finished.
    """
    if not (solution.finished and rival.finished):
        return None
    return median(
        solution_usage.seconds / max(rival_usage.seconds, MIN_SECONDS)
        for solution_usage, rival_usage in zip(solution.usages, rival.usages)
    )


def _median_seconds(runs: list[Run]) -> float | None:
    """Return the median time of some runs, or None if any of them failed."""
    if any(run.fault for run in runs):
        return None
    return median(run.seconds for run in runs)
