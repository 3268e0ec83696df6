"""Disjoint sets that each carry a value, and can go back to a checkpoint.

>>> dsu = RollbackValueDSU([5, 7, 1], max)
>>> mark = dsu.checkpoint()
>>> dsu.union(0, 1), dsu.value(0), dsu.set_value(2, 9), dsu.rollback(mark)
(True, 7, None, None)
>>> dsu.value(0), dsu.value(2)
(5, 1)

The root of a set holds its value. Each change saves the value that it replaces, and a rollback
puts that back. So merge must return a new value, and leave its arguments alone.

An operation costs O(log n), plus one call of merge for each union that merges.
"""

from __future__ import annotations

from .rollback_dsu import RollbackDSU

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class RollbackValueDSU(RollbackDSU):
    """A RollbackDSU in which every set has a value."""

    def __init__(self, values: list[Any], merge: Callable[[Any, Any], Any], base: int = 0) -> None:
        """Make a set for each value. values[0] is the first vertex's, whatever the base. O(n).

        merge(x, y) returns the value of the union of two sets whose values are x and y.
        """
        super().__init__(len(values), base)
        values = list(values)
        # The unused places below base repeat a value, as PyPy is faster with a list of one type.
        padding = [values[0]] * base if values else []
        self.values = padding + values  # up to date at roots only
        self.merge = merge
        # As a merge does, set_value() appends two numbers to the log: 0 for the size, and the root.
        self.replaced: list = []  # for each pair in the log, the value that was replaced

    def union(self, a: int, b: int) -> bool:
        """Merge two sets, and give the result merge(a's value, b's value). O(log n).

        Return False if they were already one.
        """
        parent, values = self.parent, self.values
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        merged = self.merge(values[a], values[b])
        if parent[a] > parent[b]:  # Make a the root of the larger set.
            a, b = b, a
        self.log.append(parent[b])
        self.log.append(b)
        self.replaced.append(values[a])
        parent[a] += parent[b]
        parent[b] = a
        values[a] = merged
        self.count -= 1
        return True

    def value(self, v: int) -> Any:
        """Return the value of v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return self.values[v]

    def set_value(self, v: int, value: Any) -> None:
        """Replace the value of v's set. A rollback undoes this too. O(log n)."""
        root = self.find(v)
        self.log.append(0)
        self.log.append(root)
        self.replaced.append(self.values[root])
        self.values[root] = value

    def rollback(self, mark: int) -> None:
        """Undo every union and set_value() since checkpoint() gave the mark. O(1) for each."""
        parent, log = self.parent, self.log
        while len(log) > mark:
            v = log.pop()
            minus_size = log.pop()
            if minus_size:  # A union hung v under the root whose value it replaced.
                root = parent[v]
                parent[v] = minus_size
                parent[root] -= minus_size
                self.count += 1
            else:  # set_value() replaced the value of v itself.
                root = v
            self.values[root] = self.replaced.pop()

    def undo(self) -> None:
        """Undo the newest union that merged, and the values set since. O(1) for each.

        Raise IndexError if there is no such union. Prefer checkpoint() and rollback().
        """
        mark = len(self.log) - 2
        while mark >= 0 and self.log[mark] == 0:  # Skip the pairs that set_value() wrote.
            mark -= 2
        if mark < 0:
            raise IndexError("no union that merged is left to undo")
        self.rollback(mark)
