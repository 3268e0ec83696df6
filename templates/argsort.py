"""Sorts indices by integer values, in the way that is fastest on this interpreter.

order = argsort(values)

Stable, and O(n log n).
"""

from __future__ import annotations

import sys


def argsort(values: list[int]) -> list[int]:
    n = len(values)
    if sys.implementation.name == "pypy" and max(map(abs, values), default=0) < 2**62 // (n + 1):
        # PyPy sorts machine integers many times faster than it sorts with a key.
        return [key % n for key in sorted([values[i] * n + i for i in range(n)])]
    return sorted(range(n), key=values.__getitem__)
