"""Joins two ranges vertex by vertex, a + i with b + i, as when two substrings are equal.

>>> dsu = ParallelUnions(5)
>>> dsu.union_ranges(0, 2, 3), dsu.union_ranges(1, 3, 2), dsu.groups()
([(0, 2), (1, 3), (0, 4)], [], [[0, 2, 4], [1, 3]])

Level k is a union-find of the blocks of 4^k vertices, by where they start. Only if two blocks
were not yet joined are their quarters joined, on the level below. So all the calls together cost
O(q + n log n) unions, of O(log n) each. The object itself is level 0, a DSU.
"""

from __future__ import annotations

from array import array

from .dsu import DSU


class ParallelUnions(DSU):
    def __init__(self, n: int, base: int = 0) -> None:
        super().__init__(n, base)
        # Arrays, not lists: they are read in no order, and take half the cache.
        self.levels = [array("i", [-1]) * (base + n) for _ in range(n.bit_length() // 2 + 1)]
        self.parent = self.levels[0]  # type: ignore[assignment]

    def union_ranges(self, a: int, b: int, length: int) -> list[tuple[int, int]]:
        """Join a + i and b + i for each i < length. Return (kept, absorbed) for each merge."""
        merges: list[tuple[int, int]] = []
        if length <= 0 or a == b:
            return merges
        level, shift = (length.bit_length() - 1) // 2, b - a
        last = a + length - (1 << 2 * level)
        starts = [*range(a, last, 1 << 2 * level), last]  # the last block may overlap
        while starts:
            parent, quarter, below = self.levels[level], 1 << 2 * level >> 2, []
            for start in starts:
                x, y = start, start + shift
                if parent[x] == parent[y] >= 0:
                    continue
                while parent[x] >= 0:
                    x = parent[x]
                while parent[y] >= 0:
                    y = parent[y]
                if x != start:  # hang both blocks straight under their roots
                    parent[start] = x
                if y != start + shift:
                    parent[start + shift] = y
                if x == y:
                    continue
                if parent[x] > parent[y]:
                    x, y = y, x
                parent[x] += parent[y]
                parent[y] = x
                if level:
                    below.append(start)
                    below.append(start + quarter)
                    below.append(start + 2 * quarter)
                    below.append(start + 3 * quarter)
                else:
                    merges.append((x, y))
            level, starts = level - 1, below
        self.count -= len(merges)
        return merges
