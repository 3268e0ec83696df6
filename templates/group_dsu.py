"""Potentials in any group, such as permutations or matrices, with rollback if you ask for it.

>>> def after(p, q):
...     return tuple(p[i] for i in q)
>>> turns = GroupDSU(3, after, lambda p: tuple(map(p.index, range(3))), (0, 1, 2))
>>> turns.relate(0, 1, (1, 0, 2)), turns.relate(1, 2, (0, 2, 1)), turns.difference(0, 2)
(True, True, (2, 0, 1))
>>> mark = turns.checkpoint()
>>> turns.relate(0, 2, (0, 1, 2)), turns.conflicts, turns.rollback(mark), turns.conflicts
(False, 1, None, 0)

The product need not commute. An operation costs O(log n) products, and far fewer until the first
checkpoint, as a vertex that is named is hung straight under its root. For XOR, take ParityDSU.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class GroupDSU(DSU):
    def __init__(
        self, n: int, product: Callable, inverse: Callable, identity: Any, base: int = 0
    ) -> None:
        super().__init__(n, base)
        self.product, self.inverse, self.identity = product, inverse, identity
        self.offset = [identity] * (base + n)  # x[v] = x[parent[v]] * offset[v]; identity at a root
        self.conflicts = 0  # the number of claims that were refused
        self.log: list[int] | None = None  # pairs: an absorbed root's old entry, and it or -1

    def relate(self, a: int, b: int, d: Any) -> bool:
        """Claim x[a] = x[b] * d. False, and only `conflicts` changes, if that contradicts."""
        parent, offset, product = self.parent, self.offset, self.product
        start, to_a = a, offset[a]  # after the walk, x[start] = x[a] * to_a
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:
                to_a = product(offset[a], to_a)
                if self.log is None:
                    parent[start], offset[start] = parent[a], to_a
        start, to_b = b, offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                to_b = product(offset[b], to_b)
                if self.log is None:
                    parent[start], offset[start] = parent[b], to_b
        d = d if to_b is self.identity else product(to_b, d)
        if a == b:
            # A product brings an element to its usual form, such as -1 to 2 modulo 3.
            if d == to_a or product(self.identity, d) == product(self.identity, to_a):
                return True
            self.conflicts += 1
            if self.log is not None:
                self.log += 0, -1
            return False
        if parent[a] < parent[b]:
            a, b, d, to_a = b, a, to_a, d
        if self.log is not None:
            self.log += parent[a], a
        parent[b] += parent[a]
        parent[a] = b
        offset[a] = d if to_a is self.identity else product(d, self.inverse(to_a))
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> Any:
        """Return the d with x[a] = x[b] * d, or None if a and b are in different sets."""
        parent, offset, product = self.parent, self.offset, self.product
        start, to_a = a, offset[a]  # as in relate: a shared method is slow on PyPy
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:
                to_a = product(offset[a], to_a)
                if self.log is None:
                    parent[start], offset[start] = parent[a], to_a
        start, to_b = b, offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                to_b = product(offset[b], to_b)
                if self.log is None:
                    parent[start], offset[start] = parent[b], to_b
        return product(self.inverse(to_b), to_a) if a == b else None

    def union(self, a: int, b: int, d: Any = None) -> bool:
        """Merge two sets so that x[a] = x[b] * d, or x[b]; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, self.identity if d is None else d)

    def union_roots(self, a: int, b: int, d: Any = None) -> tuple[int, int] | None:
        x, y = self.find(a), self.find(b)
        return ((x, y) if self.parent[x] < 0 else (y, x)) if self.union(a, b, d) else None

    def find(self, v: int) -> int:
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        self.log = self.log or []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since the mark was taken. O(1) for each."""
        parent, log = self.parent, self.log
        while log and len(log) > mark:
            v, entry = log.pop(), log.pop()
            if v < 0:
                self.conflicts -= 1
            else:
                parent[parent[v]] -= entry
                parent[v], self.offset[v] = entry, self.identity
                self.count += 1
