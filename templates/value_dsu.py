"""Disjoint sets that each carry a value: a sum, a maximum, or whatever `merge` makes of two.

dsu = ValueDSU(values, max); dsu.union(a, b); dsu.value(a); dsu.set_value(a, x)

The costs are those of DSU, plus one call of merge for each union that merges.
"""

from __future__ import annotations

from templates.dsu import DSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class ValueDSU(DSU):
    def __init__(self, values: list[Any], merge: Callable[[Any, Any], Any]) -> None:
        super().__init__(len(values))
        self.values = list(values)  # up to date at roots only
        self.merge = merge

    def union(self, a: int, b: int) -> bool:
        """Merge two sets and give them merge(a's value, b's value); False if already one."""
        a, b = self.find(a), self.find(b)
        if not super().union(a, b):
            return False
        merged = self.merge(self.values[a], self.values[b])
        self.values[a] = self.values[b] = None
        self.values[self.find(a)] = merged
        return True

    def value(self, v: int) -> Any:
        """Return the value of v's set."""
        return self.values[self.find(v)]

    def set_value(self, v: int, value: Any) -> None:
        """Replace the value of v's set."""
        self.values[self.find(v)] = value
