"""The next or previous free index, while indices are only ever taken.

>>> seats = FreeIndices(5, base=1)
>>> seats.take(2), seats.take_range(1, 5), seats.next(1), seats.previous(4)
(True, [1, 3, 4], 5, None)

A taken index points past itself, and each walk halves its path. O(log n) amortized, plus the
indices that take_range returns: painting ranges, last one first, costs about O(n + q).
"""

from __future__ import annotations


class FreeIndices:
    def __init__(self, n: int, base: int = 0) -> None:
        self.base, self.end = base, base + n
        self.count = n  # the number of free indices
        self.right = list(range(self.end + 1))  # a free index points at itself; so does the end
        self.left = list(range(self.end + 1))  # the same, with index i at i + 1

    def next(self, i: int) -> int | None:
        """Return the first free index from i on, or None."""
        if i >= self.end:
            return None
        right, i = self.right, i if i > self.base else self.base
        while right[i] != i:
            right[i] = i = right[right[i]]
        return i if i < self.end else None

    def previous(self, i: int) -> int | None:
        """Return the last free index up to i, or None."""
        if i < self.base:
            return None
        left, i = self.left, i + 1 if i < self.end else self.end
        while left[i] != i:
            left[i] = i = left[left[i]]
        return i - 1 if i > self.base else None

    def take(self, i: int) -> bool:
        """Take index i; False if it was taken already."""
        if not self.base <= i < self.end:
            raise IndexError(f"index {i} is out of range {self.base}..{self.end - 1}")
        if self.right[i] != i:
            return False
        self.right[i], self.left[i + 1] = i + 1, i
        self.count -= 1
        return True

    def take_range(self, start: int, end: int) -> list[int]:
        """Take all of start..end-1, and return those that were free."""
        right, left, taken = self.right, self.left, []
        i, end = start if start > self.base else self.base, end if end < self.end else self.end
        while i < end:
            if right[i] == i:
                right[i], left[i + 1] = i + 1, i
                taken.append(i)
            right[i] = i = right[right[i]]
        self.count -= len(taken)
        return taken
