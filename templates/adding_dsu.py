"""Disjoint sets of numbers, with an addition to every member of a set, and with rollback.

>>> points = AddingDSU([0, 0, 0])
>>> points.add(0, 5)
>>> mark = points.checkpoint()
>>> points.union(0, 1), points.add(1, 2), points.value(0), points.value(1), points.total(1)
(True, None, 7, 2, 9)
>>> points.rollback(mark)  # splits the sets again; every vertex keeps its value
>>> points.same(0, 1), points.value(0), points.total(1)
(False, 7, 2)

An addition to a set is stored once, at its root. The value of a vertex is what it started with,
plus the additions stored on its way up. A root that is absorbed must not gain the earlier
additions of its new root, so the union subtracts them from what it stores.

An operation costs O(log n). Sums are kept only from the first total() on, which costs O(n log n).
Use integers or Fractions. With floats, a value is only as exact as the largest addition to any
set that it joins: 5.0 is lost beside 1e18, and an infinite addition makes it nan.
"""

from __future__ import annotations

from .rollback_dsu import RollbackDSU


class AddingDSU(RollbackDSU):
    """A RollbackDSU in which every vertex has a number, and a whole set can be added to."""

    def __init__(self, values: list, base: int = 0) -> None:
        """Make a set for each value. values[0] is the first vertex's, whatever the base. O(n)."""
        super().__init__(len(values), base)
        self.individual = [0] * base + list(values)  # counts for the vertex alone
        self.added = [0] * len(self.individual)  # counts for the vertex and all below it
        # sums[v] is the sum of the values in v's subtree, leaving out what `added` holds at v and
        # above it. The list stays empty until total() is called.
        self.sums: list = []

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b, changing no value. Return False if they were one. O(log n)."""
        parent = self.parent
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:  # Make a the root of the larger set.
            a, b = b, a
        minus_size = parent[b]
        self.log.append(minus_size)
        self.log.append(b)
        parent[a] += minus_size
        parent[b] = a
        self.count -= 1
        self.added[b] -= self.added[a]
        if self.sums:
            self.sums[a] += self.sums[b] - minus_size * self.added[b]
        return True

    def rollback(self, mark: int) -> None:
        """Undo every union since checkpoint() gave the mark, changing no value. O(1) for each."""
        parent, log, added, sums = self.parent, self.log, self.added, self.sums
        while len(log) > mark:
            absorbed = log.pop()
            minus_size = log.pop()
            kept = parent[absorbed]
            parent[absorbed] = minus_size
            parent[kept] -= minus_size
            self.count += 1
            if sums:
                sums[kept] -= sums[absorbed] - minus_size * added[absorbed]
            added[absorbed] += added[kept]

    def add(self, v: int, x: int) -> None:
        """Add x to every member of v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        self.added[v] += x

    def add_one(self, v: int, x: int) -> None:
        """Add x to v alone. O(log n)."""
        self.individual[v] += x
        if self.sums:
            while v >= 0:
                self.sums[v] += x
                v = self.parent[v]

    def value(self, v: int) -> int:
        """Return the value of the vertex v. O(log n)."""
        parent, added = self.parent, self.added
        value = self.individual[v] + added[v]
        while parent[v] >= 0:
            v = parent[v]
            value += added[v]
        return value

    def total(self, v: int) -> int:
        """Return the sum of the values in v's set. O(log n), but O(n log n) the first time."""
        if not self.sums:
            self._build_sums()
        root = self.find(v)
        size = -self.parent[root]
        return self.sums[root] + size * self.added[root]

    def _build_sums(self) -> None:
        """Fill `sums`, by carrying the value of each vertex up to its root."""
        self.sums = [0] * len(self.individual)
        for v, value in enumerate(self.individual):
            while v >= 0:
                self.sums[v] += value
                value = value + self.added[v]
                v = self.parent[v]
