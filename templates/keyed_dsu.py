"""Disjoint sets of any hashable keys, in which a new key starts as a set of its own.

>>> dsu = KeyedDSU(["eve"])
>>> dsu.union("ann", "bob"), dsu.size("bob"), dsu.count, "cy" in dsu
(True, 2, 2, False)
>>> dsu.groups()
[['eve'], ['ann', 'bob']]

Each key gets a number when it is first seen, and a DSU that grows holds those numbers. Any method
adds the keys that it is given, even a question; only `in` and same(a, b, create=False) do not.

An operation costs O(log n).

Attributes of KeyedDSU:
    count: the number of sets.
"""

from __future__ import annotations

from .dsu import DSU
from .numbering import Numbering

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable


class KeyedDSU:
    """A union-find whose members are any hashable keys, which need not be known in advance."""

    def __init__(self, keys: Iterable = ()) -> None:
        """Put each of the keys in a set of its own. O(1) for each."""
        self.number = Numbering()
        self.dsu = DSU(0)
        for key in keys:
            self.add(key)

    def add(self, key: Any) -> int:
        """Add a key, unless it is there. Return its number: keys count from 0. O(log n)."""
        self._root(key)
        return self.number(key)

    def _root(self, key: Any) -> int:
        """Add a key, unless it is there. Return the number of the root of its set."""
        number, parent = self.number, self.dsu.parent
        # This is number(key), written out, as every operation would pay for the call.
        if type(key) is int:
            salted: Any = key ^ number.salt
        elif type(key) is str or type(key) is tuple:
            salted = key
        else:
            salted = number.salted(key)
        v = number.numbers.setdefault(salted, len(parent))
        if v == len(parent):  # The key is new, so the DSU grows by a set of one.
            number.keys.append(key)
            parent.append(-1)
            self.dsu.count += 1
        elif parent[v] >= 0:  # As in DSU.union, the usual case enters no loop.
            v = parent[v] if parent[parent[v]] < 0 else self.dsu.find(v)
        return v

    def __contains__(self, key: Any) -> bool:
        """Return whether a key is there, without adding it. O(1) expected."""
        return key in self.number

    @property
    def count(self) -> int:
        """Return the number of sets. O(1)."""
        return self.dsu.count

    def find(self, key: Any) -> Any:
        """Return the key that is the root of this key's set. O(log n)."""
        return self.number.keys[self._root(key)]

    def union(self, a: Any, b: Any) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
        return self.dsu.union(self._root(a), self._root(b))

    def union_roots(self, a: Any, b: Any) -> tuple[Any, Any] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        roots = self.dsu.union_roots(self._root(a), self._root(b))
        if roots is None:
            return None
        kept, absorbed = roots
        return self.number.keys[kept], self.number.keys[absorbed]

    def same(self, a: Any, b: Any, create: bool = True) -> bool:
        """Return whether a and b are in one set. create=False adds neither key. O(log n)."""
        if not create and (a not in self or b not in self):
            return a == b
        return self._root(a) == self._root(b)

    def size(self, key: Any) -> int:
        """Return the number of keys in this key's set. O(log n)."""
        return -self.dsu.parent[self._root(key)]

    def roots(self) -> list:
        """Return the root of every set, in the order in which those keys came. O(n)."""
        return [self.number.keys[v] for v in self.dsu.roots()]

    def groups(self) -> list[list]:
        """Return every set as a list of its keys, in the order in which they came. O(n)."""
        keys = self.number.keys
        return [[keys[v] for v in group] for group in self.dsu.groups()]
