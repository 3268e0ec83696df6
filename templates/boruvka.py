"""Boruvka's minimum spanning forest: each round, every component takes its cheapest edge out.

>>> boruvka(3, [0, 1, 0], [1, 2, 2], [4, 9, 2])
[0, 2]

A round at least halves the components that still have edges. O((n + m) log n).
"""

from __future__ import annotations

from itertools import compress

from .argsort import argsort
from .dsu import DSU
from .weights import all_integers


def boruvka(n: int, us: list[int], vs: list[int], weights: list, base: int = 0) -> list[int]:
    """Return the indices of the chosen edges."""
    if not len(us) == len(vs) == len(weights):
        raise ValueError("us, vs and weights differ in length")
    if not all_integers(weights):
        weights = argsort(
            argsort(weights)
        )  # each edge's rank, so that something is dearer than all
    n += base
    chosen: list[int] = []
    edges = list(range(len(us)))  # those still in play; us and vs name their ends' components
    dearer = max(weights, default=0) + 1
    while edges:
        # Among equal weights the earliest edge wins everywhere, as if all weights differed.
        cheapest, price = [-1] * n, [dearer] * n
        for i, u, v, weight in zip(range(len(us)), us, vs, weights):
            if u != v:
                if weight < price[u]:
                    cheapest[u], price[u] = i, weight
                if weight < price[v]:
                    cheapest[v], price[v] = i, weight
        taken = bytearray(len(us) + 1)  # the spare slot takes the -1s
        for i in cheapest:
            taken[i] = 1
        chosen += compress(edges, taken)
        dsu = DSU(n)
        for u, v in compress(zip(us, vs), taken):
            dsu.union(u, v)

        # Contract: number the components from 0, and keep the edges between two of them.
        number = [0] * n
        for count, root in enumerate([v for v in range(n) if dsu.parent[v] < 0]):
            number[root] = count
        label = [number[root] for root in map(dsu.find, range(n))]
        n = dsu.count
        left, edges, us, vs, weights = zip(taken, edges, us, vs, weights), [], [], [], []
        for done, edge, u, v, weight in left:
            if not done:
                u, v = label[u], label[v]
                if u != v:
                    edges.append(edge)
                    us.append(u)
                    vs.append(v)
                    weights.append(weight)
    return chosen
