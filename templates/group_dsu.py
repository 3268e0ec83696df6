"""Potentials in any group, such as permutations or matrices, with rollback if you ask for it.

>>> def after(p, q):
...     return tuple(p[i] for i in q)
>>> turns = GroupDSU(3, after, lambda p: tuple(map(p.index, range(3))), (0, 1, 2))
>>> turns.relate(0, 1, (1, 0, 2)), turns.relate(1, 2, (0, 2, 1)), turns.difference(0, 2)
(True, True, (2, 0, 1))
>>> mark = turns.checkpoint()
>>> turns.relate(0, 2, (0, 1, 2)), turns.conflicts, turns.rollback(mark), turns.conflicts
(False, 1, None, 0)

Each vertex v has an unknown element x[v] of the group, and a claim says that x[a] = x[b] * d.
A vertex stores the factor that leads from its parent's element to its own. The product of those
along a path relates the vertex to its root, and so to every other vertex of its set.

The product need not commute. An operation costs O(log n) products, and far fewer until the first
checkpoint, as a vertex that is named is hung straight under its root. For XOR, take ParityDSU.

Attributes of GroupDSU:
    conflicts: the number of claims that were refused, less those that were rolled back.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class GroupDSU(DSU):
    """A union-find that knows, for a and b in one set, the d with x[a] = x[b] * d."""

    def __init__(
        self, n: int, product: Callable, inverse: Callable, identity: Any, base: int = 0
    ) -> None:
        """Make n unrelated vertices, numbered from base. O(n).

        product(p, q) returns p * q, and inverse(p) the element that takes p to the identity.
        """
        super().__init__(n, base)
        self.product = product
        self.inverse = inverse
        self.identity = identity
        # x[v] = x[parent[v]] * offset[v]. The offset of a root is the identity.
        self.offset = [identity] * (base + n)
        self.conflicts = 0
        # The log is None until the first checkpoint. Then a merge appends minus the size of the
        # absorbed set, and that set's root. A refused claim appends 0 and -1.
        self.log: list[int] | None = None

    def relate(self, a: int, b: int, d: Any) -> bool:
        """Claim that x[a] = x[b] * d, which merges their sets. O(log n) products.

        If that contradicts earlier claims, return False, and change nothing but `conflicts`.
        """
        parent, offset, product = self.parent, self.offset, self.product
        # Move a to its root, so that x[start] = x[a] * a_factor. Then do the same for b.
        start = a
        a_factor = offset[a]
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:  # A root's offset would change nothing.
                a_factor = product(offset[a], a_factor)
                if self.log is None:  # A rollback could not undo a shortened path.
                    parent[start] = parent[a]
                    offset[start] = a_factor
        start = b
        b_factor = offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                b_factor = product(offset[b], b_factor)
                if self.log is None:
                    parent[start] = parent[b]
                    offset[start] = b_factor
        b_factor = d if b_factor is self.identity else product(b_factor, d)

        # The claim is now about the roots: x[a] * a_factor = x[b] * b_factor.
        if a == b:
            if b_factor == a_factor:
                return True
            # A product brings an element to its usual form, such as -1 to 2 modulo 3.
            if product(self.identity, b_factor) == product(self.identity, a_factor):
                return True
            self.conflicts += 1
            if self.log is not None:
                self.log += (0, -1)
            return False
        if parent[a] < parent[b]:  # Make b the root of the larger set.
            a, b = b, a
            a_factor, b_factor = b_factor, a_factor
        if self.log is not None:
            self.log += (parent[a], a)
        parent[b] += parent[a]
        parent[a] = b
        if a_factor is self.identity:
            offset[a] = b_factor
        else:
            offset[a] = product(b_factor, self.inverse(a_factor))
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> Any:
        """Return the d with x[a] = x[b] * d, or None if their sets differ. O(log n) products."""
        parent, offset, product = self.parent, self.offset, self.product
        # These are the two walks of relate(). A method that both call is slow on PyPy.
        start = a
        a_factor = offset[a]
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:
                a_factor = product(offset[a], a_factor)
                if self.log is None:
                    parent[start] = parent[a]
                    offset[start] = a_factor
        start = b
        b_factor = offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                b_factor = product(offset[b], b_factor)
                if self.log is None:
                    parent[start] = parent[b]
                    offset[start] = b_factor
        if a != b:
            return None
        return product(self.inverse(b_factor), a_factor)

    def union(self, a: int, b: int, d: Any = None) -> bool:
        """Merge two sets so that x[a] = x[b] * d, or x[a] = x[b] without a d. O(log n) products.

        If they were already one, return False, and do not check d.
        """
        if self.same(a, b):
            return False
        return self.relate(a, b, self.identity if d is None else d)

    def union_roots(self, a: int, b: int, d: Any = None) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n) products.

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        root_a, root_b = self.find(a), self.find(b)
        if not self.union(a, b, d):
            return None
        return (root_a, root_b) if self.parent[root_a] < 0 else (root_b, root_a)

    def find(self, v: int) -> int:
        """Return the root of v's set. O(log n)."""
        while self.parent[v] >= 0:  # DSU's path compression would leave the offsets wrong.
            v = self.parent[v]
        return v

    def checkpoint(self) -> int:
        """Return a mark for the present state, to give to rollback(). O(1)."""
        if self.log is None:
            self.log = []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since checkpoint() gave the mark. O(1) for each."""
        parent, log = self.parent, self.log
        while log and len(log) > mark:
            absorbed = log.pop()
            minus_size = log.pop()
            if absorbed < 0:  # The claim was refused.
                self.conflicts -= 1
            else:
                parent[parent[absorbed]] -= minus_size
                parent[absorbed] = minus_size
                self.offset[absorbed] = self.identity
                self.count += 1
