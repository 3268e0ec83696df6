"""The first half of `stress`: tries seed after seed, in parallel, until a case fails."""

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from dsukit.base.errors import UserError
from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.survey import Survey
from dsukit.judging.targets import Target
from dsukit.process.pool import Pool
from dsukit.process.runner import Runner
from dsukit.running.stage import Role
from dsukit.stress.hash_order import SeedBlock, seed_blocks
from dsukit.stress.tester import BatchResult, DisagreementError, Tester

# A batch should take about this long: long enough to be worth handing to a thread, and short
# enough that the search ends soon after a failure.
BATCH_SECONDS = 0.15
MAX_BATCH_SIZE = 500
MAX_BATCH_GROWTH = 4  # A batch is at most this many times as large as the one before.

# These cases, counted from 1, are repeated in fresh processes even if they pass.
EARLY_CROSS_CHECKS = (2, 10, 100, 1000)
CROSS_CHECK_INTERVAL = 4000


@dataclass
class Search:
    """What to search for, and how far the search has come. `run_search` fills in the latter.

    Attributes:
        target: the solution, with its helpers and settings.
        first_seed: the seed of the first case. Each further case has the next seed.
        count: stop after this many cases, if given.
        seconds: stop after this time, if given.
        warm: the roles whose programs run in warm workers.
        cases: the number of cases tried, including one that failed.
        survey: statistics on those cases, which tell whether a pass means much.
        survived_error: the first error that left the exit code at 0, such as a thread's, or "".
        failure: the first trial that did not pass.
    """

    target: Target
    first_seed: int
    count: int | None
    seconds: float | None
    warm: set[Role] = field(default_factory=set)
    cases: int = 0
    survey: Survey = field(default_factory=Survey)
    survived_error: str = ""
    failure: Trial | None = None

    @property
    def last_seed(self) -> int:
        """The seed of the last case that was tried. After a failure, it is the failing seed."""
        return self.first_seed + self.cases - 1

    def warnings(self) -> list[str]:
        """Return the reasons to distrust a search that found no failure."""
        if self.failure:
            return []
        warnings = []
        survey_warning = self.survey.warning()
        if survey_warning:
            warnings.append(survey_warning)
        if self.survived_error:
            warnings.append(f"{self.survived_error}, though the output was right")
        return warnings

    def is_cross_checked(self, seed: int) -> bool:
        """Return whether this seed's case is repeated in fresh processes even if it passes."""
        number = seed - self.first_seed + 1
        is_last = number == self.count
        return is_last or number in EARLY_CROSS_CHECKS or number % CROSS_CHECK_INTERVAL == 0

    def record(self, trials: list[Trial]) -> None:
        """Count the trials of the next seeds. Only the last of them may be a failure."""
        for trial in trials:
            self.survey.add(trial.case)
            if not self.survived_error:
                self.survived_error = trial.run.survived_error
        self.cases += len(trials)
        if trials[-1].verdict is not Verdict.AC:
            self.failure = trials[-1]


class Batcher:
    """Cuts blocks of seeds into batches, and adapts their size to how fast the cases run."""

    def __init__(self) -> None:
        self.size = 1

    def batches(self, blocks: Iterable[SeedBlock]) -> Iterator[SeedBlock]:
        """Yield the blocks in pieces. Each is cut when it is asked for, at the size by then."""
        for seeds, hash_seed in blocks:
            # The last piece may have twice the size. So a small block goes whole to one thread,
            # and only that thread has to start a worker for its hash seed.
            while len(seeds) > 2 * self.size:
                batch, seeds = seeds[: self.size], seeds[self.size :]
                yield SeedBlock(batch, hash_seed)
            yield SeedBlock(seeds, hash_seed)

    def adapt(self, result: BatchResult) -> None:
        """Move the size toward the number of cases that take BATCH_SECONDS."""
        case_count = len(result.trials)
        if 2 * case_count < self.size and result.seconds <= BATCH_SECONDS:
            return  # A small batch that was quick says little about batches of the present size.
        ideal = int(case_count * BATCH_SECONDS / max(result.seconds, 1e-6))
        smallest = max(1, self.size // 2)
        largest = min(MAX_BATCH_GROWTH * self.size, MAX_BATCH_SIZE)
        self.size = max(smallest, min(ideal, largest))


def run_search(
    search: Search, jobs: int, note: Callable[[str], None], progress: Callable[[int], None]
) -> None:
    """Run the search in `jobs` threads, and fill in its outcome.

    The first failing seed is the one reported, whatever `jobs` is. `note` is called with messages
    for the user, and `progress` with the number of cases so far. Raise UserError if nothing can
    tell whether an output is right.
    """
    for role, program in search.target.programs.items():
        if search.target.can_be_warm(role):
            search.warm.add(role)
        elif not program.python:
            note(f"the {role.noun} is not Python, so each case starts it as a fresh process")

    # Each restart takes a role out of the warm workers, so there are only a few.
    while True:
        try:
            _search_from_first_seed(search, jobs, note, progress)
            break
        except DisagreementError as error:
            search.warm.remove(error.role)
            search.cases = 0
            search.survey = Survey()
            note(
                f"the {error.role.noun} behaves differently when one process runs it for many "
                "cases. The search starts again with fresh processes for it, which is slower."
            )

    if search.failure and search.failure.verdict is Verdict.RAN:
        advice = "to get the right answers, pass a brute force with --brute FILE"
        if search.failure.score:
            advice = "stress needs a checker that accepts or rejects"
        raise UserError(f"RAN: {search.failure.message}; {advice}")
    if search.failure and search.failure.verdict is Verdict.FAIL:
        return
    # A brute force that never prints anything makes a pass and a failure equally meaningless.
    silent_brute_failure = search.survey.fail_if_all_empty(search.target, search.last_seed + 1)
    if silent_brute_failure:
        search.failure = silent_brute_failure


def _search_from_first_seed(
    search: Search, jobs: int, note: Callable[[str], None], progress: Callable[[int], None]
) -> None:
    """Try the seeds in order until a case fails, or the count or the time is used up."""

    def make_tester(runner: Runner) -> Tester:
        return Tester(runner, search.target, search.warm, search.is_cross_checked)

    began = time.monotonic()
    batcher = Batcher()
    batches = batcher.batches(seed_blocks(search.first_seed, search.count))
    noted_roles: set[Role] = set()
    with Pool(jobs, make_tester) as pool:
        # Few batches are handed out ahead, so that a new size soon takes effect.
        for result in pool.map(Tester.try_seeds, batches, ahead=2):
            search.record(result.trials)
            progress(search.cases)
            for role in sorted(result.unfit_roles - noted_roles):
                note(
                    f"one process cannot run the {role.noun} for many cases. "
                    "The search goes on with fresh processes for it, which is slower."
                )
                noted_roles.add(role)

            is_out_of_time = search.seconds and time.monotonic() - began > search.seconds
            if search.failure or is_out_of_time:
                return
            batcher.adapt(result)
