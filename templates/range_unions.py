"""Joins whole ranges of vertices, in any union-find.

>>> dsu = DSU(6, base=1)
>>> ranges = RangeUnions(6, dsu.union, base=1)
>>> ranges.union(2, 5), ranges.union(3, 6), dsu.groups()
(2, 1, [[1], [2, 3, 4, 5], [6]])

To join a range is to join each vertex in it with the next. The gap between two such neighbors
need be closed only once. A closed gap points at a later one, so a walk skips to the next gap that
is still open, and shortens the pointers that it follows.

All ranges together make at most n - 1 unions. Besides those, a range costs amortized O(log n).
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class RangeUnions:
    """Adds unions of whole ranges to a union-find that you keep."""

    def __init__(self, n: int, union: Callable[[int, int], Any], base: int = 0) -> None:
        """Serve n vertices, numbered from base. union(a, b) must be true if it merges. O(n)."""
        self.base = base
        self.last = base + n - 1
        # Gap i lies between i and i + 1, and points at itself while it is open.
        self.skip = list(range(base + n))
        self.join = union

    def union(self, start: int, end: int) -> int:
        """Put start..end-1 into one set. Return how many unions merged. Amortized O(log n)."""
        skip = self.skip
        i = start if start > self.base else self.base
        last = end - 1 if end <= self.last else self.last
        if i >= last or skip[i] >= last:  # PyPy is faster if a call with no work enters no loop.
            return 0
        merges = 0
        while i < last:
            if skip[i] == i:
                skip[i] = i + 1
                if self.join(i, i + 1):
                    merges += 1
            two_steps_on = skip[skip[i]]
            skip[i] = two_steps_on
            i = two_steps_on
        return merges
