"""Boruvka's minimum spanning forest: each round, every component takes its cheapest edge out.

chosen = boruvka(n, us, vs, weights)

A round at least halves the components that still have edges. O((n + m) log n).
"""

from __future__ import annotations

from templates.dsu import DSU


def boruvka(n: int, us: list[int], vs: list[int], weights: list[int]) -> list[int]:
    """Return the indices of the chosen edges."""
    chosen = []
    edges = list(range(len(us)))
    dearer = max(weights, default=0) + 1
    while edges:
        # Among equal weights the earliest edge wins everywhere, as if all weights differed.
        cheapest, price = [-1] * n, [dearer] * n
        for i, (u, v, weight) in enumerate(zip(us, vs, weights)):
            if u != v:
                if weight < price[u]:
                    cheapest[u], price[u] = i, weight
                if weight < price[v]:
                    cheapest[v], price[v] = i, weight
        dsu = DSU(n)
        chosen += [edges[i] for i in cheapest if i >= 0 and dsu.union(us[i], vs[i])]

        # Contract: number the components from 0, and keep the edges between them.
        number = [0] * n
        for count, root in enumerate(v for v in range(n) if dsu.parent[v] < 0):
            number[root] = count
        label = [number[root] for root in map(dsu.find, range(n))]
        n, us, vs = dsu.count, [label[u] for u in us], [label[v] for v in vs]
        kept = [i for i in range(len(us)) if us[i] != vs[i]]
        edges, us, vs, weights = ([column[i] for i in kept] for column in (edges, us, vs, weights))
    return chosen
