"""Many unions of a plain DSU in one loop, which spares CPython the calls.

>>> dsu = DSU(3)
>>> list(union_all(dsu, [(0, 1), (1, 0), (1, 2)])), dsu.count
([1, 0, 1], 1)

Each step of a walk hangs a vertex under its grandparent: amortized O(alpha(n)) for a pair.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


def union_all(dsu: DSU, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Return 1 for each pair that merged two sets, and 0 for the others."""
    if type(dsu) is not DSU:  # a subclass has more to do in a union
        return [int(dsu.union(a, b)) for a, b in pairs]
    parent, merged = dsu.parent, []
    for a, b in pairs:
        above_a, above_b = parent[a], parent[b]
        while above_a >= 0:
            child, a, above_a = a, above_a, parent[above_a]
            if above_a >= 0:
                parent[child] = above_a
        while above_b >= 0:
            child, b, above_b = b, above_b, parent[above_b]
            if above_b >= 0:
                parent[child] = above_b
        if a == b:
            merged.append(0)
        else:
            if above_a > above_b:
                a, b = b, a
            parent[a], parent[b] = above_a + above_b, a
            merged.append(1)
    dsu.count -= sum(merged)
    return merged
