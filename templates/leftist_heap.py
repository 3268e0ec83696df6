"""Mergeable min-heaps over a fixed list of keys, with a lazy add to all the keys of a heap.

>>> heaps = LeftistHeaps([7, 3, 5])
>>> heap = heaps.meld(0, 1)
>>> heaps.add(heap, 10)
>>> heap = heaps.pop(heaps.meld(heap, 2))
>>> heap, heaps.key[heap]
(1, 13)

Item i starts as a heap of its own. A heap is a binary tree, named by its top item, which has the
smallest key; -1 is the empty heap. The path down the right children is kept the shortest way to a
missing child, so it is at most log n long, and meld walks only that. An addition waits at the
top, and is passed to the children when they are next looked at.

meld and pop cost O(log n) in the worst case, and add O(1). add rounds as + does: floats, and
Decimals beyond the context's 28 digits.

Attributes of LeftistHeaps:
    key[item]: the key of an item that is the top of its heap. For other items it may be stale.
"""

from __future__ import annotations


class LeftistHeaps:
    """Min-heaps that share the items 0..n-1, each of which is in exactly one heap."""

    def __init__(self, keys: list) -> None:
        """Make each item i a heap of its own, with keys[i]. Raise ValueError for nan. O(n)."""
        if any(key != key for key in keys):  # Only nan differs from itself.
            raise ValueError("a key is nan")
        # Each list has one spare place at the end, so the empty heap, -1, needs no special case.
        self.key = [*keys, 0]
        self.pending: list = [0] * len(self.key)  # still to be added to everything below the item
        self.left = [-1] * len(self.key)
        self.right = [-1] * len(self.key)
        self.rank = [1] * len(keys) + [0]  # the length of the path down the right children

    def add(self, heap: int, x: float) -> None:
        """Add x to every key of the heap. Raise ValueError if x is nan. O(1)."""
        if x != x:
            raise ValueError("cannot add nan")
        self.key[heap] += x
        self.pending[heap] += x

    def _push_down(self, item: int) -> None:
        """Pass an item's pending addition on to its children, which makes their keys right."""
        amount = self.pending[item]
        if amount:
            self.add(self.left[item], amount)
            self.add(self.right[item], amount)
            self.pending[item] = 0

    def meld(self, a: int, b: int) -> int:
        """Join two different heaps, and return the heap that results. O(log n)."""
        key, left, right, rank = self.key, self.left, self.right, self.rank
        # Merge the two right paths, as one merges sorted lists.
        path = []
        while a >= 0 and b >= 0:
            if key[a] > key[b]:
                a, b = b, a
            self._push_down(a)
            path.append(a)
            a = right[a]
        # Link that path from the bottom up. The child of lower rank always goes on the right.
        below = a if a >= 0 else b
        for item in reversed(path):
            if rank[left[item]] < rank[below]:
                left[item], below = below, left[item]
            right[item] = below
            rank[item] = rank[below] + 1
            below = item
        return below

    def pop(self, heap: int) -> int:
        """Take the top item out, as a heap of its own. Return the heap that remains. O(log n)."""
        self._push_down(heap)
        rest = self.meld(self.left[heap], self.right[heap])
        self.left[heap] = -1
        self.right[heap] = -1
        self.rank[heap] = 1
        return rest
