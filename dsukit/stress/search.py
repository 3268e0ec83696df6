"""The first half of `stress`: tries seed after seed, fast, until a case fails."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from dsukit.base.errors import UserError
from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.survey import Survey
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.process.pool import Pool
from dsukit.process.runner import Runner
from dsukit.running.stage import Role
from dsukit.running.warm import WarmStage
from dsukit.stress.hash_order import blocks

BATCH_SECONDS = 0.15
LARGEST_BATCH = 500


class DisagreementError(Exception):
    """The program with this role does not behave in a warm worker as in a fresh process."""


@dataclass
class Search:
    """A search and how far it has come."""

    target: Target
    first_seed: int
    count: int | None
    seconds: float | None
    warm: set[Role] = field(default_factory=set)
    cases: int = 0
    survey: Survey = field(default_factory=Survey)
    quiet_death: str = ""  # in a case that passed all the same
    failure: Trial | None = None

    @property
    def last_seed(self) -> int:
        return self.first_seed + self.cases - 1

    def warnings(self) -> list[str]:
        death = self.quiet_death and f"{self.quiet_death}, though the output was right"
        return [] if self.failure else [text for text in (self.survey.warning(), death) if text]

    def is_cross_checked(self, seed: int) -> bool:
        number = seed - self.first_seed + 1
        return number in (2, 10, 100, 1000, self.count) or number % 4000 == 0


@dataclass
class Batch:
    trials: list[Trial]  # all passed, but perhaps the last
    seconds: float
    unfit: set[Role]


class Tester:
    """One thread's programs."""

    def __init__(self, runner: Runner, search: Search) -> None:
        self.search = search
        self.fast = Pipeline(runner, search.target, search.warm)
        self.fresh = Pipeline(runner, search.target)

    def close(self) -> None:
        self.fast.close()
        self.fast.runner.close()

    def try_seeds(self, job: tuple[range, int]) -> Batch:
        seeds, hash_seed = job
        began, trials = time.monotonic(), []
        for seed, trial in zip(seeds, self.fast.judge(self.fast.make(seeds), hash_seed)):
            if trial.verdict is not Verdict.AC or self.search.is_cross_checked(seed):
                trial = self.confirmed(seed, trial, hash_seed)
            trials.append(trial)
            if trial.verdict is not Verdict.AC:
                break
        stages = self.fast.stages.items()
        unfit = {role for role, stage in stages if isinstance(stage, WarmStage) and stage.unfit}
        return Batch(trials, time.monotonic() - began, unfit)

    def confirmed(self, seed: int, trial: Trial, hash_seed: int) -> Trial:
        """Repeat a case in fresh processes, and return what they found."""
        warm = self.search.warm
        was_fresh = trial.run.exceeded  # only a fresh process is found to pass a limit
        if not warm or (was_fresh and trial.verdict is Verdict.FAIL):
            return trial
        if Role.GENERATOR in warm or not trial.data:
            [made] = self.fresh.make([seed])
        else:  # a generator that cannot repeat itself must not be asked to
            [made] = self.fresh.complete([trial.data])
        if was_fresh and isinstance(made, Case) and made == trial.case:
            return trial
        [again] = self.fresh.judge([made], hash_seed)
        if trial.conversation is not None and again.case == trial.case:
            return trial if trial.verdict is not Verdict.AC else again  # both were fresh
        differences = {
            Role.GENERATOR: again.data != trial.data,
            Role.BRUTE: again.expected != trial.expected,
            Role.SOLUTION: again.run.code != trial.run.code
            or (again.run.stdout != trial.run.stdout and not again.run.exceeded),
            Role.CHECKER: again.verdict is not trial.verdict,
        }
        both_fail = Verdict.AC not in (trial.verdict, again.verdict)
        role = next((role for role, differs in differences.items() if differs), None)
        if role in warm and (not both_fail or role in (Role.GENERATOR, Role.BRUTE)):
            raise DisagreementError(role)
        # A failure in a fresh process stands, even if the script does not fail every time.
        stands = role is Role.SOLUTION and trial.verdict is not Verdict.FAIL
        return trial if again.verdict is Verdict.AC and stands else again


def run_search(
    search: Search, jobs: int, note: Callable[[str], None], progress: Callable[[int], None]
) -> None:
    """Fill in the search's outcome. The first failing seed wins, whatever `jobs` is."""
    for role, program in search.target.programs.items():
        if search.target.can_be_warm(role):
            search.warm.add(role)
        elif not program.python:
            note(f"the {role.noun} is not Python, so each case starts it as a fresh process")
    while True:
        try:
            _search_once(search, jobs, note, progress)
            break
        except DisagreementError as error:
            [role] = error.args
            search.warm.remove(role)
            search.cases, search.survey = 0, Survey()
            note(
                f"the {role.noun} behaves differently in a warm worker and in a fresh process; "
                "starting again with fresh processes for it, which is slower"
            )
    verdict = search.failure.verdict if search.failure else Verdict.AC
    if verdict is Verdict.RAN:
        assert search.failure
        raise UserError(f"RAN: {search.failure.message}; a brute force (--brute) gives answers")
    if verdict is not Verdict.FAIL:
        silent = search.survey.empty_pass(search.target, search.last_seed + 1)
        search.failure = silent or search.failure


def _search_once(
    search: Search, jobs: int, note: Callable[[str], None], progress: Callable[[int], None]
) -> None:
    began, size = time.monotonic(), 1
    unfit: set[Role] = set()

    def batches() -> Iterator[tuple[range, int]]:
        for seeds, hash_seed in blocks(search.first_seed, search.count):
            while seeds:
                cut = size if len(seeds) > 2 * size else len(seeds)  # a block to one worker
                batch, seeds = seeds[:cut], seeds[cut:]
                yield batch, hash_seed

    with Pool(jobs, lambda runner: Tester(runner, search)) as pool:
        for batch in pool.map(Tester.try_seeds, batches(), ahead=2):
            for trial in batch.trials:
                search.survey.add(trial.case)
                search.quiet_death = search.quiet_death or trial.run.quiet_death
            search.cases += len(batch.trials)
            progress(search.cases)
            for role in sorted(batch.unfit - unfit):
                note(f"the {role.noun} cannot run in a warm worker; using fresh processes for it")
            unfit |= batch.unfit
            if batch.trials[-1].verdict is not Verdict.AC:
                search.failure = batch.trials[-1]
                return
            if search.seconds and time.monotonic() - began > search.seconds:
                return
            if len(batch.trials) * 2 >= size or batch.seconds > BATCH_SECONDS:
                fitting = int(len(batch.trials) * BATCH_SECONDS / max(batch.seconds, 1e-6))
                size = max(1, size // 2, min(fitting, 4 * size, LARGEST_BATCH))
