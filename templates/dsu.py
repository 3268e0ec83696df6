"""Disjoint sets of the vertices 0..n-1, or 1..n with base=1, by size and path compression.

>>> dsu = DSU(4, base=1)
>>> dsu.union(1, 2), dsu.union(2, 1), dsu.same(1, 2), dsu.size(2), dsu.count
(True, False, True, 2, 3)
>>> dsu.union_roots(4, 2), dsu.groups()
((1, 4), [[1, 2, 4], [3]])

Each set is a tree, and its root names it. A union hangs the root of the smaller tree under the
other, so no tree is deeper than log n. A find hangs every vertex on its path under the root.

find, union, same and size cost amortized O(alpha(n)): a constant in practice.

Attributes of DSU:
    count: the number of sets.
"""

from __future__ import annotations


class DSU:
    """A union-find: sets of vertices that can be merged, but never split."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        # A root has no parent, so its entry holds minus the size of its set instead.
        self.parent = [-1] * (base + n)
        self.base = base
        self.count = n

    def find(self, v: int) -> int:
        """Return the root of v's set. Amortized O(alpha(n))."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:  # Walk the path again, and hang each vertex straight under the root.
            above = parent[v]
            parent[v] = root
            v = above
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were one. Amortized O(alpha(n))."""
        parent = self.parent
        # Move a and b to their roots. Nearly every vertex is a root or the child of one, and
        # testing for that first saves a call of find(). same() and size() do so too.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # Sizes are negated, so this makes a the root of the larger set.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. Amortized O(alpha(n)).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. Amortized O(alpha(n))."""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. Amortized O(alpha(n))."""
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
