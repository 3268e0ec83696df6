"""Checks outputs at full size, where the brute force is too slow to give an answer."""

import sys
from dataclasses import dataclass, replace
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.bench.digests import digest, find_answer_digest
from dsukit.bench.measurement import Reference, ReferenceKind
from dsukit.judging.grading import Evidence, Trial, grade
from dsukit.judging.targets import Target, with_files
from dsukit.problems.cases import Case
from dsukit.problems.problem_folders import other_solutions_of
from dsukit.problems.programs import is_starter, prepare_program
from dsukit.process.runner import Limits, Run, Runner
from dsukit.running.stage import Request, Role, Stage

# A program is stopped only at this many times a limit, so that a miss can still be measured.
SLACK = 10


class Check(NamedTuple):
    """The verdict on one run."""

    verdict: Verdict
    message: str = ""
    reference: Reference | None = None  # None if the output was checked against nothing.
    evidence: Evidence | None = None  # What the checker said, if it broke.
    score: str = ""  # What the checker gave in place of a verdict.


class RivalRun(NamedTuple):
    """A run of a rival, with the name of the rival's file."""

    name: str
    run: Run


class RoundChecks(NamedTuple):
    """The verdicts on one run of a solution and one run of each of its rivals."""

    solution: Check
    rivals: list[Check]
    agreeing_rivals: list[str]  # The names of those whose output matches the solution's.


@dataclass(frozen=True)
class OutputChecker:
    """Checks runs on one case, by the best means that the problem has."""

    runner: Runner
    target: Target
    case: Case
    twin_limits: Limits

    def check_round(self, solution_run: Run, rival_runs: list[RivalRun]) -> RoundChecks:
        """Check a run of the solution and a run of each rival."""
        solution_check = self._check(solution_run)
        if self.case.expected is not None or solution_check.verdict.is_failure:
            rival_checks = [self._check(rival.run) for rival in rival_runs]
            return RoundChecks(solution_check, rival_checks, agreeing_rivals=[])

        # There is no answer, and nothing speaks against the solution, so its output serves as one.
        rival_checks = []
        agreeing_rivals = []
        for rival in rival_runs:
            check = self._grade(rival.run, solution_run.stdout, Reference(ReferenceKind.SOLUTION))
            rival_checks.append(check)
            if check.verdict is Verdict.AC:
                agreeing_rivals.append(rival.name)
        if solution_check.verdict is Verdict.RAN and not solution_check.score and agreeing_rivals:
            reference = Reference(ReferenceKind.RIVAL, agreeing_rivals[0])
            solution_check = Check(Verdict.AC, reference=reference)
        return RoundChecks(solution_check, rival_checks, agreeing_rivals)

    def _check(self, run: Run) -> Check:
        """Check a run by the first means that decides: answer, digest, checker alone, or twin.

        The verdict is RAN if none of them does.
        """
        if self.case.expected is not None:
            return self._grade(run, self.case.expected, Reference(ReferenceKind.ANSWER))
        by_digest = self._check_by_digest(run)
        if by_digest is not None:
            return by_digest
        without_answer = self._grade(run, None, Reference(ReferenceKind.CHECKER))
        if without_answer.verdict is not Verdict.RAN:
            return without_answer
        by_twin = self._check_by_twin(run)
        if by_twin is not None:
            return by_twin
        return without_answer

    def _check_by_digest(self, run: Run) -> Check | None:
        """Compare the output with the stored digest. Return None if that decides nothing."""
        stored_digest = find_answer_digest(self.target.layout.problem, self.case.data)
        if stored_digest is None or run.fault:
            return None
        reference = Reference(ReferenceKind.DIGEST)
        if digest(run.stdout) == stored_digest:
            return Check(Verdict.AC, reference=reference)
        if self._accepts_several_outputs():
            return None
        message = "the output differs from the right one, whose hash is stored in digests.txt"
        return Check(Verdict.WA, message, reference)

    def _accepts_several_outputs(self) -> bool:
        """Return whether the problem's rules may accept an output that has another digest."""
        settings = self.target.settings
        return (
            settings.ignore_case
            or settings.ignore_ascii_case
            or settings.compare == "tokens"
            or settings.tolerance is not None
            or Role.CHECKER in self.target.programs
        )

    def _check_by_twin(self, run: Run) -> Check | None:
        """Grade a run against the first other script for the problem that runs cleanly, if any."""
        for path in other_solutions_of(self.target.solution.path, self.target.layout.problem):
            if is_starter(path):
                continue
            twin = with_files(prepare_program(path, sys.executable), self.target.settings)
            stage = Stage(self.runner, twin, Role.SOLUTION, self.twin_limits)
            twin_run = stage.run(Request(self.case.data))
            if not twin_run.fault:
                return self._grade(run, twin_run.stdout, Reference(ReferenceKind.TWIN, path.stem))
        return None

    def _grade(self, run: Run, expected: bytes | None, reference: Reference) -> Check:
        """Grade a run as `test` would. `reference` says where the expected output came from."""
        ungraded = Trial(self.case.data, expected, run)
        [trial] = grade([ungraded], self.target.settings, self._checker_stage(), self.target.trust)
        if run.exceeded:
            return Check(trial.verdict, f"stopped: {trial.message}")
        if run.fault or trial.verdict is Verdict.RAN:
            # The output was not compared with anything.
            return Check(trial.verdict, trial.message, score=trial.score)
        if trial.verdict is Verdict.FAIL:
            said = [(heading, lines) for heading, lines in trial.evidence() if heading == "checker"]
            return Check(trial.verdict, trial.message, reference, said)
        message = f"{trial.message} (compared with the {reference})" if trial.message else ""
        return Check(trial.verdict, message, reference)

    def _checker_stage(self) -> Stage | None:
        """Return the problem's checker, ready to run, or None if it has none."""
        checker = self.target.programs.get(Role.CHECKER)
        if checker is None:
            return None
        limits = replace(Role.CHECKER.limits(self.target.settings), slack=SLACK)
        return Stage(self.runner, checker, Role.CHECKER, limits)
