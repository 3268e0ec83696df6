"""Disjoint sets that can go back to a checkpoint.

>>> dsu = RollbackDSU(3)
>>> dsu.union(0, 1)
True
>>> mark = dsu.checkpoint()
>>> dsu.union(1, 2), dsu.union(0, 2)
(True, False)
>>> dsu.rollback(mark)  # right however many of the unions merged
>>> dsu.groups()
[[0, 1], [2]]

A union changes only the entries of two roots, and writes in a log how to restore them. A mark is
the length of that log, and a rollback undoes the merges after it, the newest first.

Union by size alone keeps each operation within O(log n). Path compression would not help: its
bound is amortized, and a rollback would make us pay for the same long path again.

Attributes of RollbackDSU:
    count: the number of sets.
"""

from __future__ import annotations


class RollbackDSU:
    """A union-find whose unions can be undone, the newest first."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        self.parent = [-1] * (base + n)  # A root holds minus the size of its set.
        self.base = base
        self.count = n
        # A merge appends two numbers: minus the size of the absorbed set, and that set's root.
        self.log: list[int] = []

    def find(self, v: int) -> int:
        """Return the root of v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return v

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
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
        return True

    def checkpoint(self) -> int:
        """Return a mark for the present state, to give to rollback(). O(1)."""
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every union since checkpoint() gave the mark, merging or not. O(1) for each."""
        parent, log = self.parent, self.log
        while len(log) > mark:
            absorbed = log.pop()
            minus_size = log.pop()
            parent[parent[absorbed]] -= minus_size
            parent[absorbed] = minus_size
            self.count += 1

    def undo(self) -> None:
        """Undo the newest union that merged, or raise IndexError if there is none. O(1).

        That may not be the newest call of union(), so prefer checkpoint() and rollback().
        """
        if not self.log:
            raise IndexError("no union that merged is left to undo; use checkpoint and rollback")
        self.rollback(len(self.log) - 2)  # A merge takes two places in the log.

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
