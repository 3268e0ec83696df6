"""`bench`: times whole processes, one at a time, against the floor and any rivals."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import median

from dsukit.base.verdicts import Verdict
from dsukit.bench.checking import SLACK, Check, Examiner
from dsukit.bench.digests import store_answer
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.problems.programs import Program, program
from dsukit.process.runner import Limits, Run, Runner
from dsukit.process.spawner import Usage
from dsukit.running.stage import Request, Role, Stage

FLOOR = Path(__file__).with_name("floor.py")


@dataclass
class Measurement:
    """One program on one input."""

    solution: str
    case: str
    rival_of: str | None
    scale: float
    time_limit: float
    verdict: Verdict = Verdict.RAN
    message: str = ""
    checked_by: str | None = None
    finished: bool = True  # False if it crashed or was stopped, so that its time means nothing
    floor_seconds: float | None = None  # None where the input is not numbers and letters
    usages: list[Usage] = field(default_factory=list)
    ratio: float | None = None  # for a rival: the solution's time over its own, round by round

    @property
    def seconds(self) -> float:
        return median(usage.seconds for usage in self.usages)

    @property
    def memory_mb(self) -> float:
        return max(usage.memory_mb for usage in self.usages)

    @property
    def floor_multiple(self) -> float | None:
        return self.seconds / self.floor_seconds if self.floor_seconds else None


@dataclass(frozen=True)
class Bench:
    runner: Runner
    python: str
    runs: int
    remember: bool
    advance: Callable[[], None]

    def measure(
        self, target: Target, rivals: list[Program], name: str, case: Case, scale: float
    ) -> list[Measurement]:
        """Return the solution's measurement, then each rival's. Rounds interleave them all."""
        limits = Role.SOLUTION.limits(target.settings).times(max(1, scale))
        loose = replace(limits, slack=SLACK)
        programs = target.solution, *rivals
        stages = [Stage(self.runner, script, Role.SOLUTION, loose) for script in programs]
        found = [Measurement(target.name, name, None, scale, limits.seconds)]
        found += [
            Measurement(r.path.name, name, target.name, scale, limits.seconds) for r in rivals
        ]

        floors, firsts = [], []
        for round_number in range(self.runs):
            floors.append(self._floor(case.data))
            for stage, measurement in zip(stages, found):
                if measurement.verdict.exit_code:
                    continue
                run = stage.run(Request(case.data))
                measurement.usages.append(Usage(run.seconds, run.memory_mb))
                if run.fault:
                    measurement.verdict, measurement.message = run.fault
                    measurement.finished = False
                if round_number == 0:
                    firsts.append(run)
            if round_number == 0:
                examiner = Examiner(self.runner, target, case.data, loose)
                for m, check in zip(found, self._check(examiner, rivals, name, case, firsts)):
                    m.verdict, m.message, m.checked_by = check
            self.advance()

        for measurement in found:
            measurement.floor_seconds = _median_seconds(floors)
            if measurement.rival_of and measurement.finished and found[0].finished:
                rounds = zip(found[0].usages, measurement.usages)
                measurement.ratio = median(a.seconds / max(b.seconds, 1e-3) for a, b in rounds)
            usage = Usage(measurement.seconds, measurement.memory_mb)
            over = self.runner.exceeded(limits, usage, 0, 0)
            if over and not measurement.verdict.exit_code:
                measurement.verdict, measurement.message = over
        return found

    def start_up_seconds(self) -> float:
        """Return the time that the interpreter takes to do nothing."""
        return min(self._floor(b"").seconds for _ in range(3))

    def _floor(self, data: bytes) -> Run:
        floor = Stage(
            self.runner, program(FLOOR, self.python), Role.SOLUTION, Limits(600, 16384, 1)
        )
        return floor.run(Request(data))

    def _check(
        self, examiner: Examiner, rivals: list[Program], name: str, case: Case, runs: list[Run]
    ) -> list[Check]:
        """Check the solution's run, then the rivals'."""
        own, *others = runs
        if case.expected is not None:
            return [examiner.against(case.expected, run, "answer") for run in runs]
        check = examiner.without_answer(own)
        if check.verdict.exit_code:
            return [check, *map(examiner.without_answer, others)]
        checks = [examiner.against(own.stdout, run, "solution") for run in others]
        agreeing = [r.path.name for r, c in zip(rivals, checks) if c.verdict is Verdict.AC]
        if check.verdict is Verdict.RAN and agreeing:
            check = Check(Verdict.AC, "", f"rival {agreeing[0]}")
        problem = examiner.target.layout.problem
        if self.remember and problem and check.by:
            store_answer(
                problem, case.data, own.stdout, f"{name}: {', '.join(agreeing) or check.by}"
            )
        return [check, *checks]


def _median_seconds(runs: list[Run]) -> float | None:
    return None if any(run.fault for run in runs) else median(run.seconds for run in runs)
