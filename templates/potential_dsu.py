"""Disjoint sets that know the difference between any two values x[a], x[b] in a set.

>>> dsu = PotentialDSU(3)
>>> dsu.relate(0, 1, 5), dsu.relate(1, 2, 2), dsu.relate(0, 2, 8)
(True, True, False)
>>> dsu.difference(0, 2)
7

Each vertex v has an unknown number x[v], and a claim says that x[a] - x[b] = d. A vertex stores
its difference from its parent. The sum of those along a path relates the vertex to its root, and
so to every other vertex of its set. For parity, take ParityDSU.

Union by size keeps every walk to a root within O(log n) steps, which in Python is quicker than
repairing the differences to compress the path.

Integers, Fraction and Decimal must agree exactly. Floats may be off by 1e-9, plus what rounding
does to numbers as large as their set's. A tolerance replaces those rules for all but integers.

Attributes of PotentialDSU:
    count: the number of sets.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PotentialDSU:
    """A union-find that knows x[a] - x[b] for any a and b in one set."""

    def __init__(
        self, n: int, modulus: float = 0, base: int = 0, tolerance: float | None = None
    ) -> None:
        """Make n unrelated vertices, numbered from base. O(n).

        Differences are taken modulo the modulus, unless it is 0. The tolerance is how far a claim
        that is not in integers may be off, and still agree.
        """
        self.parent = [-1] * (base + n)  # A root holds minus the size of its set.
        self.base = base
        self.offset: list = [0] * (base + n)  # x[v] - x[parent[v]]
        self.modulus = modulus
        self.tolerance = tolerance
        self.count = n
        # By root: the largest magnitude in its set's arithmetic with floats, if there was any.
        self.largest: dict[int, float] = {}

    def relate(self, a: int, b: int, d: float) -> bool:
        """Claim that x[a] - x[b] = d, which merges their sets. d must be finite. O(log n).

        If that contradicts earlier claims, return False, and change nothing.
        """
        parent, offset = self.parent, self.offset
        claim = d
        # Move a and b up until they meet or are roots. Each step adjusts d to keep the claim.
        above_a, above_b = parent[a], parent[b]
        if above_a == above_b and above_a >= 0:
            # After many claims, most pairs share a parent. PyPy is faster if they enter no loop.
            d = d - offset[a] + offset[b]
            a = b
        else:
            while above_a >= 0:
                d -= offset[a]
                a = above_a
                above_a = parent[a]
            while above_b >= 0:
                d += offset[b]
                b = above_b
                above_b = parent[b]
        if self.modulus:
            d %= self.modulus
        if type(d) is not int:
            d = self._apply_tolerance(a, b, d, claim)
        if a == b:
            return not d  # x[a] - x[a] is 0, so the claim holds only if d is.
        # Both are roots, so above_a and above_b are minus the sizes. Make b the larger set's root.
        if above_a < above_b:
            a, b = b, a
            d = -d
        if self.largest:
            self.largest[b] = max(self.largest.pop(a, 0), self.largest.get(b, 0))
        parent[b] = above_a + above_b
        parent[a] = b
        offset[a] = d
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] - x[b], or None if a and b are in different sets. O(log n)."""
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
        if type(d) is not int and self.modulus > 0:
            if d < 0:  # The remainder of a Decimal may be negative.
                d += self.modulus
            d = self._apply_tolerance(a, a, d, 0)
        return d

    def _apply_tolerance(self, a: int, b: int, d: Any, claim: Any) -> Any:
        """Return d; but zero if a == b and d is near enough to zero, or to the modulus.

        d is no int, and stands for x[a] - x[b]. claim is the number that the caller gave.
        For a float, this also updates `largest`, on which the allowed error depends.
        """
        if d - d:  # Only nan and infinity leave anything.
            raise ValueError(f"a difference must be finite, not {claim}")
        root = self.find(a)
        allowed = self.tolerance or 0
        is_fraction_or_decimal = hasattr(d, "denominator") or hasattr(d, "as_tuple")
        if not is_fraction_or_decimal:
            largest = max(self.largest.get(root, 0), abs(d), abs(claim))
            self.largest[root] = largest
            if self.tolerance is None:
                # A float has about 15 digits, and its errors add up like a random walk.
                rounding_error = 1e-15 * max(largest, self.modulus)
                size = -self.parent[root]
                allowed = 1e-9 + rounding_error * size**0.5
        remainder = abs(d) % self.modulus if self.modulus else abs(d)
        if a == b and min(remainder, abs(remainder - self.modulus)) <= allowed:
            return d * 0  # a zero of d's type
        return d

    def union(self, a: int, b: int, d: float = 0) -> bool:
        """Merge two sets so that x[a] - x[b] = d. O(log n).

        If they were already one, return False, and do not check d.
        """
        if self.same(a, b):
            return False
        return self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: float = 0) -> tuple[int, int] | None:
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
