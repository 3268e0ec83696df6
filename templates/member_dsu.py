"""Disjoint sets kept as lists of their members, merged smaller into larger.

dsu = MemberDSU(n); dsu.union(a, b); dsu.members(a)

find, same, size and members cost O(1). A vertex moves only into a set at least twice as
large as its own, so all the unions together cost O(n log n).
"""

from __future__ import annotations


class MemberDSU:
    def __init__(self, n: int) -> None:
        self.root = list(range(n))
        self.lists = [[v] for v in range(n)]  # empty except at roots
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

    def same(self, a: int, b: int) -> bool:
        return self.root[a] == self.root[b]

    def members(self, v: int) -> list[int]:
        """Return the set's own list, in no special order. Copy it to keep or change it."""
        return self.lists[self.root[v]]

    def size(self, v: int) -> int:
        return len(self.members(v))

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        return [sorted(group) for group in self.lists if group]
