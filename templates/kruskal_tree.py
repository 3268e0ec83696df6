"""The Kruskal reconstruction tree: the vertices are its leaves, and each merge is a node.

>>> tree = KruskalTree(3, [0, 1, 0], [1, 2, 2], [9, 4, 6])
>>> tree.parent, tree.left[4], tree.right[4], tree.weight[4], tree.size[3], tree.roots()
([4, 3, 3, 4, -1], 0, 3, 6, 2, [4])

A vertex keeps its number, and the merges follow by rising weight. So a parent comes after its
children: a loop over the nodes goes bottom-up, and a reversed one top-down. The tree may be n deep;
to ask where two vertices meet, take UnionTree. O(n + m log m).
"""

from __future__ import annotations

from .argsort import argsort
from .dsu import DSU


class KruskalTree:
    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """With no weights, an edge weighs its index."""
        self.base, leaves = base, base + n
        self.parent = parent = [-1] * leaves
        self.left, self.right = [-1] * leaves, [-1] * leaves  # the sides of us[edge] and vs[edge]
        self.edge = [-1] * leaves  # that made the merge
        self.size = size = [1] * leaves  # the number of vertices below
        dsu, top = DSU(n, base), list(range(leaves))  # for a root of the DSU: its set's node
        for edge in range(len(us)) if weights is None else argsort(weights):
            a, b = dsu.find(us[edge]), dsu.find(vs[edge])
            if a != b:
                dsu.union(a, b)
                left, right = top[a], top[b]
                top[a] = top[b] = parent[left] = parent[right] = len(parent)
                parent.append(-1)
                size.append(size[left] + size[right])
                self.left.append(left)
                self.right.append(right)
                self.edge.append(edge)
        merges = self.edge[leaves:]
        self.weight: list = [None] * leaves
        self.weight += merges if weights is None else [weights[edge] for edge in merges]

    def roots(self) -> list[int]:
        """Return the top node of each component, in ascending order."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]
