"""Sorts indices by their values, in the way that is fastest on this interpreter.

>>> argsort([30, 10, 2.5, 10])
[2, 1, 3, 0]

Stable, and O(n log n).
"""

from __future__ import annotations

import sys

from .weights import all_integers


def argsort(values: list) -> list[int]:
    n = len(values)
    packable = all_integers(values) and sys.implementation.name == "pypy"  # also refuses nan
    if packable and max(map(abs, values), default=0) < 2**62 // (n + 1):
        # PyPy sorts machine integers many times faster than it sorts with a key.
        return [key % n for key in sorted([values[i] * n + i for i in range(n)])]
    return sorted(range(n), key=values.__getitem__)
