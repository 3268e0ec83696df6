"""Disjoint sets from which a vertex can be taken out again.

>>> dsu = IsolatingDSU(3)
>>> dsu.union(0, 1), dsu.union(1, 2), dsu.isolate(1), sorted(dsu.groups())
(True, True, True, [[0, 2], [1]])

A vertex that leaves moves to a fresh node. Its old node stays behind, dead, and holds the set
together. When half of the 2n nodes are dead, all is rebuilt from the living. So memory stays
O(n), and each operation costs amortized O(log n).
"""

from __future__ import annotations


class IsolatingDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.count = n  # the number of sets
        self.base = base
        self._reset(base + n)

    def _reset(self, n: int) -> None:
        self.parent = [-1] * (2 * n)  # a root holds minus the number of its nodes, dead or not
        self.node = list(range(n))  # where each vertex lives now
        self.living = [1] * (2 * n)  # at a root: the number of vertices in its set
        self.fresh = n  # the first node never used

    def find(self, v: int) -> int:
        """Return a name for v's set, at most 2n + 1. It holds until the next change."""
        parent, v = self.parent, self.node[v]
        while parent[v] >= 0:
            v = parent[v]
        return v

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        parent, living = self.parent, self.living
        a, b = self.node[a], self.node[b]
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
        living[a] += living[b]
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the names (kept, absorbed), or None if they were one set."""
        x, y = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (x, y) if self.find(a) == x else (y, x)

    def isolate(self, v: int) -> bool:
        """Put v in a set of its own; False if it was alone already."""
        root = self.find(v)
        if self.living[root] == 1:
            return False
        self.living[root] -= 1
        self.count += 1
        self.node[v] = self.fresh
        self.fresh += 1
        if self.fresh == len(self.living):
            self._rebuild()
        return True

    def _rebuild(self) -> None:
        """Move each vertex v back to node v, straight under the first vertex of its set."""
        roots, sizes = list(map(self.find, range(len(self.node)))), self.living
        self._reset(len(roots))
        parent, first = self.parent, [-1] * len(sizes)
        for v, root in enumerate(roots):
            if first[root] < 0:
                first[root], parent[v], self.living[v] = v, -sizes[root], sizes[root]
            else:
                parent[v] = first[root]

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        return self.living[self.find(v)]

    def roots(self) -> list[int]:
        """Return a vertex of every set, ascending, which from now on is its name too. O(n)."""
        n = len(self.node)
        if any(root >= n or self.find(root) != root for root in map(self.find, range(n))):
            self._rebuild()
        return [v for v in range(self.base, n) if self.find(v) == v]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        sets: list[list[int]] = [[] for _ in self.living]
        for v in range(self.base, len(self.node)):
            sets[self.find(v)].append(v)
        return [group for group in sets if group]
