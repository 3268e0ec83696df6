"""Joins whole ranges of vertices, in any union-find.

>>> dsu = DSU(6, base=1)
>>> ranges = RangeUnions(6, dsu.union, base=1)
>>> ranges.union(2, 5), ranges.union(3, 6), dsu.groups()
(2, 1, [[1], [2, 3, 4, 5], [6]])

To join a range is to join each vertex in it with the next. The gap between two such neighbors
need be closed only once, and FreeIndices finds the gaps that are still open.

All ranges together make at most n - 1 unions. Besides those, a range costs amortized O(log n).
"""

from __future__ import annotations

from .free_indices import FreeIndices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class RangeUnions:
    """Adds unions of whole ranges to a union-find that you keep."""

    def __init__(self, n: int, union: Callable[[int, int], Any], base: int = 0) -> None:
        """Serve n vertices, numbered from base. union(a, b) must be true if it merges. O(n)."""
        self.gaps = FreeIndices(n, base)  # Gap i lies between i and i + 1, and is free while open.
        self.join = union

    def union(self, start: int, end: int) -> int:
        """Put start..end-1 into one set. Return how many unions merged. Amortized O(log n)."""
        merges = 0
        for i in self.gaps.take_range(start, end - 1):
            if self.join(i, i + 1):
                merges += 1
        return merges
