"""The second half of `stress`: looks for a smaller input that fails with the same verdict.

Inputs are never edited. The generator is run again with other random draws, so every candidate is
an input that it could have printed. `tape_edits` says what draws and tapes are.
"""

import random
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import combinations, islice
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.many_tests import Bundle, Test
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target
from dsukit.process.runner import Run, Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage
from dsukit.stress import tape_edits
from dsukit.stress.tape_edits import Draws, Tape

SHRINK_SECONDS = 15  # Shrinking stops by itself long before this, unless the programs are slow.
# Each step toward a smaller TLE costs a whole time limit. So the steps are taken under a short
# limit, and only the result is held to the real one.
TLE_SHRINK_SECONDS = 4
SHORT_TIME_LIMIT = 0.3

CONFIRM_SECONDS = 15
MAX_CONFIRMATIONS = 20  # how many of the smallest failures may be repeated in fresh processes

BATCH_SIZE = 32  # This many candidates are generated together, and judged from the smallest up.
RANDOM_EDITS = 800  # how many are tried when no systematic edit helps
# How many other seeds are tried if the draws cannot be edited. A warm generator is much quicker.
SEEDS_FOR_FRESH_GENERATOR = 300
SEEDS_FOR_WARM_GENERATOR = 6000

Edit = Callable[[Draws], Iterator[Tape]]


class Size(NamedTuple):
    """How large a candidate is. Sizes are compared field by field, in this order."""

    lines: int
    words: int
    characters: int
    # Simpler draws count as progress even if the input is no shorter: they lead to further gains.
    draw_count: int
    draw_sum: int


def _size_of(data: bytes, draws: Draws) -> Size:
    return Size(
        lines=data.count(b"\n"),
        words=len(data.split()),
        characters=len(data),
        draw_count=len(draws),
        draw_sum=sum(value for value, _ in draws),
    )


def shrink(
    target: Target,
    warm: Collection[Role],
    seed: int,
    failure: Trial,
    progress: Callable[[Trial], None],
) -> Trial:
    """Return the smallest failure found that fresh processes confirm, or else `failure` itself.

    `seed` is the seed that gave the failure, and `warm` holds the roles that may run in warm
    workers. `progress` is called with each smaller failure as it is found.
    """
    with closing(Runner()) as runner:
        with (
            closing(Pipeline(runner, target, warm)) as pipeline,
            closing(_recording_stage(runner, pipeline.stages[Role.GENERATOR])) as recorder,
        ):
            if failure.verdict is Verdict.TLE:
                _shorten_time_limit(pipeline.stages[Role.SOLUTION])
            # Draws can be recorded only in a warm worker.
            usable_recorder = recorder if Role.GENERATOR in warm else None
            shrinker = Shrinker(pipeline, usable_recorder, failure, progress)
            if isinstance(failure.data, Bundle):
                shrinker.shrink_many_tests()
            else:
                shrinker.shrink_test(seed)
        return _smallest_confirmed(Pipeline(runner, target), failure, shrinker.improvements)


def _recording_stage(runner: Runner, generator: Stage) -> WarmStage:
    """Return a second stage for the generator, which replays tapes and records the draws."""
    return WarmStage(runner, generator.program, generator.role, generator.limits, taped=True)


def _shorten_time_limit(solution: Stage) -> None:
    """Make the solution's stage give up early, so that each TLE costs little time."""
    seconds = min(solution.limits.seconds, SHORT_TIME_LIMIT)
    solution.limits = replace(solution.limits, seconds=seconds)
    if isinstance(solution, WarmStage):
        solution.trusts_timeouts = True


def _smallest_confirmed(fresh: Pipeline, failure: Trial, improvements: list[Trial]) -> Trial:
    """Repeat the improvements in fresh processes and under the real limits, the smallest first.

    Return the first that gets the verdict of `failure`, or `failure` itself if none does.
    """
    # One input may be there several times, with ever simpler draws.
    distinct_inputs = dict.fromkeys(trial.data for trial in reversed(improvements))
    inputs = [data for data in distinct_inputs if data != failure.data]
    deadline = time.monotonic() + CONFIRM_SECONDS
    for data in inputs[:MAX_CONFIRMATIONS]:
        [trial] = fresh.judge(fresh.complete([data]), failure.hash_seed)
        if trial.verdict is failure.verdict:
            return trial
        if time.monotonic() > deadline:
            break
    return failure


