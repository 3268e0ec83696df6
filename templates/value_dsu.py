"""Disjoint sets that each carry a value: a sum, a maximum, or whatever `merge` makes of two.

>>> sums = ValueDSU([5, 7, 1], lambda x, y: x + y)
>>> sums.union(0, 1), sums.value(1)
(True, 12)
>>> colors = ValueDSU([{color: 1} for color in "rgr"], add_counts)
>>> colors.union(0, 1), colors.union(2, 1), colors.value(2)
(True, True, {'r': 2, 'g': 1})
>>> names = ValueDSU([["ann"], ["bob"]], lambda x, y: x.extend(y), larger_first=True)
>>> names.union(0, 1), names.value(1)
(True, ['ann', 'bob'])

The root of a set holds its value, and a union calls merge on the two values. For containers,
x + y would copy both each time, which is quadratic. Merge in place instead: put the items of the
smaller set into the larger set's container, so that an item moves only O(log n) times.

If a merge of your own works in place, you must pass larger_first=True. It then gets the larger
set's value first, and may change that value and return None. Without the option, that None would
become the set's value. Only list.extend, set.update, the same methods of the other standard
containers, and add_counts turn the option on by themselves. For counts, take add_counts:
dict.update would lose some.

An operation costs O(log n), plus one call of merge for each union that merges.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class ValueDSU(DSU):
    """A DSU in which every set has a value."""

    def __init__(
        self,
        values: list[Any],
        merge: Callable[[Any, Any], Any],
        base: int = 0,
        larger_first: bool = False,
    ) -> None:
        """Make a set for each value. values[0] is the first vertex's, whatever the base. O(n).

        merge(x, y) returns the value of the union of two sets whose values are x and y. With
        larger_first, x is the larger set's, and merge may instead change x and return None.
        """
        super().__init__(len(values), base)
        # Every place that is no root holds this value. With None there, PyPy could not keep a
        # list of numbers unboxed, and would take twice as long.
        self.values = list(values)
        self.filler = self.values[0] if self.values else None
        self.values[:0] = [self.filler] * base
        self.merge = merge
        self.larger_first = larger_first
        if _is_known_in_place_merge(merge, self.filler):
            self.larger_first = True

    def union(self, a: int, b: int) -> bool:
        """Merge two sets, and give the result merge(a's value, b's value). O(log n).

        With larger_first, the larger set's value comes first. Return False if they were one set.
        """
        parent, values = self.parent, self.values
        if parent[a] >= 0:  # As in DSU.union, the usual case enters no loop.
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        first, second = values[a], values[b]
        if parent[a] > parent[b]:  # Make a the root of the larger set.
            a, b = b, a
            if self.larger_first:
                first, second = second, first
        merged = self.merge(first, second)
        if merged is None and self.larger_first:  # merge worked in place.
            merged = first
        values[a] = merged
        values[b] = self.filler  # The old value may be large, so let it go.
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def value(self, v: int) -> Any:
        """Return the value of v's set. O(log n)."""
        parent = self.parent
        if parent[v] >= 0:
            v = parent[v] if parent[parent[v]] < 0 else self.find(v)
        return self.values[v]

    def set_value(self, v: int, value: Any) -> None:
        """Replace the value of v's set. O(log n)."""
        self.values[self.find(v)] = value


def _is_known_in_place_merge(merge: Callable, value: Any) -> bool:
    """Return whether merge is add_counts, or the extend or update of value's standard class."""
    if merge is add_counts:
        return True
    for container in type(value).__mro__:  # the class of the value, and its base classes
        if container.__module__ in ("builtins", "collections", "_collections", "array"):
            for method in "extend", "update":
                if merge == getattr(container, method, None):
                    return True
    return False


def add_counts(counts: dict, more: dict) -> None:
    """Add each count in `more` to `counts`: the merge for dicts of counts. O(len(more)).

    dict.update would overwrite counts, and Counter is slow.
    """
    for key, count in more.items():
        counts[key] = counts.get(key, 0) + count
