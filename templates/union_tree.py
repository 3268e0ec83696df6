"""The union-find tree (Kruskal reconstruction tree) of any weighted graph.

tree = UnionTree(n, us, vs, weights); tree.bottleneck(a, b)

Edges are added by rising weight, with union by size and no path compression. A union is named
by the root that it absorbed, so the forest itself records the whole history and is only
log n deep. Building costs O(n + m log m), and each question O(log n), online.
RegionTree adds the sets themselves.
"""

from __future__ import annotations


class UnionTree:
    def __init__(self, n: int, us: list[int], vs: list[int], weights: list[int]) -> None:
        self.parent = parent = [-1] * n
        self.rank = rank = [n] * n  # how many unions came before v was absorbed; n at a root
        self.weight = weight = [0] * n  # the weight of the edge that made that union
        self.total = total = [1] * n  # the size of v's set then
        self.absorbed: list[int] = []  # the unions in order
        absorbed = self.absorbed
        for edge in sorted(range(len(us)), key=weights.__getitem__):
            a, b = us[edge], vs[edge]
            while parent[a] >= 0:
                a = parent[a]
            while parent[b] >= 0:
                b = parent[b]
            if a != b:
                if total[a] < total[b]:
                    a, b = b, a
                parent[b], rank[b], weight[b] = a, len(absorbed), weights[edge]
                total[a] += total[b]
                absorbed.append(b)

    def joining_union(self, a: int, b: int) -> int:
        """Return the union that first joined a and b; -1 if none did, or if a = b."""
        parent, rank = self.parent, self.rank
        union = -1
        while a != b:  # replay history: the one that was absorbed earlier moves up
            if rank[a] > rank[b]:
                a, b = b, a
            union, a = a, parent[a]
            if a < 0:
                return -1
        return union

    def bottleneck(self, a: int, b: int) -> int | None:
        """Return the lowest limit under which a reaches b; None if there is none, or if a = b."""
        union = self.joining_union(a, b)
        return self.weight[union] if union >= 0 else None
