"""Disjoint sets of numbers, with an addition to every member of a set, and with rollback.

>>> points = AddingDSU([0, 0, 0])
>>> points.add(0, 5)
>>> mark = points.checkpoint()
>>> points.union(0, 1), points.add(1, 2), points.value(0), points.value(1), points.total(1)
(True, None, 7, 2, 9)
>>> points.rollback(mark)  # splits the sets again; every vertex keeps its value
>>> points.same(0, 1), points.value(0), points.total(1)
(False, 7, 2)

An addition is noted at the root. A member's value is its own, plus the notes on its way up; a
root that is absorbed keeps only the difference to its new root. O(log n) an operation. Sums are
kept only from the first total() on, which costs O(n log n).

Use integers or Fractions. With floats, a value is only as exact as the largest addition to any
set that it joins: 5.0 is lost beside 1e18, and an infinite addition makes it nan.
"""

from __future__ import annotations

from .rollback_dsu import RollbackDSU


class AddingDSU(RollbackDSU):
    def __init__(self, values: list, base: int = 0) -> None:
        """values[0] is the first vertex's, whatever the base."""
        super().__init__(len(values), base)
        self.own = [0] * base + list(values)
        self.note = [0] * len(self.own)  # added to the vertex and all below it
        self.sums: list = []  # over v and all below it, without the notes from v up

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one. No value changes."""
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:
            a, b = b, a
        entry = parent[b]
        self.log.append(entry)
        self.log.append(b)
        parent[a] += entry
        parent[b] = a
        self.count -= 1
        self.note[b] -= self.note[a]
        if self.sums:
            self.sums[a] += self.sums[b] - entry * self.note[b]
        return True

    def rollback(self, mark: int) -> None:
        """Undo every union since the mark was taken. No value changes. O(1) for each."""
        parent, log, note, sums = self.parent, self.log, self.note, self.sums
        while len(log) > mark:
            b = log.pop()
            entry = log.pop()
            a, parent[b] = parent[b], entry
            parent[a] -= entry
            self.count += 1
            if sums:
                sums[a] -= sums[b] - entry * note[b]
            note[b] += note[a]

    def add(self, v: int, x: int) -> None:
        """Add x to every member of v's set."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        self.note[v] += x

    def add_one(self, v: int, x: int) -> None:
        """Add x to v alone."""
        self.own[v] += x
        while self.sums and v >= 0:
            self.sums[v] += x
            v = self.parent[v]

    def value(self, v: int) -> int:
        """Return v's own value."""
        parent, note = self.parent, self.note
        value = self.own[v] + note[v]
        while parent[v] >= 0:
            v = parent[v]
            value += note[v]
        return value

    def total(self, v: int) -> int:
        """Return the sum over v's set."""
        if not self.sums:
            self.sums = [0] * len(self.own)
            for u, value in enumerate(self.own):
                while u >= 0:
                    self.sums[u] += value
                    value, u = value + self.note[u], self.parent[u]
        root = self.find(v)
        return self.sums[root] - self.parent[root] * self.note[root]
