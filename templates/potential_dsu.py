"""Disjoint sets that know the difference between any two values x[a], x[b] in a set.

dsu = PotentialDSU(n, modulus); dsu.relate(a, b, d); dsu.difference(a, b)

Modulus 2 gives parity, and 0 plain integers. Union by size keeps every walk to a root
within O(log n) steps, which in Python is quicker than repairing offsets to compress it.
"""

from __future__ import annotations


class PotentialDSU:
    def __init__(self, n: int, modulus: int = 0) -> None:
        self.parent = [-1] * n  # a root holds minus the size of its set
        self.offset = [0] * n  # x[v] - x[parent[v]]
        self.modulus = modulus
        self.count = n  # the number of sets

    def relate(self, a: int, b: int, d: int) -> bool:
        """Claim x[a] - x[b] = d. False, and nothing changes, if that is a contradiction."""
        parent, offset = self.parent, self.offset
        while parent[a] >= 0:  # each step restates the claim about the parent
            d -= offset[a]
            a = parent[a]
        while parent[b] >= 0:
            d += offset[b]
            b = parent[b]
        if self.modulus:
            d %= self.modulus
        if a == b:
            return d == 0
        if parent[a] < parent[b]:
            a, b, d = b, a, -d
        parent[b] += parent[a]
        parent[a] = b
        offset[a] = d
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] - x[b], or None if a and b are in different sets."""
        parent, offset = self.parent, self.offset
        d = 0
        while parent[a] >= 0:
            d += offset[a]
            a = parent[a]
        while parent[b] >= 0:
            d -= offset[b]
            b = parent[b]
        if a != b:
            return None
        return d % self.modulus if self.modulus else d

    def union(self, a: int, b: int, d: int = 0) -> bool:
        """Merge two sets so that x[a] - x[b] = d; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, d)

    def find(self, v: int) -> int:
        """Return the root of v's set."""
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        return -self.parent[self.find(v)]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
