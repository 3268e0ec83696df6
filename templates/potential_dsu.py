"""Disjoint sets that know the difference between any two values x[a], x[b] in a set.

>>> dsu = PotentialDSU(3)
>>> dsu.relate(0, 1, 5), dsu.relate(1, 2, 2), dsu.relate(0, 2, 8)
(True, True, False)
>>> dsu.difference(0, 2)
7

Modulus 0 gives plain numbers; for parity, take ParityDSU. Union by size keeps every walk to a
root within O(log n) steps, which in Python is quicker than repairing offsets to compress it.

Integers, Fraction and Decimal must agree exactly. Floats may be off by 1e-9, plus what rounding
does to numbers as large as their set's. A tolerance replaces those rules for all but integers.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PotentialDSU:
    def __init__(
        self, n: int, modulus: float = 0, base: int = 0, tolerance: float | None = None
    ) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.offset: list = [0] * (base + n)  # x[v] - x[parent[v]]
        self.modulus, self.tolerance = modulus, tolerance
        self.count = n  # the number of sets
        self.largest: dict[int, float] = {}  # for a root: the largest number that met a float

    def relate(self, a: int, b: int, d: float) -> bool:
        """Claim x[a] - x[b] = d. False, and nothing changes, if that is a contradiction."""
        parent, offset = self.parent, self.offset
        above_a, above_b, claim = parent[a], parent[b], d
        if above_a == above_b >= 0:  # the usual case of many claims, and it enters no loop
            a, d = b, d - offset[a] + offset[b]
        else:
            while above_a >= 0:  # each step restates the claim about the parent
                d -= offset[a]
                a, above_a = above_a, parent[above_a]
            while above_b >= 0:
                d += offset[b]
                b, above_b = above_b, parent[above_b]
        if self.modulus:
            d %= self.modulus
        if type(d) is not int:
            d = self._rounded(a, b, d, claim)
        if a == b:
            return not d
        if above_a < above_b:
            a, b, d = b, a, -d
        if self.largest:
            self.largest[b] = max(self.largest.pop(a, 0), self.largest.get(b, 0))
        parent[b] = above_a + above_b
        parent[a] = b
        offset[a] = d
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] - x[b], or None if a and b are in different sets."""
        parent, offset = self.parent, self.offset
        d: Any = 0
        while parent[a] >= 0:
            d += offset[a]
            a = parent[a]
        while parent[b] >= 0:
            d -= offset[b]
            b = parent[b]
        if a != b:
            return None
        if not self.modulus:
            return d
        d %= self.modulus
        if type(d) is not int and self.modulus > 0:  # Decimal's remainder may be negative
            d = self._rounded(a, a, d + self.modulus if d < 0 else d, 0)
        return d

    def _rounded(self, a: int, b: int, d: Any, claim: Any) -> Any:
        """Return d; but zero if a is b, and d is that near a multiple of the modulus."""
        if d - d:  # only nan and infinity leave anything
            raise ValueError(f"a difference must be finite, not {claim}")
        root, slack = self.find(a), self.tolerance or 0
        if not hasattr(d, "denominator") and not hasattr(d, "as_tuple"):  # a float
            self.largest[root] = large = max(self.largest.get(root, 0), abs(d), abs(claim))
            if self.tolerance is None:  # errors add up like a random walk
                slack = 1e-9 + 1e-15 * max(large, self.modulus) * (-self.parent[root]) ** 0.5
        off = abs(d) % self.modulus if self.modulus else abs(d)
        return d * 0 if a == b and min(off, abs(off - self.modulus)) <= slack else d

    def union(self, a: int, b: int, d: float = 0) -> bool:
        """Merge two sets so that x[a] - x[b] = d; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: float = 0) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        x, y = self.find(a), self.find(b)
        if not self.union(a, b, d):
            return None
        return (x, y) if self.parent[x] < 0 else (y, x)

    def find(self, v: int) -> int:
        """Return the root of v's set."""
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
