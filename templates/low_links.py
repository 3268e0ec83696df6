"""Finds the bridges and cut vertices of a graph, and the components between them.

>>> graph = LowLinks(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
>>> graph.bridges(), graph.cut_vertices(), graph.two_edge_labels()
([3], [2], [0, 0, 0, 1])
>>> sorted(map(sorted, graph.blocks()))
[[0, 1, 2], [2, 3]]
>>> graph.piece_sizes(2), graph.separates(2, 0, 3), graph.separates(1, 0, 3)
([1, 2], True, False)

In a depth-first search, every edge outside the tree joins a vertex to an ancestor. So all depends
on low[v], the least depth that such an edge reaches from v's subtree. If low[v] is v's own depth,
the subtree hangs by the edge above v alone, which is a bridge. If low[v] is no less than the
parent's depth, the subtree hangs by the parent alone, and falls off without it.

Building costs O(n + m). Parallel edges count. A list by vertex has an unused slot 0 if base is 1.
"""

from __future__ import annotations

from array import array
from bisect import bisect_right

from .rooted_forest import RootedForest


class LowLinks(RootedForest):
    """The weak points of an undirected graph. It is built as RootedForest is, and has all of it."""

    _cuts: _Cuts | None = None  # made by the first call that needs it

    def bridges(self) -> list[int]:
        """Return the edges whose removal would split a component, ascending. O(n log n)."""
        depth, low = self.depth, self.low
        return sorted([self.edge[v] for v in self.order if depth[v] > 0 and low[v] == depth[v]])

    def pieces(self) -> list[int]:
        """Return, for each vertex, into how many pieces its component falls without it. O(n)."""
        parent, depth, low = self.parent, self.depth, self.low
        pieces = [0] * len(depth)
        for v in self.order:
            if depth[v] > 0:
                pieces[v] += 1  # the piece that holds v's parent
                if low[v] >= depth[v] - 1:  # v's subtree falls off without the parent
                    pieces[parent[v]] += 1
        return pieces

    def cut_vertices(self) -> list[int]:
        """Return the vertices whose removal would split a component, ascending. O(n)."""
        return [v for v, pieces in enumerate(self.pieces()) if pieces > 1]

    def piece_sizes(self, v: int) -> list[int]:
        """Return the sizes of the pieces into which v's component falls without v, in any order.

        O(n) at first, and then the length of the result.
        """
        cuts = self._prepared_cuts()
        size = self.size
        sizes = [size[self.order[start]] for start in cuts.starts[v]]
        if self.depth[v] > 0:  # All the rest stays with v's parent.
            sizes.append(size[cuts.root[v]] - 1 - sum(sizes))
        return sizes

    def separates(self, c: int, a: int, b: int) -> bool:
        """Return whether a and b are connected, and every path between them holds c.

        c may be a or b itself. O(n) at first, and then O(log n).
        """
        cuts = self._prepared_cuts()
        if not cuts.root[a] == cuts.root[b] == cuts.root[c]:
            return False
        return c in (a, b) or cuts.piece(c, a) != cuts.piece(c, b)

    def _prepared_cuts(self) -> _Cuts:
        """Return the tables for piece_sizes() and separates(), which the first call builds."""
        if self._cuts is None:
            self._cuts = _Cuts(self)
        return self._cuts

    def two_edge_labels(self) -> list[int]:
        """Return each vertex's index in two_edge_components(). Slot 0 is -1 if base is 1. O(n)."""
        label = [-1] * len(self.depth)
        count = 0
        for v in self.order:
            if self.low[v] == self.depth[v]:  # v is a root, or hangs by a bridge
                label[v] = count
                count += 1
            else:
                label[v] = label[self.parent[v]]
        return label

    def two_edge_components(self) -> list[list[int]]:
        """Return the components left without the bridges, each as an ascending list. O(n)."""
        labels = self.two_edge_labels()
        count = max(labels, default=-1) + 1
        components: list[list[int]] = [[] for _ in range(count)]
        for v, label in enumerate(labels):
            if label >= 0:
                components[label].append(v)
        return components

    def blocks(self) -> list[list[int]]:
        """Return the biconnected components: the largest sets that no one vertex can split. O(n).

        A cut vertex is in several of them. A vertex with no neighbor is one by itself.
        """
        parent, depth, low = self.parent, self.depth, self.low
        blocks: list[list[int]] = []
        block_of = array("i", [0]) * len(depth)  # by vertex: the block of the edge to its parent
        for v in self.order:
            if depth[v] == 0:  # a root, which is alone until a child comes
                blocks.append([v])
            elif low[v] < depth[v] - 1:  # a cycle holds the edges above v and above its parent
                block_of[v] = block_of[parent[v]]
                blocks[block_of[v]].append(v)
            elif len(blocks[-1]) == 1:  # the first child of a root joins the root's block
                block_of[v] = len(blocks) - 1
                blocks[-1].append(v)
            else:  # v's subtree hangs by its parent alone, so a new block starts there
                block_of[v] = len(blocks)
                blocks.append([parent[v], v])
        return blocks


class _Cuts:
    """For each vertex, the subtrees that fall off without it. Each is a slice of the order."""

    def __init__(self, forest: RootedForest) -> None:
        """Build the tables. O(n)."""
        slots = len(forest.depth)
        size = forest.size
        self.place = [0] * slots  # of each vertex in the order
        self.root = list(range(slots))
        # For each vertex, the places at which those subtrees start, ascending.
        self.starts: list[list[int]] = [[] for _ in range(slots)]
        self.end = [place + size[v] for place, v in enumerate(forest.order)]  # by a subtree's start
        for place, v in enumerate(forest.order):
            self.place[v] = place
            parent = forest.parent[v]
            if parent >= 0:
                self.root[v] = self.root[parent]
                if forest.low[v] >= forest.depth[parent]:
                    self.starts[parent].append(place)

    def piece(self, c: int, v: int) -> int:
        """Return which subtree holds v once c is gone, or -1 if v stays with the rest. O(log n)."""
        starts = self.starts[c]
        i = bisect_right(starts, self.place[v]) - 1
        if i >= 0 and self.place[v] < self.end[starts[i]]:
            return i
        return -1
