"""A Fenwick tree: sums of slices of a list that changes.

>>> sums = Fenwick([5, 1, 2])
>>> sums.add(1, 10)
>>> sums.total(1, 3)
13

Node i, counted from 1, holds the sum of values[i - k : i], where k is the lowest set bit of i,
which is i & -i. Taking that bit from i leads to the slice just before, and adding it leads to the
next slice that contains this one. So a prefix is the sum of at most log n nodes, and a value is
in as few.

Building costs O(n), and each operation O(log n). Indices must not be negative. Sums of floats,
and of Decimals beyond the context's 28 digits, round.
"""

from __future__ import annotations


class Fenwick:
    """A list of numbers that can be added to, and that gives the sum of any slice."""

    def __init__(self, values: list[int]) -> None:
        """Start from a copy of the values. O(n)."""
        tree = [0, *values]
        for i in range(1, len(tree)):
            above = i + (i & -i)
            if above < len(tree):
                tree[above] += tree[i]
        self.tree = tree

    def add(self, i: int, x: int) -> None:
        """Add x to values[i]. O(log n)."""
        tree = self.tree
        size = len(tree)
        node = i + 1
        while node < size:
            tree[node] += x
            node += node & -node

    def total(self, start: int, end: int) -> int:
        """Return sum(values[start:end]), for 0 <= start <= end <= n. O(log n)."""
        tree = self.tree
        # Add the prefix up to end, and subtract the prefix up to start. The two walks stop where
        # they meet, as all the nodes before that would cancel.
        result = 0
        while end > start:
            result += tree[end]
            end &= end - 1  # This clears the lowest set bit.
        while start > end:
            result -= tree[start]
            start &= start - 1
        return result
