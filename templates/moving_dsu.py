"""Disjoint sets with sums, between which single vertices can move.

>>> dsu = MovingDSU([1, 10, 100])
>>> dsu.union(0, 1), dsu.move(1, 2), dsu.total(0), dsu.total(2)
(True, True, 1, 110)

The costs are those of IsolatingDSU: amortized O(log n).
"""

from __future__ import annotations

from .isolating_dsu import IsolatingDSU


class MovingDSU(IsolatingDSU):
    def __init__(self, values: list[int], base: int = 0) -> None:
        """values[0] is the first vertex's, whatever the base."""
        super().__init__(len(values), base)
        self.values = [0] * base + list(values)
        self.sums = self.values * 2  # by the name of a set

    def union(self, a: int, b: int) -> bool:
        parent, a, b = self.parent, self.node[a], self.node[b]
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.living[a] += self.living[b]
        self.sums[a] += self.sums[b]
        self.count -= 1
        return True

    def isolate(self, v: int) -> bool:
        if self.size(v) > 1:
            self.sums[self.find(v)] -= self.values[v]
            self.sums[self.fresh] = self.values[v]
        return super().isolate(v)

    def _rebuild(self) -> None:
        totals = list(map(self.total, range(len(self.values))))
        super()._rebuild()
        self.sums = totals * 2  # every vertex is back at its own node

    def move(self, v: int, to: int) -> bool:
        """Move v alone into the set of another vertex; False if it is there already."""
        old, new = self.find(v), self.find(to)
        if old == new:
            return False
        living, sums, value = self.living, self.sums, self.values[v]
        self.node[v] = new  # several vertices may live at one node
        living[old] -= 1
        living[new] += 1
        sums[old] -= value
        sums[new] += value
        if not living[old]:
            self.count -= 1
        return True

    def total(self, v: int) -> int:
        """Return the sum over v's set."""
        return self.sums[self.find(v)]
