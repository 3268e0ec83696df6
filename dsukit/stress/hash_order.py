"""Varies the solution's hash seed, PYTHONHASHSEED.

The hash seed decides the order of a set of strings. It normally changes from process to process,
so a solution that depends on that order fails only now and then.
"""

from collections.abc import Iterator
from contextlib import closing
from itertools import chain, repeat
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target
from dsukit.process.runner import Runner

HASH_SEED_COUNT = 2**32  # PYTHONHASHSEED must be below this.
FIRST_BLOCK_SIZES = [6] * 6 + [40] * 6 + [200] * 8
LATER_BLOCK_SIZE = 2000

# If half of all hash seeds pass, this many tries miss them all once in 4096 times.
MAX_OTHER_HASH_SEEDS = 12
SECONDS_FOR_OTHER_HASH_SEEDS = 4  # A slow script gets fewer tries, so that they fit in this time.
CONFIRMATIONS = 4  # A script that fails at random seldom passes and fails on cue this often.


class SeedBlock(NamedTuple):
    """Consecutive seeds for the generator, and the hash seed under which their cases are solved."""

    seeds: range
    hash_seed: int


def seed_blocks(first_seed: int, count: int | None) -> Iterator[SeedBlock]:
    """Cut `count` seeds, or seeds without end, into blocks that each have their own hash seed.

    A new hash seed needs a new worker. So the blocks grow: even a short search sees many orders,
    and a long one spends little time on starting workers.
    """
    start = first_seed
    for size in chain(FIRST_BLOCK_SIZES, repeat(LATER_BLOCK_SIZE)):
        end = start + size
        if count is not None:
            end = min(end, first_seed + count)
        if start == end:
            return
        yield SeedBlock(range(start, end), hash_seed=start % HASH_SEED_COUNT)
        start = end


def find_passing_hash_seed(target: Target, failure: Trial) -> int | None:
    """Return a hash seed under which the failing case passes, or None if none is found.

    One is returned only if the hash seed reliably decides between passing and failing.
    """
    if failure.hash_seed is None or failure.run.exceeded or not target.solution.python:
        return None
    seconds_per_try = max(failure.run.seconds, 0.01)
    tries = min(MAX_OTHER_HASH_SEEDS, int(SECONDS_FOR_OTHER_HASH_SEEDS / seconds_per_try))

    with closing(Runner()) as runner:
        fresh = Pipeline(runner, target)

        def passes(hash_seed: int | None) -> bool:
            [trial] = fresh.judge([failure.case], hash_seed)
            return trial.verdict is Verdict.AC

        passing_seed = next((seed for seed in range(1, tries + 1) if passes(seed)), None)
        if passing_seed is None:
            return None
        for _ in range(CONFIRMATIONS):
            if not passes(passing_seed) or passes(failure.hash_seed):
                return None
        return passing_seed
