"""Inputs that are a count, and then that many tests from the generator."""

import random
from collections.abc import Sequence
from typing import NamedTuple, Self

MOST = 8  # tests in a random input


class Test(NamedTuple):
    seed: int
    text: bytes


class Bundle(bytes):
    """An input that knows its tests."""

    tests: list[Test]

    def __new__(cls, tests: Sequence[Test]) -> Self:
        bundle = super().__new__(cls, b"%d\n" % len(tests) + b"".join(test.text for test in tests))
        bundle.tests = list(tests)
        return bundle


def seeds_in(seed: int) -> range:
    """Return the seeds of the tests in the input of a seed."""
    return range(seed * MOST, seed * MOST + random.Random(seed).randint(1, MOST))
