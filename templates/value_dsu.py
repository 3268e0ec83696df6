"""Disjoint sets that each carry a value: a sum, a maximum, or whatever `merge` makes of two.

>>> sums = ValueDSU([5, 7, 1], lambda x, y: x + y)
>>> sums.union(0, 1), sums.value(1)
(True, 12)
>>> colors = ValueDSU([{color: 1} for color in "rgr"], add_counts)
>>> colors.union(0, 1), colors.union(2, 1), colors.value(2)
(True, True, {'r': 2, 'g': 1})

O(log n) an operation, plus one call of merge for each union that merges. With larger_first, merge
gets the larger set's value first, and may pour the other into it and return None. An item then
moves O(log n) times; x + y would be quadratic. list.extend, set.update and add_counts imply that
option; a function of your own that works in place needs it. dict.update would lose counts.
"""

from __future__ import annotations

from .dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class ValueDSU(DSU):
    def __init__(
        self,
        values: list[Any],
        merge: Callable[[Any, Any], Any],
        base: int = 0,
        larger_first: bool = False,
    ) -> None:
        """values[0] is the first vertex's, whatever the base."""
        super().__init__(len(values), base)
        self.values = [None] * base + list(values)  # None but at roots
        pours = len(values) > 0 and _pours(merge, self.values[base])
        self.merge, self.larger_first = merge, larger_first or pours

    def union(self, a: int, b: int) -> bool:
        """Merge two sets and give them merge(a's value, b's value); False if already one."""
        parent, values = self.parent, self.values
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        x, y = values[a], values[b]
        if parent[a] > parent[b]:
            a, b = b, a
            if self.larger_first:
                x, y = y, x
        merged = self.merge(x, y)
        values[a] = x if merged is None and self.larger_first else merged
        values[b] = None
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def value(self, v: int) -> Any:
        """Return the value of v's set."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return self.values[v]

    def set_value(self, v: int, value: Any) -> None:
        """Replace the value of v's set."""
        self.values[self.find(v)] = value


def _pours(merge: Callable, value: Any) -> bool:
    """Is merge add_counts, or the very extend or update of a standard container like value?"""
    return merge is add_counts or any(
        merge == getattr(kind, method, None)
        for kind in type(value).__mro__
        if kind.__module__ in ("builtins", "collections", "_collections", "array")
        for method in ("extend", "update")
    )


def add_counts(counts: dict, more: dict) -> None:
    """The merge for dicts of counts. dict.update would lose counts, and Counter is slow."""
    for key, count in more.items():
        counts[key] = counts.get(key, 0) + count
