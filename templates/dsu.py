"""Disjoint sets of the vertices 0..n-1, or 1..n with base=1, by size and path compression.

>>> dsu = DSU(4, base=1)
>>> dsu.union(1, 2), dsu.union(2, 1), dsu.same(1, 2), dsu.size(2), dsu.count
(True, False, True, 2, 3)
>>> dsu.union_roots(4, 2), dsu.groups()
((1, 4), [[1, 2, 4], [3]])

find, union, same and size cost amortized O(alpha(n)): a constant in practice.
"""

from __future__ import annotations


class DSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets

    def find(self, v: int) -> int:
        """Return the root of v's set, and hang the path to it straight under it."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:
            parent[v], v = root, parent[v]
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        parent = self.parent
        # Nearly every vertex is a root or a root's child, and those are spared a call.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # the smaller set goes below, so depth stays under log n
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Are a and b in one set?"""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set."""
        parent = self.parent
        if parent[v] >= 0:
            v = parent[v] if parent[parent[v]] < 0 else self.find(v)
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
