"""Tells when, or under what weight, a whole range or set of vertices was first connected.

>>> us, vs, weights = [0, 2, 1], [1, 3, 3], [4, 6, 9]
>>> tree = MeetingTree(4, us, vs, weights)
>>> weights[tree.joining_edge_of_range(0, 3)], weights[tree.joining_edge_of([3, 2])]
(9, 6)

A list of vertices is connected once each is connected to the next, so the answer is the latest of
those unions. For ranges, a sparse table holds the latest union of every 2^k neighboring pairs.
Any range is two such runs, which may overlap.

Building costs O(n + m log m). A set costs O(log n) a vertex. A range costs O(1), once the table
has been made, on demand, in O(n log n).
"""

from __future__ import annotations

from .union_tree import UnionTree

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


class MeetingTree(UnionTree):
    """A UnionTree that also answers for more than two vertices."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """Take a graph as UnionTree does. O(n + m log m)."""
        super().__init__(n, us, vs, weights, base)
        # latest[k][v] is the union that connected the vertices v..v+2^k, or n if none did.
        self.latest: list[list[int]] = []

    def joining_edge_of(self, vertices: Iterable[int]) -> int | None:
        """Return the edge that connected all these vertices. O(log n) a vertex.

        Return None if none did, or if there are fewer than two different vertices.
        """
        nodes = [self.node[v] for v in vertices]
        unions = [self.joining_union(i, j) for i, j in zip(nodes, nodes[1:]) if i != j]
        union = max(unions, default=self.n)
        return self.edge[union] if union < self.n else None

    def joining_edge_of_range(self, start: int, end: int) -> int | None:
        """Return joining_edge_of() the vertices start..end-1. O(1), once the table is made."""
        pair_count = int(end - start) - 1
        if pair_count < 1:
            return None
        k = pair_count.bit_length() - 1  # the longest run that fits has 2^k pairs
        if k >= len(self.latest):
            self._extend_table(k)
        row = self.latest[k]
        union = max(row[start], row[start + pair_count - (1 << k)])
        return self.edge[union] if union < self.n else None

    def _extend_table(self, k: int) -> None:
        """Make the rows of `latest` up to row k. O(n log n) for the first, then O(n) a row."""
        latest = self.latest
        if not latest:
            latest.append(list(map(self.joining_union, self.node, self.node[1:])))
        while len(latest) <= k:
            row = latest[-1]
            run_length = 1 << (len(latest) - 1)
            latest.append([x if x > y else y for x, y in zip(row, row[run_length:])])
