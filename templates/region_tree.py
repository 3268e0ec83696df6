"""The union-find tree with its regions: what a vertex reaches over edges up to some weight.

tree = RegionTree(n, us, vs, weights); tree.size(v, limit); tree.region(v, limit)

The vertices are put in an order in which every set that ever existed is a slice. The graph
need not be connected. Building costs O(n log n + m log m), and a question O(log n), online.
"""

from __future__ import annotations

from bisect import bisect_right

from templates.union_tree import UnionTree


class RegionTree(UnionTree):
    def __init__(self, n: int, us: list[int], vs: list[int], weights: list[int]) -> None:
        super().__init__(n, us, vs, weights)
        parent, total = self.parent, self.total
        # A root comes first in its slice, and the sets that it absorbed follow in that order.
        self.position = position = [0] * n
        end = [0] * n
        free = 0
        for v in range(n):
            if parent[v] < 0:
                position[v] = free
                end[v] = free = free + total[v]
        for v in reversed(self.absorbed):
            end[v] = end[parent[v]]
            position[v] = end[parent[v]] = end[v] - total[v]
        self.order = [0] * n  # order[position[v]] = v
        for v, place in enumerate(position):
            self.order[place] = v

        # The unions of root v are history[starts[v]:starts[v + 1]], by rising weight.
        self.history = sorted(self.absorbed, key=parent.__getitem__)
        self.history_weights = [self.weight[v] for v in self.history]
        self.starts = starts = [0] * (n + 1)
        for v in self.history:
            starts[parent[v] + 1] += 1
        for v in range(n):
            starts[v + 1] += starts[v]

    def span(self, v: int, limit: int) -> tuple[int, int]:
        """Return the slice of `order` that v reaches over edges of weight at most limit."""
        parent, weight = self.parent, self.weight
        while parent[v] >= 0 and weight[v] <= limit:
            v = parent[v]
        start, first = self.position[v], self.starts[v]
        done = bisect_right(self.history_weights, limit, first, self.starts[v + 1])
        if done == first:
            return start, start + 1
        latest = self.history[done - 1]
        return start, self.position[latest] + self.total[latest]

    def size(self, v: int, limit: int) -> int:
        """Return how many vertices v reaches under the limit, itself included."""
        start, end = self.span(v, limit)
        return end - start

    def region(self, v: int, limit: int) -> list[int]:
        """Return the vertices that v reaches under the limit. O(log n + their number)."""
        start, end = self.span(v, limit)
        return self.order[start:end]
