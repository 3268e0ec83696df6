"""The union-find tree of any graph: when, or under what weight, two vertices were joined.

>>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
>>> tree = UnionTree(4, us, vs, weights)
>>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
(6, None)

Edges are added by rising weight, with union by size and no path compression, so the forest
records the whole history and is only log n deep. Its nodes are then numbered by time: node i
is the root that union i absorbed, and the roots that are left come last. Building costs
O(n + m log m), and each question O(log n), online. RegionTree adds the sets themselves;
KruskalTree has a node for each merge.
"""

from __future__ import annotations

from array import array

from .argsort import argsort


class UnionTree:
    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """With no weights, the edges are added in the order given."""
        self.base = base
        n += base
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")
        self.edge = array("i")  # the edge that made each union
        for edge in argsort(weights) if weights is not None and len(weights) else range(len(us)):
            a, b = us[edge], vs[edge]
            while parent[a] >= 0:
                a = parent[a]
            while parent[b] >= 0:
                b = parent[b]
            if a != b:
                if parent[a] > parent[b]:
                    a, b = b, a
                parent[a] += parent[b]
                parent[b] = a
                absorbed.append(b)
                self.edge.append(edge)

        self.n = n
        self.vertex = absorbed + array("i", [v for v in range(n) if parent[v] < 0])  # of each node
        self.node = node = array("i", [0]) * n  # of each vertex
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])  # a later node; n above a root
        self.up += array("i", [n]) * (n - len(absorbed))

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j."""
        up = self.up
        union = self.n
        while i != j:  # replay history: the one that was absorbed earlier moves up
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else i

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b.
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge() of each pair. The walk is written out, to spare the calls."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        found = []
        for a, b in zip(us, vs):
            i, j, union = node[a], node[b], n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            found.append(edge[union] if union < n and i < n else None)
        return found
