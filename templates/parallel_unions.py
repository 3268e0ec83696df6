"""Joins two ranges vertex by vertex, a + i with b + i, as when two substrings are equal.

>>> dsu = ParallelUnions(5)
>>> dsu.union_ranges(0, 2, 3), dsu.union_ranges(1, 3, 2), dsu.groups()
([(0, 2), (1, 3), (0, 4)], [], [[0, 2, 4], [1, 3]])

Level k is a union-find of the blocks of 4^k consecutive vertices, each named by its first vertex.
Two blocks in one set are known to be joined vertex by vertex. A call covers its range with at
most four blocks. Only if two blocks were not yet joined are their quarters joined, on the level
below. Level 0 holds single vertices, and is the DSU that this object is.

A level can merge only n - 1 times, so q calls together cost O(q + n log n) unions of O(log n)
each.
"""

from __future__ import annotations

from array import array

from .dsu import DSU


class ParallelUnions(DSU):
    """A DSU that can also join two ranges of one length, vertex by vertex."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n log n)."""
        super().__init__(n, base)
        level_count = n.bit_length() // 2 + 1
        # Each level is laid out as DSU.parent is. It is read in no order, so it is an array,
        # which takes half as much of the cache as a list.
        self.levels = [array("i", [-1]) * (base + n) for _ in range(level_count)]
        self.parent = self.levels[0]  # type: ignore[assignment]

    def union_ranges(self, a: int, b: int, length: int) -> list[tuple[int, int]]:
        """Join a + i and b + i for each i < length. Both ranges must lie within the vertices.

        Return the old roots (kept, absorbed) of each merge. q calls cost O(q + n log n) unions.
        """
        merges: list[tuple[int, int]] = []
        if length <= 0 or a == b:
            return merges
        shift = b - a
        # Cover a's range with the largest blocks that fit. The last may overlap the one before.
        level = (length.bit_length() - 1) // 2
        block_size = 1 << (2 * level)
        last_start = a + length - block_size
        starts = [*range(a, last_start, block_size), last_start]
        while starts:
            parent = self.levels[level]
            quarter = block_size // 4
            starts_below = []
            for start in starts:
                # Join the blocks at start and start + shift. The union is written out for speed.
                x, y = start, start + shift
                if parent[x] == parent[y] >= 0:  # They share a parent, as most pairs soon do.
                    continue
                while parent[x] >= 0:
                    x = parent[x]
                while parent[y] >= 0:
                    y = parent[y]
                if x != start:  # Hang both blocks straight under their roots.
                    parent[start] = x
                if y != start + shift:
                    parent[start + shift] = y
                if x == y:
                    continue
                if parent[x] > parent[y]:  # Make x the root of the larger set.
                    x, y = y, x
                parent[x] += parent[y]
                parent[y] = x
                if level > 0:
                    starts_below.append(start)
                    starts_below.append(start + quarter)
                    starts_below.append(start + 2 * quarter)
                    starts_below.append(start + 3 * quarter)
                else:
                    merges.append((x, y))
            level -= 1
            block_size = quarter
            starts = starts_below
        self.count -= len(merges)
        return merges
