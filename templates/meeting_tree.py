"""The union-find tree, asked when a whole range or set of vertices is first connected.

>>> us, vs, weights = [0, 2, 1], [1, 3, 3], [4, 6, 9]
>>> tree = MeetingTree(4, us, vs, weights)
>>> weights[tree.joining_edge_of_range(0, 3)], weights[tree.joining_edge_of([3, 2])]
(9, 6)

A list of vertices is connected once each is connected to the next, so the answer is the latest of
those unions. A range costs O(1), after a sparse table of O(n log n); a set O(log n) a vertex.
"""

from __future__ import annotations

from .union_tree import UnionTree

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


class MeetingTree(UnionTree):
    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        super().__init__(n, us, vs, weights, base)
        self.latest: list[list[int]] = []  # [k][v]: the union that joins v..v+2^k

    def joining_edge_of(self, vertices: Iterable[int]) -> int | None:
        """Return the edge that connected them all; None if none did, or if they are one vertex."""
        nodes = [self.node[v] for v in vertices]
        unions = [self.joining_union(i, j) for i, j in zip(nodes, nodes[1:]) if i != j]
        union = max(unions, default=self.n)
        return self.edge[union] if union < self.n else None

    def joining_edge_of_range(self, start: int, end: int) -> int | None:
        """The same, for the vertices start..end-1."""
        pairs, latest = int(end - start) - 1, self.latest
        if pairs < 1:
            return None
        if not latest:
            latest.append(list(map(self.joining_union, self.node, self.node[1:])))
        k = pairs.bit_length() - 1
        while len(latest) <= k:
            row, step = latest[-1], 1 << (len(latest) - 1)
            latest.append([x if x > y else y for x, y in zip(row, row[step:])])
        union = max(latest[k][start], latest[k][start + pairs - (1 << k)])
        return self.edge[union] if union < self.n else None
