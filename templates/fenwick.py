"""A Fenwick tree: sums of slices of a list that changes.

>>> sums = Fenwick([5, 1, 2])
>>> sums.add(1, 10)
>>> sums.total(1, 3)
13

Building costs O(n), and each operation O(log n). Indices must not be negative. Sums of floats,
and of Decimals beyond the context's 28 digits, round.
"""

from __future__ import annotations


class Fenwick:
    def __init__(self, values: list[int]) -> None:
        self.tree = tree = [0, *values]  # tree[i] sums the i & -i values that end at values[i - 1]
        for i in range(1, len(tree)):
            above = i + (i & -i)
            if above < len(tree):
                tree[above] += tree[i]

    def add(self, i: int, x: int) -> None:
        """Add x to values[i]."""
        tree = self.tree
        size = len(tree)
        i += 1
        while i < size:
            tree[i] += x
            i += i & -i

    def total(self, start: int, end: int) -> int:
        """Return sum(values[start:end])."""
        tree = self.tree
        result = 0
        while end > start:
            result += tree[end]
            end &= end - 1
        while start > end:  # the two walks meet, and what lies before would cancel
            result -= tree[start]
            start &= start - 1
        return result
