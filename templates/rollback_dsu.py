"""Disjoint sets whose unions can be undone, newest first.

dsu = RollbackDSU(n); mark = dsu.checkpoint(); dsu.union(a, b); dsu.rollback(mark)

Union by size alone, so each operation is O(log n). Path compression would not help: its
bound is amortized, and a rollback would make us pay for the same long path again.
"""

from __future__ import annotations


class RollbackDSU:
    def __init__(self, n: int) -> None:
        self.parent = [-1] * n  # a root holds minus the size of its set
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
        self.log.append(parent[b])
        self.log.append(b)
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def undo(self) -> None:
        """Undo the newest union that merged. O(1)."""
        parent = self.parent
        b = self.log.pop()
        a = parent[b]
        parent[b] = self.log.pop()
        parent[a] -= parent[b]
        self.count += 1

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every union since the mark was taken. O(1) for each."""
        while len(self.log) > mark:
            self.undo()

    def same(self, a: int, b: int) -> bool:
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        return a == b

    def size(self, v: int) -> int:
        return -self.parent[self.find(v)]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
