"""Boruvka's minimum spanning forest: each round, every component takes its cheapest edge out.

chosen = boruvka(n, us, vs, weights)

A round at least halves the components that still have edges. O((n + m) log n).
"""

from __future__ import annotations

from itertools import compress

from templates.dsu import DSU


def boruvka(n: int, us: list[int], vs: list[int], weights: list[int]) -> list[int]:
    """Return the indices of the chosen edges."""
    dsu = DSU(n)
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
        for u, v in compress(zip(us, vs), taken):
            dsu.union(u, v)

        # Contract: rename the ends of the other edges, and keep those between two components.
        left, edges, us, vs, weights = zip(taken, edges, us, vs, weights), [], [], [], []
        for done, edge, u, v, weight in left:
            if not done:
                u, v = dsu.find(u), dsu.find(v)
                if u != v:
                    edges.append(edge)
                    us.append(u)
                    vs.append(v)
                    weights.append(weight)
    return chosen