class Shrinker:
    """A greedy search: it adopts any smaller input with the same verdict, and goes on from there.

    Attributes:
        best: the smallest failure so far.
        improvements: each failure that was adopted, in order, so the smallest is the last.
    """

    def __init__(
        self,
        pipeline: Pipeline,
        recorder: Stage | None,
        failure: Trial,
        progress: Callable[[Trial], None],
    ) -> None:
        """`recorder` runs the generator on tapes. It is None if the generator cannot be run so."""
        self.best = failure
        self.improvements: list[Trial] = []
        self._pipeline = pipeline
        self._recorder = recorder
        self._progress = progress
        self._rejected: set[bytes] = set()  # inputs that were judged and got another verdict
        seconds = TLE_SHRINK_SECONDS if failure.verdict is Verdict.TLE else SHRINK_SECONDS
        self._deadline = time.monotonic() + seconds

        # The draws behind the test that is being shrunk. It is empty if they are not known.
        self._draws: Draws = []
        # Turns what the generator prints into a whole input. With many tests, it adds the others.
        self._to_input: Callable[[bytes], bytes] = lambda text: text

    def shrink_many_tests(self) -> None:
        """Shrink an input of many tests: drop all that can go, and shrink each of the others."""
        # The seed of a test that has been shrunk no longer gives that test, but its tape does.
        tapes: dict[Test, Tape] = {}
        while self._has_time():
            if self._drop_tests():
                continue
            best_before = self.best
            for index, test in enumerate(self._tests()):
                self._to_input = partial(_with_test_text, self._tests(), index)
                self.shrink_test(test.seed, tapes.get(test))
                shrunk_test = self._tests()[index]
                tapes[shrunk_test] = tape_edits.tape_of(self._draws)
            if self.best is best_before:
                return

    def shrink_test(self, seed: int, tape: Tape | None = None) -> None:
        """Shrink the test that the generator prints for this seed and tape.

        Its draws are edited if they can be recorded. Otherwise further seeds are tried.
        """
        self._draws = []
        if self._recorder is not None:
            self._draws = self._record_draws(self._recorder, seed, tape)
            if self._draws:
                self._edit_draws(self._recorder, seed)
                return
        self._try_further_seeds(seed)

    def _has_time(self) -> bool:
        return time.monotonic() < self._deadline

    def _tests(self) -> list[Test]:
        """Return the tests in the best input, which must be an input of many tests."""
        assert isinstance(self.best.data, Bundle)
        return self.best.data.tests

    def _drop_tests(self) -> bool:
        """Try to keep only one test, only two, or all but one. Return whether that worked."""
        tests = self._tests()
        for kept_count in sorted({1, 2, len(tests) - 1}):
            if 0 < kept_count < len(tests):
                inputs: list[bytes] = [Bundle(kept) for kept in combinations(tests, kept_count)]
                if self._adopt_first_failing(inputs):
                    return True
        return False

    def _record_draws(self, recorder: Stage, seed: int, tape: Tape | None) -> Draws:
        """Return the draws behind the test, or an empty list if they do not give the best input."""
        [run] = recorder.run_all([self._pipeline.request_for_seed(seed, tape)])
        if run.draws and self._to_input(run.stdout) == self.best.data:
            return run.draws
        return []

    def _edit_draws(self, recorder: Stage, seed: int) -> None:
        """Try systematic edits, and random ones when those gain nothing, until neither gains."""

        def count_draws(tapes: list[Tape]) -> list[int]:
            runs = recorder.run_all([self._pipeline.request_for_seed(seed, tape) for tape in tapes])
            # A run that recorded nothing must not pass for one that drew less.
            return [len(run.draws or self._draws) for run in runs]

        edits: list[Edit] = [
            partial(tape_edits.delete_items, count_draws=count_draws),
            tape_edits.lower_one_draw,
            tape_edits.swap_values,
            tape_edits.delete_neighbors,
        ]
        if self.best.verdict is Verdict.TLE:
            edits.insert(0, tape_edits.zero_tail)

        rng = random.Random(seed)
        while True:
            best_before = self.best
            for edit in edits:
                self._exhaust_edit(recorder, seed, edit)
            if self.best is best_before:
                self._try_random_edits(recorder, rng)
            if self.best is best_before:
                return

    def _exhaust_edit(self, recorder: Stage, seed: int, edit: Edit) -> None:
        """Go once through the tapes of one edit, and adopt each gain on the way."""
        # A gain changes the draws, so the edit must start anew. It then skips as many tapes as
        # were tried in vain, and so goes on from about the same place.
        skipped = 0
        while True:
            tapes = islice(edit(self._draws), skipped, None)
            requests = (self._pipeline.request_for_seed(seed, tape) for tape in tapes)
            tried_in_vain = self._try_until_gain(recorder, requests)
            if tried_in_vain is None:
                return
            skipped += tried_in_vain

    def _try_random_edits(self, recorder: Stage, rng: random.Random) -> None:
        """Try random edits until one gains. Each has a new seed for the draws after its tape."""
        tapes = islice(tape_edits.mutate(self._draws, rng), RANDOM_EDITS)
        requests = (self._pipeline.request_for_seed(rng.getrandbits(31), tape) for tape in tapes)
        self._try_until_gain(recorder, requests)

    def _try_further_seeds(self, seed: int) -> None:
        """Keep the smallest failure among the seeds that follow this one."""
        generator = self._pipeline.stages[Role.GENERATOR]
        is_warm = isinstance(generator, WarmStage)
        count = SEEDS_FOR_WARM_GENERATOR if is_warm else SEEDS_FOR_FRESH_GENERATOR
        requests = (
            self._pipeline.request_for_seed(other) for other in range(seed + 1, seed + count)
        )
        while self._try_until_gain(generator, requests) is not None:
            pass  # Each call goes on in `requests` where the one before stopped.

    def _try_until_gain(self, generator: Stage, requests: Iterator[Request]) -> int | None:
        """Run the generator on batches of the requests, until one gives a smaller failure.

        Return the number of requests in the batches before that one. Return None if the requests
        or the time run out first.
        """
        tried_in_vain = 0
        while self._has_time():
            batch = list(islice(requests, BATCH_SIZE))
            if not batch:
                break
            if self._adopt_smallest_failing(generator.run_all(batch)):
                return tried_in_vain
            tried_in_vain += len(batch)
        return None

    def _adopt_smallest_failing(self, generator_runs: Iterable[Run]) -> bool:
        """Adopt the smallest of these inputs that beats the best and fails. True if one did."""
        size_to_beat = _size_of(self.best.data, self._draws)
        draws_of: dict[bytes, Draws] = {}  # by candidate input
        for run in generator_runs:
            draws = run.draws or []
            lost_its_draws = self._draws and not draws  # It could not be edited any further.
            if run.fault or lost_its_draws:
                continue
            data = self._to_input(run.stdout)
            if data not in self._rejected and _size_of(data, draws) < size_to_beat:
                draws_of.setdefault(data, draws)

        smallest_first = sorted(draws_of, key=lambda data: _size_of(data, draws_of[data]))
        if not self._adopt_first_failing(smallest_first):
            return False
        self._draws = draws_of[self.best.data]
        return True

    def _adopt_first_failing(self, inputs: list[bytes]) -> bool:
        """Make the first input that gets the same verdict the best. Return whether one did."""
        cases = self._pipeline.complete(inputs)
        for trial in self._pipeline.judge(cases, self.best.hash_seed):
            if trial.verdict is self.best.verdict:
                self.best = trial
                self.improvements.append(trial)
                self._progress(trial)
                return True
            self._rejected.add(trial.data)
            if not self._has_time():
                break
        return False


def _with_test_text(tests: list[Test], index: int, text: bytes) -> bytes:
    """Return an input of these tests, in which the one at `index` has this text instead."""
    new_tests = list(tests)
    new_tests[index] = Test(tests[index].seed, text)
    return Bundle(new_tests)
