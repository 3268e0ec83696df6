"""A minimum spanning forest, kept up to date as edges arrive.

>>> forest = IncrementalForest(3)
>>> forest.add(0, 1, 9), forest.add(1, 2, 4), forest.add(0, 2, 5), forest.add(0, 1, 7)
(-1, -1, 0, 3)
>>> forest.total, forest.count, forest.heaviest(0, 1)
(9, 1, 2)

A new edge that closes a cycle pushes out the heaviest edge of that cycle. To find it quickly, the
forest is kept in the form of a union-find, as in ExpiringForest. Each link to a parent stands for
one edge of the forest, but it need not join that edge's ends. It is enough that the same vertices
are connected under every weight, which leaves us free to reshape the trees.

A vertex hangs only under one of higher random priority, which keeps the trees shallow: an
operation takes about log n steps.

Attributes of IncrementalForest:
    count: the number of components.
    total: the weight of the forest. It is a running sum, so it keeps the rounding error of a
        float or Decimal that has left.
    edges: the number of edges that have arrived, which is the number of the next one.
"""

from __future__ import annotations

import os
from array import array
from math import inf


class IncrementalForest:
    """A minimum spanning forest of the edges so far, which are numbered from 0 as they arrive.

    Among equal weights, the earlier edge is the lighter.
    """

    def __init__(self, n: int, base: int = 0) -> None:
        """Start with n vertices, which count from base, and no edges. O(n)."""
        slots = base + n
        self.count = n
        self.edges = 0
        # Infinite weights are counted apart, as they could not be subtracted from a sum.
        self.finite_sum: float = 0
        self.infinite_count = {inf: 0, -inf: 0}
        # Arrays, not lists: they are read in no order, and take half the cache.
        self.parent = array("i", [-1]) * slots
        self.edge = array("i", [-1]) * slots  # the edge for which the link to the parent stands
        self.weight: list = [0] * slots  # and the weight of that edge
        self.priority = array("I", os.urandom(4 * slots))  # Among equals, the larger vertex wins.

    def add(self, a: int, b: int, weight: float) -> int:
        """Add an edge between a and b, and return the edge that leaves the forest.

        That is the new edge itself if it does not enter, and -1 if it joins two components.
        About O(log n).
        """
        if weight != weight:
            raise ValueError("a weight is nan")
        parent, weights, edges, priority = self.parent, self.weight, self.edge, self.priority
        new_weight = weight
        edge = self.edges
        self.edges += 1
        # One edge is always in hand, with no link: `edge`, of this weight, between a and b.
        while True:
            # Lighter links connect these vertices anyway, so the ends may move up along them.
            a = self._climb(a, weight, edge)
            b = self._climb(b, weight, edge)
            if a == b:  # The edge in hand is the heaviest of its cycle.
                if weight != new_weight:
                    self._add_to_total(weight, -1)
                    self._add_to_total(new_weight, 1)
                return edge
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b = b, a
            # Hang a under b. Its old link is now the edge in hand, from its old parent to b.
            old_parent = parent[a]
            parent[a] = b
            weights[a], weight = weight, weights[a]
            edges[a], edge = edge, edges[a]
            if old_parent < 0:
                self.count -= 1
                self._add_to_total(new_weight, 1)
                return -1
            a = old_parent

    def _climb(self, v: int, weight: float, edge: int) -> int:
        """Return the highest ancestor that v reaches over links that are lighter than an edge."""
        parent, weights, edges = self.parent, self.weight, self.edge
        while parent[v] >= 0 and (
            weights[v] < weight or (weights[v] == weight and edges[v] < edge)
        ):
            v = parent[v]
        return v

    def _add_to_total(self, weight: float, sign: int) -> None:
        """Count a weight that enters the forest (sign 1) or leaves it (sign -1)."""
        if type(weight) is int or -inf < weight < inf:
            self.finite_sum += sign * weight
        else:
            self.infinite_count[weight] += sign

    @property
    def total(self) -> float:
        """Return the weight of the forest, in which one inf outweighs any -inf. O(1)."""
        if self.infinite_count[inf]:
            return inf
        if self.infinite_count[-inf]:
            return -inf
        return self.finite_sum

    def heaviest(self, a: int, b: int) -> int | None:
        """Return the heaviest edge on the forest's path from a to b. About O(log n).

        Return None if there is no path, or if a = b.
        """
        parent, priority = self.parent, self.priority
        links = []
        while a != b:
            if (priority[a], a) > (priority[b], b):
                a, b = b, a
            # Now a has the lower priority. It cannot be an ancestor of b, so it moves up.
            if parent[a] < 0:
                return None
            links.append((self.weight[a], self.edge[a]))
            a = parent[a]
        if not links:
            return None
        _, edge = max(links)
        return edge

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. About O(log n)."""
        return a == b or self.heaviest(a, b) is not None
