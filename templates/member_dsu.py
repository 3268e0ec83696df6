"""Disjoint sets kept as lists of their members, merged smaller into larger.

>>> dsu = MemberDSU(4)
>>> dsu.union(0, 3), dsu.members(3)
(True, [0, 3])

Every vertex knows its root, and every root has a list of its set. A union moves the members of
the smaller set. A vertex that moves ends up in a set at least twice as large, so it moves at most
log n times.

find, same, size and members cost O(1). All the unions together cost O(n log n).

Attributes of MemberDSU:
    count: the number of sets.
"""

from __future__ import annotations


class MemberDSU:
    """A union-find that can list the members of any set at once."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        self.root = list(range(base + n))
        # A root has the list of its set, and all other vertices share one empty list.
        self.nobody: list[int] = []
        self.lists = [[v] for v in range(base + n)]
        self.lists[:base] = [self.nobody] * base
        self.count = n

    def find(self, v: int) -> int:
        """Return the root of v's set. O(1)."""
        return self.root[v]

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. Amortized O(log n)."""
        root, lists = self.root, self.lists
        a, b = root[a], root[b]
        if a == b:
            return False
        if len(lists[a]) < len(lists[b]):
            a, b = b, a
        for v in lists[b]:
            root[v] = a
        lists[a] += lists[b]
        lists[b] = self.nobody
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. Amortized O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.root[a] == a else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(1)."""
        return self.root[a] == self.root[b]

    def members(self, v: int) -> list[int]:
        """Return the list of v's set, in no special order. Copy it to keep or change it. O(1)."""
        return self.lists[self.root[v]]

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(1)."""
        return len(self.lists[self.root[v]])

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v, group in enumerate(self.lists) if group]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        return [sorted(group) for group in self.lists if group]
