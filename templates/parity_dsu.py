"""Disjoint sets that know x[a] ^ x[b] in a set: two sides, or the XOR of any integers from 0.

>>> sides = ParityDSU(3)
>>> sides.relate(0, 1, 1), sides.relate(1, 2, 1), sides.difference(0, 2)
(True, True, 0)
>>> mark = sides.checkpoint()
>>> sides.relate(0, 2, 1), sides.conflicts, sides.rollback(mark), sides.conflicts
(False, 1, None, 0)

Until the first checkpoint, each step of a claim's walk hangs a vertex under its grandparent. From
then on nothing is shortened. Union by size keeps every operation within O(log n).
"""

from __future__ import annotations


class ParityDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets
        self.offset = [0] * (base + n)  # x[v] ^ x[parent[v]]
        self.conflicts = 0  # the number of claims that were refused
        # For each merge: the absorbed root's old entry, then that root. For each refusal: -1.
        self.log: list[int] | None = None

    def relate(self, a: int, b: int, d: int) -> bool:
        """Claim x[a] ^ x[b] = d. False, and only `conflicts` changes, if that contradicts."""
        parent, offset, log = self.parent, self.offset, self.log
        above_a, above_b = parent[a], parent[b]
        if log is None and above_a == above_b >= 0:  # the usual case of many claims: no loop
            a, d = b, d ^ offset[a] ^ offset[b]
        else:
            while above_a >= 0:  # each step restates the claim about the parent
                d ^= offset[a]
                child, a, above_a = a, above_a, parent[above_a]
                if log is None and above_a >= 0:
                    parent[child], offset[child] = above_a, offset[child] ^ offset[a]
            while above_b >= 0:
                d ^= offset[b]
                child, b, above_b = b, above_b, parent[above_b]
                if log is None and above_b >= 0:
                    parent[child], offset[child] = above_b, offset[child] ^ offset[b]
        if a == b:
            if not d:
                return True
            self.conflicts += 1
            if log is not None:
                log.append(-1)
            return False
        if above_a < above_b:
            a, b = b, a
        if log is not None:
            log.append(parent[a])
            log.append(a)
        parent[a], offset[a], parent[b] = b, d, above_a + above_b
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] ^ x[b], or None if a and b are in different sets."""
        parent, offset, d = self.parent, self.offset, 0
        while parent[a] >= 0:
            d, a = d ^ offset[a], parent[a]
        while parent[b] >= 0:
            d, b = d ^ offset[b], parent[b]
        return d if a == b else None

    def union(self, a: int, b: int, d: int = 0) -> bool:
        """Merge two sets so that x[a] ^ x[b] = d; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: int = 0) -> tuple[int, int] | None:
        x, y = self.find(a), self.find(b)
        return ((x, y) if self.parent[x] < 0 else (y, x)) if self.union(a, b, d) else None

    def find(self, v: int) -> int:
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        return -self.parent[self.find(v)]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        if self.log is None:
            self.log = []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since the mark was taken. O(1) for each."""
        parent, log = self.parent, self.log or []
        while len(log) > mark:
            v = log.pop()
            if v < 0:
                self.conflicts -= 1
            else:
                entry = log.pop()
                parent[parent[v]] -= entry
                parent[v] = entry
                self.count += 1
