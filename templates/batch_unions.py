"""Many unions of a plain DSU in one loop, which spares CPython the calls.

>>> dsu = DSU(3)
>>> list(union_all(dsu, [(0, 1), (1, 0), (1, 2)])), dsu.count
([1, 0, 1], 1)

The loop works on the DSU's list of parents itself. Each step of a walk to a root hangs a vertex
under its grandparent, which shortens the path in a single pass.

A pair costs amortized O(alpha(n)).
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


def union_all(dsu: DSU, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Do dsu.union(a, b) for each pair in order, in amortized O(alpha(n)) each.

    Return a list with 1 for each pair that merged two sets, and 0 for the others.
    """
    if type(dsu) is not DSU:  # A subclass has more to do in a union.
        return [int(dsu.union(a, b)) for a, b in pairs]
    parent = dsu.parent
    merged = []
    for a, b in pairs:
        above_a, above_b = parent[a], parent[b]
        while above_a >= 0:
            child = a
            a = above_a
            above_a = parent[a]
            if above_a >= 0:  # Hang the child under its grandparent.
                parent[child] = above_a
        while above_b >= 0:
            child = b
            b = above_b
            above_b = parent[b]
            if above_b >= 0:
                parent[child] = above_b
        if a == b:
            merged.append(0)
        else:
            # At roots, above_a and above_b are minus the sizes. Make a the larger set's root.
            if above_a > above_b:
                a, b = b, a
            parent[a] = above_a + above_b
            parent[b] = a
            merged.append(1)
    dsu.count -= sum(merged)
    return merged
