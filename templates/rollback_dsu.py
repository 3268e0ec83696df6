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

Union by size alone, so each operation is O(log n). Path compression would not help: its
bound is amortized, and a rollback would make us pay for the same long path again.
"""

from __future__ import annotations


class RollbackDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets
        self.log: list[int] = []  # for each merge: the absorbed root's old entry, then that root

    def find(self, v: int) -> int:
        """Return the root of v's set."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return v

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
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
        return True

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every union since the mark was taken, whether it merged or not. O(1) for each."""
        parent, log = self.parent, self.log
        while len(log) > mark:
            b = log.pop()
            entry = log.pop()
            parent[parent[b]] -= entry
            parent[b] = entry
            self.count += 1

    def undo(self) -> None:
        """Undo the newest union that merged, which may not be the newest call. Prefer marks."""
        if not self.log:
            raise IndexError("no union that merged is left to undo; use checkpoint and rollback")
        self.rollback(len(self.log) - 2)

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        return a == b

    def size(self, v: int) -> int:
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
