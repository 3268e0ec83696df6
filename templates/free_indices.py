"""The next or previous free index, while indices are only ever taken.

>>> seats = FreeIndices(5, base=1)
>>> seats.take(2), seats.take_range(1, 5), seats.next(1), seats.previous(4)
(True, [1, 3, 4], 5, None)

A free index points at itself, and a taken one points past itself. So the pointers lead to the
next free index, as those of a union-find lead to a root. Each walk makes the pointers that it
follows skip one step, which halves its path. A second list of pointers leads the other way.

An operation costs amortized O(log n), plus the indices that take_range returns. Painting q
ranges, the last one first, costs about O(n + q).

Attributes of FreeIndices:
    count: the number of free indices.
"""

from __future__ import annotations


class FreeIndices:
    """A row of indices, each of them free or taken."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Make n indices, numbered from base, all of them free. O(n)."""
        self.base = base
        self.end = base + n
        self.count = n
        # The extra place at the end is never taken, so it stops every walk to the right.
        self.right = list(range(self.end + 1))
        # Here index i has place i + 1, so that place `base` can stop every walk to the left.
        self.left = list(range(self.end + 1))

    def next(self, i: int) -> int | None:
        """Return the first free index from i on, or None. Amortized O(log n)."""
        if i >= self.end:
            return None
        if i < self.base:
            i = self.base
        right = self.right
        while right[i] != i:
            two_steps_on = right[right[i]]
            right[i] = two_steps_on
            i = two_steps_on
        return i if i < self.end else None

    def previous(self, i: int) -> int | None:
        """Return the last free index up to and including i, or None. Amortized O(log n)."""
        if i < self.base:
            return None
        place = i + 1 if i < self.end else self.end
        left = self.left
        while left[place] != place:
            two_steps_on = left[left[place]]
            left[place] = two_steps_on
            place = two_steps_on
        return place - 1 if place > self.base else None

    def take(self, i: int) -> bool:
        """Take index i. Return False if it was taken; raise IndexError if out of range. O(1)."""
        if not self.base <= i < self.end:
            raise IndexError(f"index {i} is out of range {self.base}..{self.end - 1}")
        if self.right[i] != i:
            return False
        self.right[i] = i + 1
        self.left[i + 1] = i
        self.count -= 1
        return True

    def take_range(self, start: int, end: int) -> list[int]:
        """Take all of start..end-1 that is in range. Return the indices that were free, ascending.

        Amortized O(log n), plus the length of the result.
        """
        right, left = self.right, self.left
        if start < self.base:
            start = self.base
        if end > self.end:
            end = self.end
        taken = []
        i = start
        while i < end:  # take() and next() are written out, to save two calls for each index.
            if right[i] == i:
                right[i] = i + 1
                left[i + 1] = i
                taken.append(i)
            two_steps_on = right[right[i]]
            right[i] = two_steps_on
            i = two_steps_on
        self.count -= len(taken)
        return taken
