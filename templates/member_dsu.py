"""Disjoint sets kept as lists of their members, merged smaller into larger.

>>> dsu = MemberDSU(4)
>>> dsu.union(0, 3), dsu.members(3)
(True, [0, 3])

find, same, size and members cost O(1). A vertex moves only into a set at least twice as
large as its own, so all the unions together cost O(n log n).
"""

from __future__ import annotations


class MemberDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.root = list(range(base + n))
        self.lists = [[v] if v >= base else [] for v in range(base + n)]  # empty except at roots
        self.count = n  # the number of sets

    def find(self, v: int) -> int:
        return self.root[v]

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        root, lists = self.root, self.lists
        a, b = root[a], root[b]
        if a == b:
            return False
        if len(lists[a]) < len(lists[b]):
            a, b = b, a
        for v in lists[b]:
            root[v] = a
        lists[a] += lists[b]
        lists[b] = []
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.root[a] == a else (b, a)

    def same(self, a: int, b: int) -> bool:
        return self.root[a] == self.root[b]

    def members(self, v: int) -> list[int]:
        """Return the set's own list, in no special order. Copy it to keep or change it."""
        return self.lists[self.root[v]]

    def size(self, v: int) -> int:
        return len(self.lists[self.root[v]])

    def roots(self) -> list[int]:
        return [v for v, group in enumerate(self.lists) if group]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        return [sorted(group) for group in self.lists if group]
