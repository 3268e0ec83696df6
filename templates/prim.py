"""Prim's minimum spanning forest of a complete graph, whose edges are a function and never stored.

>>> xs = [0, 10, 3]
>>> prim(3, lambda u, v: abs(xs[u] - xs[v]))
([0, 2], [2, 1], [3, 7])

The tree grows by the vertex that is cheapest to reach. Each vertex outside remembers its cheapest
edge from the tree, so a step looks only at the edges of the vertex that has just joined. When no
vertex can be reached, a new tree starts. O(n^2) calls of cost, and O(n) memory.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


def prim(
    n: int, cost: Callable[[int, int], Any], base: int = 0
) -> tuple[list[int], list[int], list]:
    """Return the edges of a minimum spanning forest as us, vs, weights. O(n^2).

    cost(u, v) is the weight of the edge between u and v, or None where there is no edge. It is
    called once for each pair, in either order. Vertices count from base.
    """
    us, vs, weights = [], [], []
    outside = list(reversed(range(base, base + n)))  # The last of them is the next to join.
    price: list = [None] * (base + n)  # the weight of a vertex's cheapest edge from the tree
    source = [0] * (base + n)  # and the end of that edge in the tree
    while outside:
        u = outside.pop()
        if price[u] is not None:  # Otherwise u starts a new tree.
            us.append(source[u])
            vs.append(u)
            weights.append(price[u])

        # One pass both offers the edges of u and finds the vertex that is now cheapest.
        best_index = -1
        best_price = None
        for i in range(len(outside)):
            v = outside[i]
            weight = cost(u, v)
            known = price[v]
            # Unlike `weight < known`, this test lets a nan through to the check below.
            if weight is not None and (known is None or not weight >= known):
                if weight != weight:
                    raise ValueError(f"the cost of {u} {v} is nan")
                known = price[v] = weight
                source[v] = u
            if known is not None and (best_price is None or known < best_price):
                best_index = i
                best_price = known
        if outside:
            outside[best_index], outside[-1] = outside[-1], outside[best_index]
    return us, vs, weights
