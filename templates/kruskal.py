"""Kruskal's minimum spanning forest: take the edges by rising weight, unless they close a cycle.

>>> us, vs, weights = [1, 2, 1], [2, 3, 3], [4, 9, 2.5]
>>> chosen = kruskal(3, us, vs, weights, base=1)
>>> chosen, sum(weights[edge] for edge in chosen)
([0, 2], 6.5)

A union-find holds the components of the edges taken so far. An edge between two of them is the
cheapest way out of both, so it is safe to take. O(n + m log m).

For a maximum spanning forest, pass the negated weights.
"""

from __future__ import annotations

from itertools import compress

from .argsort import argsort
from .dsu import DSU


def kruskal(n: int, us: list[int], vs: list[int], weights: list, base: int = 0) -> list[int]:
    """Return the indices of the edges of a minimum spanning forest, ascending. O(n + m log m).

    Edge i joins us[i] and vs[i], and vertices count from base. Among equal weights, the earlier
    edge is the cheaper.
    """
    union = DSU(n, base).union
    taken = bytearray(len(us))  # flags, so that callers go through their lists in order
    missing = n - 1  # the edges that a spanning tree still needs
    for edge in argsort(weights):
        if union(us[edge], vs[edge]):
            taken[edge] = 1
            missing -= 1
            if not missing:
                break
    return list(compress(range(len(us)), taken))
