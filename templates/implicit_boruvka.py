"""Boruvka's minimum spanning forest of a graph that is too large to list.

>>> values = [5, 1, 7]  # an edge costs the sum of its ends
>>> def cheapest(label):
...     best = min(range(3), key=values.__getitem__)
...     return [(v, best, values[v] + values[best]) for v in range(3) if label[v] != label[best]]
>>> implicit_boruvka(3, cheapest)
([0, 2], [1, 1], [6, 8])

A round of Boruvka's algorithm needs only the cheapest edge out of each component. When the
weights follow a rule, you can often find those edges without looking at all the others. You write
that search, and this template does the rounds.

When every component gets an offer, a round at least halves them, so there are at most log2 n + 1
searches.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable


def implicit_boruvka(
    n: int, cheapest: Callable[[list[int]], Iterable[tuple]], base: int = 0
) -> tuple[list[int], list[int], list]:
    """Return the edges of a minimum spanning forest as us, vs, weights. Vertices count from base.

    cheapest(label) gets each vertex's component, and offers edges (u, v, weight) out of the
    component of u. If it offers any for a component, a cheapest one must be among them. The rounds
    end when one merges nothing. Each costs that call, and about O(n + the number of offers).
    """
    us, vs, weights = [], [], []
    dsu = DSU(n, base)
    while dsu.count > 1:
        label = list(map(dsu.find, range(base + n)))
        best_offer: list = [None] * (base + n)  # by component
        best_weight: list = [None] * (base + n)
        for offer in cheapest(label):
            u, v, weight = offer
            if weight != weight:
                raise ValueError(f"the weight of {u} {v} is nan")
            component = label[u]
            if component == label[v]:
                continue
            if best_offer[component] is None or weight < best_weight[component]:
                best_offer[component] = offer
                best_weight[component] = weight

        count_before = dsu.count
        for u, v, weight in filter(None, best_offer):
            if dsu.union(u, v):  # A cycle of offers has equal weights, and may lose any of them.
                us.append(u)
                vs.append(v)
                weights.append(weight)
        if dsu.count == count_before:
            break
    return us, vs, weights
