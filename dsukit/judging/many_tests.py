"""Inputs for the setting `many_tests`: a count, and then that many tests from the generator."""

import random
from collections.abc import Sequence
from typing import NamedTuple, Self

MOST_TESTS = 8  # in one random input


class Test(NamedTuple):
    """What the generator printed for one seed."""

    seed: int
    text: bytes


class Bundle(bytes):
    """The bytes of an input, which also keep the tests that they were joined from.

    A bundle goes wherever an input does, and the shrinker can still take it apart.
    """

    tests: list[Test]

    def __new__(cls, tests: Sequence[Test]) -> Self:
        count_line = b"%d\n" % len(tests)
        bundle = super().__new__(cls, count_line + b"".join(test.text for test in tests))
        bundle.tests = list(tests)
        return bundle


def seeds_in(seed: int) -> range:
    """Return the seeds of the tests in the input of a seed. No two inputs share a test's seed."""
    first = seed * MOST_TESTS
    count = random.Random(seed).randint(1, MOST_TESTS)
    return range(first, first + count)
