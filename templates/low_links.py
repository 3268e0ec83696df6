"""Finds the bridges and cut vertices of a graph, and the components between them.

>>> graph = LowLinks(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
>>> graph.bridges(), graph.cut_vertices(), graph.two_edge_labels()
([3], [2], [0, 0, 0, 1])
>>> sorted(map(sorted, graph.blocks()))
[[0, 1, 2], [2, 3]]

In a depth-first search, every edge outside the tree joins a vertex to an ancestor. So all depends
on low[v], the least depth that such an edge reaches from v's subtree. If low[v] is v's own depth,
the subtree hangs by the edge above v alone, which is a bridge. If low[v] is no less than the
parent's depth, the subtree hangs by the parent alone, and falls off without it.

Building costs O(n + m). Parallel edges count. A list by vertex has an unused slot 0 if base is 1.
"""

from __future__ import annotations

from array import array

from .rooted_forest import RootedForest


class LowLinks(RootedForest):
    """The weak points of an undirected graph. It is built as RootedForest is, and has all of it."""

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
