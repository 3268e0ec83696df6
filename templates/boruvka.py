"""Boruvka's minimum spanning forest: each round, every component takes its cheapest edge out.

>>> boruvka(3, [0, 1, 0], [1, 2, 2], [4, 9, 2])
[0, 2]

The cheapest edge out of any set of vertices is in the forest, so all components can choose at
once, with no sorting. The edges taken are then contracted: each new component is one vertex of
the next round. A round at least halves the components that still have edges. O((n + m) log n).
"""

from __future__ import annotations

from itertools import compress

from .argsort import argsort
from .dsu import DSU
from .weights import all_integers


def boruvka(n: int, us: list[int], vs: list[int], weights: list, base: int = 0) -> list[int]:
    """Return the indices of the edges of a minimum spanning forest, round by round.

    Edge i joins us[i] and vs[i], and vertices count from base. Among equal weights, the earlier
    edge is the cheaper. O((n + m) log n).
    """
    if not len(us) == len(vs) == len(weights):
        raise ValueError("us, vs and weights differ in length")
    if not all_integers(weights):
        # Use each edge's rank as its weight, so that some number is above all the weights.
        weights = argsort(argsort(weights))
    above_all = max(weights, default=0) + 1
    n += base
    chosen: list[int] = []
    edges = list(range(len(us)))  # those still in play; us and vs name their ends' components
    while edges:
        taken = _flag_cheapest_edges(n, us, vs, weights, above_all)
        chosen += compress(edges, taken)
        n, label = _number_components(n, us, vs, taken)

        # Contract: keep only the edges between two of the new components.
        old_rows = zip(taken, edges, us, vs, weights)
        edges, us, vs, weights = [], [], [], []
        for is_taken, edge, u, v, weight in old_rows:
            if not is_taken:
                u, v = label[u], label[v]
                if u != v:
                    edges.append(edge)
                    us.append(u)
                    vs.append(v)
                    weights.append(weight)
    return chosen


def _flag_cheapest_edges(
    n: int, us: list[int], vs: list[int], weights: list[int], above_all: int
) -> bytearray:
    """Return a flag for each edge, which is 1 if it is the cheapest edge out of some vertex."""
    cheapest_edge = [-1] * n
    lowest_weight = [above_all] * n
    # Among equal weights the earliest edge wins everywhere, as if all weights differed.
    # Otherwise the edges taken could form a cycle.
    for edge, u, v, weight in zip(range(len(us)), us, vs, weights):
        if u != v:
            if weight < lowest_weight[u]:
                cheapest_edge[u] = edge
                lowest_weight[u] = weight
            if weight < lowest_weight[v]:
                cheapest_edge[v] = edge
                lowest_weight[v] = weight
    taken = bytearray(len(us) + 1)  # with a spare slot for the edge -1
    for edge in cheapest_edge:
        taken[edge] = 1
    return taken


def _number_components(
    n: int, us: list[int], vs: list[int], taken: bytearray
) -> tuple[int, list[int]]:
    """Number the components of the taken edges from 0. Return their count, and each vertex's."""
    dsu = DSU(n)
    for u, v in compress(zip(us, vs), taken):
        dsu.union(u, v)
    roots = [v for v in range(n) if dsu.parent[v] < 0]
    number_of_root = [0] * n
    for number, root in enumerate(roots):
        number_of_root[root] = number
    return len(roots), [number_of_root[root] for root in map(dsu.find, range(n))]
