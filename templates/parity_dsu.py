"""Disjoint sets that know x[a] ^ x[b] in a set: two sides, or the XOR of any integers from 0.

>>> sides = ParityDSU(3)
>>> sides.relate(0, 1, 1), sides.relate(1, 2, 1), sides.difference(0, 2)
(True, True, 0)
>>> mark = sides.checkpoint()
>>> sides.relate(0, 2, 1), sides.conflicts, sides.rollback(mark), sides.conflicts
(False, 1, None, 0)

Each vertex v has an unknown number x[v], and a claim says that x[a] ^ x[b] = d. With d = 1 it
puts a and b on opposite sides. A vertex stores its XOR with its parent. The XOR of those along a
path relates the vertex to its root, and so to every other vertex of its set.

Union by size keeps every operation within O(log n). Until the first checkpoint, a claim also
shortens the paths that it walks. From then on it does not, as a rollback could not undo that.

Attributes of ParityDSU:
    count: the number of sets.
    conflicts: the number of claims that were refused, less those that were rolled back.
"""

from __future__ import annotations


class ParityDSU:
    """A union-find that knows x[a] ^ x[b] for any a and b in one set, and can roll back."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Make n unrelated vertices, numbered from base. O(n)."""
        self.parent = [-1] * (base + n)  # A root holds minus the size of its set.
        self.base = base
        self.count = n
        self.offset = [0] * (base + n)  # x[v] ^ x[parent[v]]
        self.conflicts = 0
        # The log is None until the first checkpoint. Then a merge appends minus the size of the
        # absorbed set, and that set's root. A refused claim appends just -1.
        self.log: list[int] | None = None

    def relate(self, a: int, b: int, d: int) -> bool:
        """Claim that x[a] ^ x[b] = d, which merges their sets. O(log n).

        If that contradicts earlier claims, return False, and change nothing but `conflicts`.
        """
        parent, offset, log = self.parent, self.offset, self.log
        # Move a and b up until they meet or are roots. Each step adjusts d to keep the claim.
        above_a, above_b = parent[a], parent[b]
        if log is None and above_a == above_b and above_a >= 0:
            # After many claims, most pairs share a parent. PyPy is faster if they enter no loop.
            d ^= offset[a] ^ offset[b]
            a = b
        else:
            while above_a >= 0:
                d ^= offset[a]
                child = a
                a = above_a
                above_a = parent[a]
                if log is None and above_a >= 0:  # Hang the child under its grandparent.
                    parent[child] = above_a
                    offset[child] ^= offset[a]
            above_b = parent[b]  # If b was on that path, it has a new parent now.
            while above_b >= 0:
                d ^= offset[b]
                child = b
                b = above_b
                above_b = parent[b]
                if log is None and above_b >= 0:
                    parent[child] = above_b
                    offset[child] ^= offset[b]
        if a == b:
            if not d:  # x[a] ^ x[a] is 0, so the claim holds.
                return True
            self.conflicts += 1
            if log is not None:
                log.append(-1)
            return False
        # Both are roots, so above_a and above_b are minus the sizes. Make b the larger set's root.
        if above_a < above_b:
            a, b = b, a
        if log is not None:
            log.append(parent[a])
            log.append(a)
        parent[a] = b
        offset[a] = d
        parent[b] = above_a + above_b
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] ^ x[b], or None if a and b are in different sets. O(log n)."""
        parent, offset = self.parent, self.offset
        d = 0
        while parent[a] >= 0:
            d ^= offset[a]
            a = parent[a]
        while parent[b] >= 0:
            d ^= offset[b]
            b = parent[b]
        return d if a == b else None

    def union(self, a: int, b: int, d: int = 0) -> bool:
        """Merge two sets so that x[a] ^ x[b] = d. O(log n).

        If they were already one, return False, and do not check d.
        """
        if self.same(a, b):
            return False
        return self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: int = 0) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        root_a, root_b = self.find(a), self.find(b)
        if not self.union(a, b, d):
            return None
        return (root_a, root_b) if self.parent[root_a] < 0 else (root_b, root_a)

    def find(self, v: int) -> int:
        """Return the root of v's set. O(log n)."""
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        return -self.parent[self.find(v)]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]

    def checkpoint(self) -> int:
        """Return a mark for the present state, to give to rollback(). O(1)."""
        if self.log is None:
            self.log = []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since checkpoint() gave the mark. O(1) for each."""
        parent, log = self.parent, self.log
        if log is None:
            return
        while len(log) > mark:
            absorbed = log.pop()
            if absorbed < 0:  # The claim was refused.
                self.conflicts -= 1
            else:
                minus_size = log.pop()
                parent[parent[absorbed]] -= minus_size
                parent[absorbed] = minus_size
                self.count += 1
