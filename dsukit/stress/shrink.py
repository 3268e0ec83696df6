"""The second half of `stress`: looks for a smaller input that fails in the same way.

Inputs are never edited. The generator is run again with other draws, so every candidate is an
input that it could have printed.
"""

import random
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import combinations, islice

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.many_tests import Bundle, Test
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target
from dsukit.process.runner import Run, Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage
from dsukit.stress import tape_edits

SECONDS = 15  # shrinking stops by itself long before this, unless the programs are slow
# Each step towards a smaller TLE costs a time limit. So the steps are taken under a short one, and
# only the result is held to the real one.
TLE_SECONDS, SHORT_LIMIT = 4, 0.3
BATCH = 32
FURTHER_SEEDS = 300
RANDOM_TRIES = 800


def size_of(data: bytes) -> tuple[int, int, int]:
    return data.count(b"\n"), len(data.split()), len(data)


class Shrinker:
    def __init__(
        self, fast: Pipeline, seed: int, failure: Trial, progress: Callable[[Trial], None]
    ) -> None:
        self.fast, self.seed, self.progress = fast, seed, progress
        self.history = [failure]  # ever smaller
        self.draws: tape_edits.Draws = []
        self.framed: Callable[[bytes], bytes] = bytes  # makes an input of what the generator prints
        self.passing: set[bytes] = set()
        self.deadline = time.monotonic() + (
            TLE_SECONDS if failure.verdict is Verdict.TLE else SECONDS
        )

    def _key(self, data: bytes, draws: tape_edits.Draws) -> tuple[int, ...]:
        return *size_of(data), len(draws), sum(value for value, _ in draws)

    def improve(self, generator: Stage, requests: Iterable[Request]) -> int | None:
        """Try the requests until one gives a smaller failure. Return how many came before it."""
        requests, tried = iter(requests), 0
        while time.monotonic() < self.deadline:
            batch = list(islice(requests, BATCH))
            if not batch:
                break
            if self._adopt_best(generator.run_all(batch)):
                return tried
            tried += len(batch)
        return None

    def _adopt_best(self, runs: Iterable[Run]) -> bool:
        best = self.history[-1]
        to_beat = self._key(best.data, self.draws)
        candidates: dict[bytes, tape_edits.Draws] = {}
        for run in runs:
            usable = not run.fault and (run.draws or not self.draws)
            if usable and (data := self.framed(run.stdout)) not in self.passing:
                draws = run.draws or []
                if self._key(data, draws) < to_beat:
                    candidates.setdefault(data, draws)
        if adopted := self._adopt(sorted(candidates, key=lambda d: self._key(d, candidates[d]))):
            self.draws = candidates[self.history[-1].data]
        return adopted

    def _adopt(self, inputs: list[bytes]) -> bool:
        """Go on from the first of these inputs that fails in the same way."""
        best = self.history[-1]
        for trial in self.fast.judge(self.fast.complete(inputs), best.hash_seed):
            if trial.verdict is best.verdict:
                self.history.append(trial)
                self.progress(trial)
                return True
            self.passing.add(trial.data)
            if time.monotonic() > self.deadline:
                break
        return False

    def by_generator(self, taped: Stage | None, tape: list[int] | None = None) -> None:
        self.draws = []
        if not taped or not self.by_draws(taped, tape):
            self.by_seeds()

    def by_tests(self, taped: Stage | None) -> None:
        """Keep the fewest of an input's tests, and shrink each while the others stay."""
        tapes: dict[Test, list[int]] = {}
        before = 0
        while before < len(self.history) and time.monotonic() < self.deadline:
            before, tests = len(self.history), self._tests()
            sizes = sorted({1, 2, len(tests) - 1} & set(range(1, len(tests))))
            if any(self._adopt([*map(Bundle, combinations(tests, size))]) for size in sizes):
                continue
            for i, test in enumerate(tests):
                self.seed, self.framed = test.seed, partial(_with_test, self._tests(), i)
                self.by_generator(taped, tapes.get(test))
                tapes[self._tests()[i]] = [value for value, _ in self.draws]

    def _tests(self) -> list[Test]:
        data = self.history[-1].data
        assert isinstance(data, Bundle)
        return data.tests

    def by_draws(self, taped: Stage, tape: list[int] | None) -> bool:
        """Shrink the generator's draws. False if they do not account for the input."""
        [recorded] = taped.run_all([self.fast.seeded(self.seed, tape)])
        if not recorded.draws or self.framed(recorded.stdout) != self.history[-1].data:
            return False
        self.draws = recorded.draws

        def draws_used(tapes: list[list[int]]) -> list[int]:
            runs = taped.run_all([self.fast.seeded(self.seed, tape) for tape in tapes])
            return [len(run.draws or self.draws) for run in runs]

        def requests(edit: Callable[..., Iterator[list[int]]], *more: object) -> Iterator[Request]:
            return (self.fast.seeded(self.seed, tape) for tape in edit(self.draws, *more))

        rng = random.Random(self.seed)
        edits: list[tuple] = [
            (tape_edits.without_items, draws_used),
            (tape_edits.lowered,),
            (tape_edits.renamed,),
            (tape_edits.without_runs,),
        ]
        if self.history[0].verdict is Verdict.TLE:
            edits.insert(0, (tape_edits.zeroed,))
        while True:
            before = len(self.history)
            for edit in edits:
                done = 0  # after a gain, go on from about the same place
                while (
                    tried := self.improve(taped, islice(requests(*edit), done, None))
                ) is not None:
                    done += tried
            if len(self.history) == before:
                tapes = islice(tape_edits.mutated(self.draws, rng), RANDOM_TRIES)
                if (
                    self.improve(taped, (self.fast.seeded(rng.getrandbits(31), t) for t in tapes))
                    is None
                ):
                    return True

    def by_seeds(self) -> None:
        """Keep the smallest failure among further seeds."""
        generator = self.fast.stages[Role.GENERATOR]
        count = FURTHER_SEEDS * (20 if isinstance(generator, WarmStage) else 1)
        requests = (self.fast.seeded(self.seed + i) for i in range(1, count))
        while self.improve(generator, requests) is not None:
            pass


