"""Kruskal's minimum spanning forest: take the edges by rising weight, unless they close a cycle.

chosen = kruskal(n, us, vs, weights)

O(n + m log m).
"""

from __future__ import annotations

from templates.dsu import DSU


def kruskal(n: int, us: list[int], vs: list[int], weights: list[int]) -> list[int]:
    """Return the indices of the chosen edges, by rising weight."""
    union = DSU(n).union
    chosen = []
    for edge in sorted(range(len(weights)), key=weights.__getitem__):
        if union(us[edge], vs[edge]):
            chosen.append(edge)
            if len(chosen) == n - 1:
                break
    return chosen
