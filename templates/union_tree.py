"""Tells when, or under what weight, two vertices of a fixed graph were first connected.

>>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
>>> tree = UnionTree(4, us, vs, weights)
>>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
(6, None)

That edge is the heaviest one on the best path between the two: the path whose heaviest edge is
lightest. For the widest path, whose lightest edge is heaviest, pass the negated weights.

Edges are added to a union-find by rising weight, with union by size and no path compression. So
its forest records the whole history, and is only log n deep. The vertices are then renumbered by
time, and called nodes: node i is the root that union i absorbed, and the roots that are left come
last. To find where two nodes met, the lower one climbs until they are equal.

Building costs O(n + m log m), and each question O(log n), online. RegionTree adds the sets
themselves; KruskalTree has a node for each merge.

Attributes of UnionTree:
    base: the number of the first vertex.
    n: the number of nodes, which is base plus the number of vertices. It also stands for no node
        and no union.
    node[v]: the node of a vertex.
    vertex[node]: the vertex of a node.
    up[node]: the parent of a node, which is a later node, or n for a root.
    edge[union]: the index of the edge that made a union. Unions count from 0, in order of time.
"""

from __future__ import annotations

from array import array

from .argsort import argsort


class UnionTree:
    """The history of a union-find that was given a graph's edges by rising weight."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m log m).

        With no weights, the edges are added in the order given.
        """
        self.base = base
        self.n = n = base + n
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")  # the root that each union absorbed
        self.edge = array("i")
        order = range(len(us)) if weights is None or len(weights) == 0 else argsort(weights)
        for edge in order:
            # The union is written out, as it must not compress paths.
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
        del order  # free its m integers before the lists below are made

        roots = array("i", [v for v in range(n) if parent[v] < 0])
        self.vertex = absorbed + roots
        self.node = node = array("i", [0]) * n
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])
        self.up += array("i", [n]) * len(roots)

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j. O(log n)."""
        up = self.up
        union = self.n
        # Replay history: the node that was absorbed earlier moves up. Union i absorbed node i,
        # so the last node to move names the union.
        while i != j:
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else self.n  # nodes of different trees meet only at n

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b. O(log n).
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge(us[k], vs[k]) for each k. O(log n) a pair."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        edges = []
        for a, b in zip(us, vs):
            # This is joining_union(), written out to spare the calls.
            i, j = node[a], node[b]
            union = n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            edges.append(edge[union] if union < n and i < n else None)
        return edges
