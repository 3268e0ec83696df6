"""Kruskal's minimum spanning forest: take the edges by rising weight, unless they close a cycle.

chosen = kruskal(n, us, vs, weights)

O(n + m log m).
"""

from __future__ import annotations

from itertools import compress

from templates.argsort import argsort
from templates.dsu import DSU


def kruskal(n: int, us: list[int], vs: list[int], weights: list[int]) -> list[int]:
    """Return the indices of the chosen edges, in ascending order."""
    union = DSU(n).union
    taken = bytearray(len(us))  # flags, so that callers go through their lists in order
    missing = n - 1
    for edge in argsort(weights):
        if union(us[edge], vs[edge]):
            taken[edge] = 1
            missing -= 1
            if not missing:
                break
    return list(compress(range(len(us)), taken))
