"""Mergeable min-heaps over a fixed list of keys, with a lazy add to all the keys of a heap.

>>> heaps = LeftistHeaps([7, 3, 5])
>>> heap = heaps.meld(0, 1)
>>> heaps.add(heap, 10)
>>> heap = heaps.pop(heaps.meld(heap, 2))
>>> heap, heaps.key[heap]
(1, 13)

Item i starts as a heap of its own. A heap is named by its smallest item, and -1 is the empty
heap. The path down right children is the shortest way out, at most log n long, and meld walks
only that. meld and pop cost O(log n) in the worst case, and add O(1).

add rounds as + does: floats, and Decimals beyond the context's 28 digits.
"""

from __future__ import annotations


class LeftistHeaps:
    def __init__(self, keys: list) -> None:
        if any(key != key for key in keys):
            raise ValueError("a key is nan")
        # Each list has one spare slot at the end, so index -1 needs no special case.
        self.key = [*keys, 0]  # true at the top of a heap
        self.pending: list = [0] * len(self.key)  # still to be added to everything below
        self.left = [-1] * len(self.key)
        self.right = [-1] * len(self.key)
        self.rank = [1] * len(keys) + [0]  # the length of the right path

    def add(self, heap: int, x: float) -> None:
        """Add x to every key of the heap."""
        if x != x:
            raise ValueError("cannot add nan")
        self.key[heap] += x
        self.pending[heap] += x

    def _push_down(self, item: int) -> None:
        x = self.pending[item]
        if x:
            self.add(self.left[item], x)
            self.add(self.right[item], x)
            self.pending[item] = 0

    def meld(self, a: int, b: int) -> int:
        """Join two different heaps and return the result."""
        key, left, right, rank = self.key, self.left, self.right, self.rank
        path = []
        while a >= 0 and b >= 0:  # merge the two right paths like sorted lists
            if key[a] > key[b]:
                a, b = b, a
            self._push_down(a)
            path.append(a)
            a = right[a]
        below = a if a >= 0 else b
        for item in reversed(path):  # keep the shorter way out on the right
            if rank[left[item]] < rank[below]:
                left[item], below = below, left[item]
            right[item] = below
            rank[item] = rank[below] + 1
            below = item
        return below

    def pop(self, heap: int) -> int:
        """Take the top item out, as a heap of its own, and return what remains."""
        self._push_down(heap)
        rest = self.meld(self.left[heap], self.right[heap])
        self.left[heap] = self.right[heap] = -1
        self.rank[heap] = 1
        return rest
