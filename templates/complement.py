"""Finds the components of a graph's complement, which has exactly the edges that are not given.

>>> complement_components(3, [0, 0], [1, 2])
[[1, 2], [0]]

The complement may have n^2 edges, so it is never built. A breadth-first search looks only at the
vertices not yet reached. Each look either reaches one, or is stopped by a given edge, and an edge
does that at most once. As a head start, a vertex of least degree has at most 2m / n neighbors and
reaches all the other vertices at once. So only the edges of those few neighbors are ever stored.

It costs O(n + m).
"""

from __future__ import annotations


def complement_components(n: int, us: list[int], vs: list[int], base: int = 0) -> list[list[int]]:
    """Return the components of the complement, as lists of vertices, in no special order.

    The graph has n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m).
    """
    if len(us) != len(vs):  # len() also refuses an iterator, which could be read only once
        raise ValueError(f"us has {len(us)} vertices, but vs has {len(vs)}")
    if n == 0:
        return []
    degree = [0] * (base + n)
    for ends in us, vs:
        for v in ends:
            degree[v] += 1
    start = degree.index(min(degree[base:]), base)

    # neighbors[v] is the set of v's neighbors if v is a neighbor of `start`, and else None.
    neighbors: list = [None] * (base + n)
    for u, v in zip(us, vs):
        if u == start:
            neighbors[v] = set()
        elif v == start:
            neighbors[u] = set()
    neighbors[start] = None  # even if it has a loop
    for u, v in zip(us, vs):
        if neighbors[u] is not None:
            neighbors[u].add(v)
        if neighbors[v] is not None:
            neighbors[v].add(u)

    # The vertices reached at once have no sets, so their step of the search is taken from the
    # other side: a vertex stays unreached only if it has a given edge to every one of them.
    vertices = range(base, base + n)
    reached_at_once = [v for v in vertices if neighbors[v] is None]
    unreached = [v for v in vertices if neighbors[v] is not None]
    queue = [v for v in unreached if not neighbors[v].issuperset(reached_at_once)]
    unreached = [v for v in unreached if neighbors[v].issuperset(reached_at_once)]
    components = []
    while True:
        for u in queue:  # it grows as we go
            queue += [v for v in unreached if v not in neighbors[u]]
            unreached = [v for v in unreached if v in neighbors[u]]
        components.append(reached_at_once + queue)
        if not unreached:
            return components
        reached_at_once = []  # only the first component has any
        queue = [unreached.pop()]
