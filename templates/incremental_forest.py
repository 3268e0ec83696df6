"""A minimum spanning forest, kept up to date as edges arrive.

>>> forest = IncrementalForest(3)
>>> forest.add(0, 1, 9), forest.add(1, 2, 4), forest.add(0, 2, 5), forest.add(0, 1, 7)
(-1, -1, 0, 3)
>>> forest.total, forest.count, forest.heaviest(0, 1)
(9, 1, 2)

The forest is kept in the form of a union-find, as in ExpiringForest: a link need not be the edge
that it is named after, as long as the same vertices are connected under every weight. A vertex
hangs only under one of higher random priority, which keeps the trees shallow: about log n steps.
`total` is a running sum, so it keeps the rounding error of a float or Decimal that has left.
"""

from __future__ import annotations

import os
from array import array
from math import inf


class IncrementalForest:
    def __init__(self, n: int, base: int = 0) -> None:
        self.count = n  # the number of components
        self.finite: float = 0  # the sum of the finite weights in the forest
        self.infinite = {inf: 0, -inf: 0}  # and how many it has of the others
        self.edges = 0  # they are numbered from 0 as they arrive; among equals the earlier wins
        # Arrays, not lists: they are read in no order, and take half the cache.
        self.parent = array("i", [-1]) * (base + n)
        self.edge = array("i", [-1]) * (base + n)  # after which the link to the parent is named
        self.weight: list = [0] * (base + n)
        self.priority = array("I", os.urandom(4 * (base + n)))

    def _lift(self, v: int, weight: float, edge: int) -> int:
        """Climb from v over the links that are lighter than an edge."""
        parent, weights, edges = self.parent, self.weight, self.edge
        while parent[v] >= 0 and (
            weights[v] < weight or (weights[v] == weight and edges[v] < edge)
        ):
            v = parent[v]
        return v

    def add(self, a: int, b: int, weight: float) -> int:
        """Return the edge that leaves the forest: the new one if it does not enter, or -1."""
        if weight != weight:
            raise ValueError("a weight is nan")
        parent, weights, edges, priority = self.parent, self.weight, self.edge, self.priority
        new_weight, edge = weight, self.edges
        self.edges += 1
        while True:
            a, b = self._lift(a, weight, edge), self._lift(b, weight, edge)
            if a == b:  # the edge in hand is the heaviest of its cycle
                if weight != new_weight:
                    self._count(weight, -1)
                    self._count(new_weight, 1)
                return edge
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b = b, a
            # Hang a under b. Its old link is now the edge in hand, from its old parent to b.
            weights[a], weight, edges[a], edge = weight, weights[a], edge, edges[a]
            parent[a], a = b, parent[a]
            if a < 0:
                self.count -= 1
                self._count(new_weight, 1)
                return -1

    def _count(self, weight: float, sign: int) -> None:
        if type(weight) is int or -inf < weight < inf:
            self.finite += sign * weight
        else:
            self.infinite[weight] += sign

    @property
    def total(self) -> float:
        """The weight of the forest."""
        return inf if self.infinite[inf] else -inf if self.infinite[-inf] else self.finite

    def heaviest(self, a: int, b: int) -> int | None:
        """Return the heaviest edge on the path from a to b; None if there is none, or if a = b."""
        parent, priority, found = self.parent, self.priority, []
        while a != b:
            if (priority[a], a) > (priority[b], b):  # the lower one cannot be the ancestor
                a, b = b, a
            if parent[a] < 0:
                return None
            found.append((self.weight[a], self.edge[a]))
            a = parent[a]
        return max(found)[1] if found else None

    def same(self, a: int, b: int) -> bool:
        return a == b or self.heaviest(a, b) is not None
