"""Disjoint sets with sums, between which single vertices can move.

>>> dsu = MovingDSU([1, 10, 100])
>>> dsu.union(0, 1), dsu.move(1, 2), dsu.total(0), dsu.total(2)
(True, True, 1, 110)

As in IsolatingDSU, the trees are made of nodes, and each vertex lives at a node. A vertex moves
to another set by going to live at its root node, so no tree changes. Each root keeps its set's
sum.

An operation costs amortized O(log n).
"""

from __future__ import annotations

from .isolating_dsu import IsolatingDSU


class MovingDSU(IsolatingDSU):
    """An IsolatingDSU in which every vertex has a number, and can move to another set."""

    def __init__(self, values: list[int], base: int = 0) -> None:
        """Make a set for each value. values[0] is the first vertex's, whatever the base. O(n)."""
        super().__init__(len(values), base)
        self.values = [0] * base + list(values)
        # The sum of each set, by its root. The second half only makes room for the fresh nodes.
        self.sums = self.values * 2

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
        parent = self.parent
        a, b = self.node[a], self.node[b]
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:  # Make a the root of the larger tree.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.living[a] += self.living[b]
        self.sums[a] += self.sums[b]
        self.count -= 1
        return True

    def isolate(self, v: int) -> bool:
        """Put v in a set of its own. Return False if it was alone already. Amortized O(log n)."""
        if self.size(v) > 1:
            self.sums[self.find(v)] -= self.values[v]
            self.sums[self.fresh] = self.values[v]  # v is about to move to that node.
        return super().isolate(v)

    def _rebuild(self) -> None:
        """Rebuild the trees, and carry the sums over to their new roots."""
        totals = list(map(self.total, range(len(self.values))))
        super()._rebuild()
        self.sums = totals * 2  # Each vertex v is back at node v, so any root finds its sum there.

    def move(self, v: int, to: int) -> bool:
        """Move v alone into the set of the vertex `to`. Return False if it is there. O(log n)."""
        old_root, new_root = self.find(v), self.find(to)
        if old_root == new_root:
            return False
        living, sums = self.living, self.sums
        value = self.values[v]
        self.node[v] = new_root  # Several vertices may live at one node.
        living[old_root] -= 1
        living[new_root] += 1
        sums[old_root] -= value
        sums[new_root] += value
        if living[old_root] == 0:
            self.count -= 1
        return True

    def total(self, v: int) -> int:
        """Return the sum of the values in v's set. O(log n)."""
        return self.sums[self.find(v)]
