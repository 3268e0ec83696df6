"""The components of a graph's complement: the graph with exactly the edges that are not given.

>>> complement_components(3, [0, 0], [1, 2])
[[1, 2], [0]]

The search looks only at vertices not yet reached. Each look either reaches one or uses up a given
edge, so it costs O(n + m), not O(n^2).
"""

from __future__ import annotations


def complement_components(n: int, us: list[int], vs: list[int], base: int = 0) -> list[list[int]]:
    """Return every component, in no special order."""
    if len(us) != len(vs):  # len() also refuses an iterator, which could be read only once
        raise ValueError(f"us has {len(us)} vertices, but vs has {len(vs)}")
    # A vertex of least degree has at most 2m / n neighbors, and reaches all the others at once.
    # So only the edges of those few neighbors are ever needed.
    if not n:
        return []
    degree = [0] * (base + n)
    for ends in us, vs:
        for v in ends:
            degree[v] += 1
    first = degree.index(min(degree[base:]), base)
    near: list = [None] * (base + n)
    for u, v in zip(us, vs):
        if (u == first) != (v == first):
            near[v if u == first else u] = set()
    for u, v in zip(us, vs):
        if near[u] is not None:
            near[u].add(v)
        if near[v] is not None:
            near[v].add(u)

    reached = [v for v in range(base, base + n) if near[v] is None]
    left = [v for v in range(base, base + n) if near[v] is not None]
    queue = [v for v in left if not near[v].issuperset(reached)]
    left = [v for v in left if near[v].issuperset(reached)]
    components = []
    while True:
        for u in queue:
            queue += [v for v in left if v not in near[u]]
            left = [v for v in left if v in near[u]]
        components.append(reached + queue)
        if not left:
            return components
        reached, queue = [], [left.pop()]
