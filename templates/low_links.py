"""Bridges, cut vertices and their components, from one depth-first search.

>>> graph = LowLinks(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
>>> graph.bridges(), graph.cut_vertices(), graph.two_edge_labels()
([3], [2], [0, 0, 0, 1])
>>> sorted(map(sorted, graph.blocks()))
[[0, 1, 2], [2, 3]]

Every edge outside the search tree joins a vertex to an ancestor. So a subtree hangs by its parent
alone unless such an edge leads out of it to a lower depth. Parallel edges count. O(n + m).
It has all that RootedForest has. A list by vertex has an unused slot 0 if base is 1.
"""

from __future__ import annotations

from array import array

from .rooted_forest import RootedForest


class LowLinks(RootedForest):
    def bridges(self) -> list[int]:
        """Return the edges whose removal would split a component, in ascending order."""
        return sorted([self.edge[v] for v in self.order if self.low[v] == self.depth[v] > 0])

    def pieces(self) -> list[int]:
        """For each vertex, return into how many pieces its component falls without it."""
        pieces = [int(depth > 0) for depth in self.depth]
        for v in self.order:
            if self.low[v] >= self.depth[v] - 1 >= 0:
                pieces[self.parent[v]] += 1
        return pieces

    def cut_vertices(self) -> list[int]:
        """Return the vertices whose removal would split a component, in ascending order."""
        return [v for v, pieces in enumerate(self.pieces()) if pieces > 1]

    def two_edge_labels(self) -> list[int]:
        """Number the two_edge_components() from 0, and return each vertex's; slot 0 may be -1."""
        label, count = [-1] * len(self.depth), 0
        for v in self.order:
            if self.low[v] == self.depth[v]:
                label[v], count = count, count + 1
            else:
                label[v] = label[self.parent[v]]
        return label

    def two_edge_components(self) -> list[list[int]]:
        """Return the sets that are left without the bridges, each as an ascending list."""
        labels = self.two_edge_labels()
        groups: list[list[int]] = [[] for _ in range(max(labels, default=-1) + 1)]
        for v, label in enumerate(labels):
            if label >= 0:
                groups[label].append(v)
        return groups

    def blocks(self) -> list[list[int]]:
        """Return the largest sets that no one vertex can split. A lone vertex is one."""
        parent, depth, low = self.parent, self.depth, self.low
        blocks: list[list[int]] = []
        block_of = array("i", [0]) * len(depth)  # of the edge to the parent
        for v in self.order:
            if not depth[v]:
                blocks.append([v])
            elif low[v] < depth[v] - 1:
                block_of[v] = block_of[parent[v]]
                blocks[block_of[v]].append(v)
            elif len(blocks[-1]) == 1:  # the root is not alone after all
                block_of[v] = len(blocks) - 1
                blocks[-1].append(v)
            else:
                block_of[v] = len(blocks)
                blocks.append([parent[v], v])
        return blocks
