"""Finds the best means to check an output at full size, where no brute force reaches."""

import sys
from dataclasses import dataclass, replace
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.bench.digests import digest, stored_answer
from dsukit.judging.grading import Trial, grade
from dsukit.judging.targets import Target, with_files
from dsukit.problems.layout import twins_of
from dsukit.problems.programs import is_starter, program
from dsukit.process.runner import Limits, Run, Runner
from dsukit.running.stage import Request, Role, Stage

SLACK = 10  # a program is stopped at this many times a limit, so that a miss gets a figure


class Check(NamedTuple):
    verdict: Verdict
    message: str = ""
    by: str | None = None  # what the output was held against


@dataclass(frozen=True)
class Examiner:
    runner: Runner
    target: Target
    data: bytes
    limits: Limits  # for a twin

    def against(self, expected: bytes | None, run: Run, by: str) -> Check:
        settings, script = self.target.settings, self.target.programs.get(Role.CHECKER)
        limits = replace(Role.CHECKER.limits(settings), slack=SLACK)
        checker = Stage(self.runner, script, Role.CHECKER, limits) if script else None
        [trial] = grade([Trial(self.data, expected, run)], settings, checker)
        if run.exceeded:
            return Check(trial.verdict, f"stopped: {trial.message}")
        if run.fault or trial.verdict is Verdict.RAN:
            return Check(trial.verdict, trial.message)
        message = trial.message and f"{trial.message} (held against the {by})"
        return Check(trial.verdict, message, by)

    def without_answer(self, run: Run) -> Check:
        """Try a stored digest, then the checker alone, then another script for the problem."""
        settings = self.target.settings
        stored = stored_answer(self.target.layout.problem, self.data)
        if stored and not run.fault:
            if stored == digest(run.stdout):
                return Check(Verdict.AC, "", "digest")
            one_answer = not (settings.ignore_case or settings.compare == "tokens")
            if (
                one_answer
                and settings.tolerance is None
                and Role.CHECKER not in self.target.programs
            ):
                return Check(Verdict.WA, "the output does not have the stored digest", "digest")
        check = self.against(None, run, "checker")
        if check.verdict is not Verdict.RAN:
            return check
        for path in twins_of(self.target.solution.path, self.target.layout.problem):
            if not is_starter(path):
                twin = with_files(program(path, sys.executable), settings)
                other = Stage(self.runner, twin, Role.SOLUTION, self.limits).run(Request(self.data))
                if not other.fault:
                    return self.against(other.stdout, run, f"twin {path.stem}")
        return check
