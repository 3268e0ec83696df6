"""Sorts indices by their values, in the way that is fastest on this interpreter.

>>> argsort([30, 10, 2.5, 10])
[2, 1, 3, 0]

PyPy sorts machine integers many times faster than it sorts with a key. So there, an integer value
and its index are packed into one number, value * n + index, if all those fit in a machine word.

The sort is stable, and costs O(n log n).
"""

from __future__ import annotations

import sys

from .weights import all_integers


def argsort(values: list) -> list[int]:
    """Return the indices of the values, from the smallest value to the largest. O(n log n).

    Equal values keep their order. Raise ValueError if a value is nan.
    """
    n = len(values)
    are_integers = all_integers(values)  # This also refuses nan, so every interpreter calls it.
    if are_integers and sys.implementation.name == "pypy":
        largest = max(map(abs, values), default=0)
        if largest < 2**62 // (n + 1):
            packed = sorted([values[i] * n + i for i in range(n)])
            return [number % n for number in packed]
    return sorted(range(n), key=values.__getitem__)
