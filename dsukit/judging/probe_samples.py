"""Chooses the few cases on which a checker or an interactor is probed.

A sound checker may accept anything on some cases, such as those whose answer is "impossible". So
the chosen cases have different answers, and random ones follow the stored ones.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.judging.checkers import MADE_UP_ANSWER
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.probe import DIGIT, Sample
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case, CaseFile, given_cases
from dsukit.problems.settings import Settings
from dsukit.process.runner import Runner

CASES_PER_SOURCE = 3
SEEDS = range(1, 11)
ANSWER_START_BYTES = 200  # stored answers are told apart by this much of their start

CaseWithSettings = tuple[Case, Settings]


def probe_samples(runner: Runner, target: Target, cases: Path | None) -> Iterator[Sample]:
    """Yield a few samples, each loaded or generated only when it is asked for.

    `cases` is what --cases gave.
    """
    sources = [_stored_cases(target, None), _random_cases(runner, target)]
    if cases:
        sources.insert(0, _stored_cases(target, cases))
    seen: set[bytes] = set()
    chosen = chain(*(islice(_unseen(source, seen), CASES_PER_SOURCE) for source in sources))

    first = None
    for case, settings in chosen:
        sample = Sample(case.data, case.expected or b"", settings)
        if first is None:
            first = sample
            if not sample.answer.strip():  # a checker that only compares needs something to go by
                yield sample._replace(answer=MADE_UP_ANSWER)
        yield sample
    if first and first.answer.strip():  # every answer so far may have been "impossible"
        yield first._replace(answer=MADE_UP_ANSWER)


def _unseen(cases: Iterator[CaseWithSettings], seen: set[bytes]) -> Iterator[CaseWithSettings]:
    """Yield the cases with a new answer, or, of those that have none, with a new input."""
    for case, settings in cases:
        key = case.data if case.expected is None else case.expected.strip()
        if key not in seen:
            seen.add(key)
            yield case, settings


def _stored_cases(target: Target, place: Path | None) -> Iterator[CaseWithSettings]:
    """Yield the cases at a place, or else the target's own, the most telling first."""
    # A file that cannot be read is reported when it is judged, if it ever is.
    with suppress(UserError, OSError):
        files = given_cases(place) if place else target.layout.case_files(quiet=True)
        smallest_by_answer: dict[bytes, CaseFile] = {}
        without_answer = []
        for file in sorted(files, key=lambda file: file.input_path.stat().st_size):
            if file.answer_path:
                with file.answer_path.open("rb") as answer:
                    smallest_by_answer.setdefault(answer.read(ANSWER_START_BYTES), file)
            else:
                without_answer.append(file)

        # An answer with a number in it is seldom the one that says that there is no solution.
        starts = sorted(smallest_by_answer, key=lambda start: not DIGIT.search(start))
        for file in [*(smallest_by_answer[start] for start in starts), *without_answer]:
            with suppress(UserError, OSError):
                yield file.load(), target.for_case(file).settings


def _random_cases(runner: Runner, target: Target) -> Iterator[CaseWithSettings]:
    """Yield the random cases of a few fixed seeds, leaving out those on which a helper breaks."""
    if target.why_no_random_cases():
        return
    for seed in SEEDS:
        [made] = Pipeline(runner, target).make([seed])
        if isinstance(made, Case):
            yield made, target.settings
        elif made.run.exceeded:
            return  # each further seed could take as long
