"""Tries batches of seeds in warm workers, and has fresh processes confirm the results.

A warm worker runs a program many times in one process. That is fast, but it is not how an online
judge runs it. So every failure, and now and then a pass, is repeated in fresh processes.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.process.runner import Runner
from dsukit.running.stage import Role
from dsukit.running.warm import WarmStage
from dsukit.stress.hash_order import SeedBlock


class DisagreementError(Exception):
    """The program with this role does not behave in a warm worker as in a fresh process."""

    def __init__(self, role: Role) -> None:
        super().__init__(role)
        self.role = role


@dataclass
class BatchResult:
    """What came of one batch of seeds.

    Attributes:
        trials: one for each seed, up to and including the first that did not pass.
        seconds: how long the batch took.
        unfit_roles: the programs that have so far proved unable to run in a warm worker.
    """

    trials: list[Trial]
    seconds: float
    unfit_roles: set[Role]


class Tester:
    """The programs of one thread of the search."""

    def __init__(
        self,
        runner: Runner,
        target: Target,
        warm_roles: set[Role],
        is_cross_checked: Callable[[int], bool],
    ) -> None:
        """`is_cross_checked(seed)` says whether a case is repeated even if it passes."""
        self._runner = runner
        self._warm_roles = warm_roles
        self._is_cross_checked = is_cross_checked
        self._fast = Pipeline(runner, target, warm_roles)
        self._fresh = Pipeline(runner, target)

    def close(self) -> None:
        """Stop the warm workers and the runner."""
        self._fast.close()
        self._runner.close()

    def try_seeds(self, batch: SeedBlock) -> BatchResult:
        """Make and judge the case of each seed, until one does not pass.

        Raise DisagreementError if a warm worker proves unreliable.
        """
        began = time.monotonic()
        trials = []
        cases = self._fast.make(batch.seeds)
        for seed, trial in zip(batch.seeds, self._fast.judge(cases, batch.hash_seed)):
            if trial.verdict is not Verdict.AC or self._is_cross_checked(seed):
                trial = self._confirm(trial, seed, batch.hash_seed)
            trials.append(trial)
            if trial.verdict is not Verdict.AC:
                break

        unfit_roles = {
            role
            for role, stage in self._fast.stages.items()
            if isinstance(stage, WarmStage) and stage.unfit
        }
        return BatchResult(trials, time.monotonic() - began, unfit_roles)

    def _confirm(self, trial: Trial, seed: int, hash_seed: int) -> Trial:
        """Repeat a trial in fresh processes as far as needed, and return the trial that counts."""
        if not self._warm_roles:
            return trial
        # Only a fresh process is ever found to exceed a limit, so such a run needs no repeat.
        ran_fresh = trial.run.exceeded is not None
        if ran_fresh and trial.verdict is Verdict.FAIL:
            return trial

        if Role.GENERATOR in self._warm_roles or not trial.data:
            [remade] = self._fresh.make([seed])
        else:
            # The generator ran fresh already. It may be unable to repeat itself, so it is not
            # asked to.
            [remade] = self._fresh.complete([trial.data])
        if ran_fresh and isinstance(remade, Case) and remade == trial.case:
            return trial

        [repeat] = self._fresh.judge([remade], hash_seed)
        return self._choose_trial(trial, repeat)

    def _choose_trial(self, original: Trial, repeat: Trial) -> Trial:
        """Return the one that counts, of a trial and its repeat in fresh processes.

        Raise DisagreementError if they differ in a way that a warm worker is to blame for.
        """
        is_interactive = original.conversation is not None
        if is_interactive and repeat.case == original.case:
            # A conversation is always held by fresh processes, so a failure in either one stands.
            return repeat if original.verdict is Verdict.AC else original

        culprit = _first_differing_role(original, repeat)
        if culprit is not None and culprit in self._warm_roles:
            case_differs = culprit in (Role.GENERATOR, Role.BRUTE)
            one_passed = Verdict.AC in (original.verdict, repeat.verdict)
            # If one case fails both times, it is a true failure, though the outputs may differ.
            if case_differs or one_passed:
                raise DisagreementError(culprit)

        # If the solution differs here and the repeat passed, it ran fresh both times. Its failure
        # stands, even though it does not fail every time.
        solution_is_flaky = culprit is Role.SOLUTION and repeat.verdict is Verdict.AC
        if solution_is_flaky and original.verdict is not Verdict.FAIL:
            return original
        return repeat


def _first_differing_role(original: Trial, repeat: Trial) -> Role | None:
    """Return the earliest program that behaved differently in two trials of one seed, if any."""
    if repeat.data != original.data:
        return Role.GENERATOR
    if repeat.expected != original.expected:
        return Role.BRUTE
    if repeat.run.code != original.run.code:
        return Role.SOLUTION
    # A run that was stopped at a limit has printed only a part of its output.
    if repeat.run.stdout != original.run.stdout and not repeat.run.exceeded:
        return Role.SOLUTION
    if repeat.verdict is not original.verdict:
        return Role.CHECKER
    return None
