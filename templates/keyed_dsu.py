"""Disjoint sets of any hashable keys. A key that is new comes into being as a set of its own.

>>> dsu = KeyedDSU(["eve"])
>>> dsu.union("ann", "bob"), dsu.size("bob"), dsu.count, "cy" in dsu
(True, 2, 2, False)
>>> dsu.groups()
[['eve'], ['ann', 'bob']]

Any mention makes a key, a question too; `in` and same(a, b, create=False) do not.
O(log n) an operation.
"""

from __future__ import annotations

from .dsu import DSU
from .numbering import Numbering

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable


class KeyedDSU:
    def __init__(self, keys: Iterable = ()) -> None:
        self.number, self.dsu = Numbering(), DSU(0)
        for key in keys:
            self.add(key)

    def add(self, key: Any) -> int:
        """Make sure that a key is there, and return its number."""
        self._root(key)
        return self.number(key)

    def _root(self, key: Any) -> int:
        """Return the number of a key's root. Numbering's call is written out, for speed."""
        number, parent = self.number, self.dsu.parent
        if type(key) is int:
            salted: Any = key ^ number.salt
        else:
            salted = key if type(key) is str or type(key) is tuple else number.salted(key)
        v = number.numbers.setdefault(salted, len(parent))
        if v == len(parent):
            number.keys.append(key)
            parent.append(-1)
            self.dsu.count += 1
        while parent[v] >= 0:
            v = parent[v]
        return v

    def __contains__(self, key: Any) -> bool:
        return key in self.number

    @property
    def count(self) -> int:
        return self.dsu.count

    def find(self, key: Any) -> Any:
        """Return the key that stands for this key's set."""
        return self.number.keys[self._root(key)]

    def union(self, a: Any, b: Any) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        return self.dsu.union(self._root(a), self._root(b))

    def union_roots(self, a: Any, b: Any) -> tuple[Any, Any] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        roots = self.dsu.union_roots(self._root(a), self._root(b))
        return roots and (self.number.keys[roots[0]], self.number.keys[roots[1]])

    def same(self, a: Any, b: Any, create: bool = True) -> bool:
        """Are a and b in one set? Without `create`, a key that is not there stays away."""
        if not create and not (a in self and b in self):
            return a == b
        return self._root(a) == self._root(b)

    def size(self, key: Any) -> int:
        return -self.dsu.parent[self._root(key)]

    def roots(self) -> list:
        """Return the key that stands for each set, in the order they came. O(n)."""
        return [self.number.keys[v] for v in self.dsu.roots()]

    def groups(self) -> list[list]:
        """Return every set, its keys in the order they came. O(n)."""
        return [[self.number.keys[v] for v in group] for group in self.dsu.groups()]
