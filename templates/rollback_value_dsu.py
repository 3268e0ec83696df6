"""Disjoint sets that each carry a value, and can go back to a checkpoint.

>>> dsu = RollbackValueDSU([5, 7, 1], max)
>>> mark = dsu.checkpoint()
>>> dsu.union(0, 1), dsu.value(0), dsu.set_value(2, 9), dsu.rollback(mark)
(True, 7, None, None)
>>> dsu.value(0), dsu.value(2)
(5, 1)

merge must return a new value and leave its arguments alone: they come back on a rollback.
O(log n) an operation, plus one call of merge for each union that merges.
"""

from __future__ import annotations

from .rollback_dsu import RollbackDSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class RollbackValueDSU(RollbackDSU):
    def __init__(self, values: list[Any], merge: Callable[[Any, Any], Any], base: int = 0) -> None:
        """values[0] is the first vertex's, whatever the base."""
        super().__init__(len(values), base)
        values = list(values)
        self.values = values[:1] * base + values  # up to date at roots only; PyPy packs one type
        self.merge = merge
        # The log gets a pair for set_value too: 0, and the root.
        self.old: list = []  # for each pair, the value that was replaced

    def union(self, a: int, b: int) -> bool:
        """Merge two sets and give them merge(a's value, b's value); False if already one."""
        parent, values = self.parent, self.values
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        merged = self.merge(values[a], values[b])
        if parent[a] > parent[b]:
            a, b = b, a
        self.log.append(parent[b])
        self.log.append(b)
        self.old.append(values[a])
        parent[a] += parent[b]
        parent[b], values[a] = a, merged
        self.count -= 1
        return True

    def value(self, v: int) -> Any:
        """Return the value of v's set."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return self.values[v]

    def set_value(self, v: int, value: Any) -> None:
        """Replace the value of v's set. A rollback undoes this too."""
        root = self.find(v)
        self.log.append(0)
        self.log.append(root)
        self.old.append(self.values[root])
        self.values[root] = value

    def rollback(self, mark: int) -> None:
        parent, log = self.parent, self.log
        while len(log) > mark:
            root = b = log.pop()
            entry = log.pop()
            if entry:
                root, parent[b] = parent[b], entry
                parent[root] -= entry
                self.count += 1
            self.values[root] = self.old.pop()

    def undo(self) -> None:
        """Undo the newest union that merged, and the values set since. Prefer marks."""
        mark = len(self.log) - 2
        while mark >= 0 and not self.log[mark]:
            mark -= 2
        if mark < 0:
            raise IndexError("no union that merged is left to undo")
        self.rollback(mark)