def shrink(
    target: Target,
    warm: Collection[Role],
    seed: int,
    failure: Trial,
    progress: Callable[[Trial], None],
) -> Trial:
    """Return the smallest failure found that fresh processes confirm."""
    with closing(Runner()) as runner:
        with closing(Pipeline(runner, target, warm)) as fast:
            if failure.verdict is Verdict.TLE:
                _hurry(fast.stages[Role.SOLUTION])
            shrinker = Shrinker(fast, seed, failure, progress)
            generator = fast.stages[Role.GENERATOR]
            taped = WarmStage(runner, generator.program, generator.role, generator.limits, True)
            with closing(taped):
                method = (
                    shrinker.by_tests if isinstance(failure.data, Bundle) else shrinker.by_generator
                )
                method(taped if Role.GENERATOR in warm else None)
        fresh = Pipeline(runner, target)
        inputs = dict.fromkeys(trial.data for trial in shrinker.history[:0:-1])
        inputs.pop(failure.data, None)
        deadline = time.monotonic() + SECONDS
        for data in islice(inputs, 20):
            [confirmed] = fresh.judge(fresh.complete([data]), failure.hash_seed)
            if confirmed.verdict is failure.verdict:
                return confirmed
            if time.monotonic() > deadline:
                break
        return failure


def _with_test(tests: list[Test], i: int, text: bytes) -> bytes:
    return Bundle([*tests[:i], Test(tests[i].seed, text), *tests[i + 1 :]])


def _hurry(solution: Stage) -> None:
    solution.limits = replace(solution.limits, seconds=min(solution.limits.seconds, SHORT_LIMIT))
    if isinstance(solution, WarmStage):
        solution.hasty = True
