"""Builds the Kruskal reconstruction tree: the vertices are its leaves, and each merge is a node.

>>> tree = KruskalTree(3, [0, 1, 0], [1, 2, 2], [9, 4, 6])
>>> tree.parent, tree.left[4], tree.right[4], tree.weight[4], tree.size[3], tree.roots()
([4, 3, 3, 4, -1], 0, 3, 6, 2, [4])

Edges are added by rising weight. Each one that merges two sets makes a new node, whose children
are the nodes of those sets. A vertex keeps its number, and the merges follow in order. So a
parent comes after its children: a loop over the nodes goes bottom-up, and a reversed one
top-down.

It costs O(n + m log m). The tree may be n deep; to ask where two vertices meet, take UnionTree.

Attributes of KruskalTree:
    base: the number of the first vertex.
    parent[node]: the merge above a node, or -1 for a root.
    edge[node]: the index of the edge that made a merge, or -1 for a vertex.
    weight[node]: the weight of that edge, or None for a vertex.
    left[node]: the child that holds us[edge[node]], or -1 for a vertex.
    right[node]: the child that holds vs[edge[node]], or -1 for a vertex.
    size[node]: the number of vertices in a node's subtree.
"""

from __future__ import annotations

from .argsort import argsort
from .dsu import DSU


class KruskalTree:
    """The binary forest of the merges that Kruskal's algorithm makes."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m log m).

        With no weights, an edge weighs its index.
        """
        self.base = base
        leaves = base + n
        self.parent = parent = [-1] * leaves
        self.left = [-1] * leaves
        self.right = [-1] * leaves
        self.edge = [-1] * leaves
        self.size = size = [1] * leaves

        dsu = DSU(n, base)
        node_of = list(range(leaves))  # for a root of the DSU: the node of its set
        order = range(len(us)) if weights is None else argsort(weights)
        for edge in order:
            a, b = dsu.find(us[edge]), dsu.find(vs[edge])
            if a != b:
                dsu.union(a, b)
                left, right = node_of[a], node_of[b]
                merge = len(parent)
                parent[left] = parent[right] = merge
                node_of[a] = node_of[b] = merge  # either may be the root now
                parent.append(-1)
                size.append(size[left] + size[right])
                self.left.append(left)
                self.right.append(right)
                self.edge.append(edge)

        merging_edges = self.edge[leaves:]
        self.weight: list = [None] * leaves
        if weights is None:
            self.weight += merging_edges
        else:
            self.weight += [weights[edge] for edge in merging_edges]

    def roots(self) -> list[int]:
        """Return the top node of each component, in ascending order. O(n)."""
        return [node for node in range(self.base, len(self.parent)) if self.parent[node] < 0]
