"""Counts the different colors in a region of the union-find tree, while vertices are repainted.

>>> colors = RegionColors(RegionTree(3, [0, 1], [1, 2], [4, 9]), [1, 1, 2], range(1, 4))
>>> colors.paint(1, 3)
>>> colors.distinct(0, 4), colors.distinct(0, 9)
(2, 3)

List the vertices of one color in the tree's order. Charge each neighboring pair to the union
that first joined it. A region then has as many colors as it has vertices, less the charges
on its unions. Each operation costs O(log n), for any number of colors.
"""

from __future__ import annotations

from operator import index

from .fenwick import Fenwick
from .region_tree import RegionTree
from .sorted_keys import SortedKeys


class RegionColors:
    def __init__(self, tree: RegionTree, colors: list[int], palette: range) -> None:
        """The palette holds every color that will be used. colors[0] is the first vertex's."""
        unused = tree.n - len(colors)  # slot 0, if the vertices count from 1
        if not 0 <= unused <= tree.base:
            raise ValueError(f"{len(colors)} colors for {tree.n - tree.base} vertices")
        colors = [palette.start] * unused + list(map(index, colors))  # NumPy's would wrap
        self.tree, self.colors = tree, colors
        self.n = n = len(colors)
        position, node_at = tree.position, tree.node_at
        keys = sorted([colors[v] * n + place for v, place in zip(tree.vertex, position)])
        self.keys = SortedKeys(keys, palette.start * n - 1, palette.stop * n)
        # A union's charges are kept at the position of the node that it absorbed.
        charges = [0] * n
        for key, following in zip(keys, keys[1:]):
            if key // n == following // n:
                union = tree.joining_union(node_at[key % n], node_at[following % n])
                if union < n:
                    charges[position[union]] += 1
        self.charges = Fenwick(charges)

    def paint(self, v: int, color: int) -> None:
        """Give v a new color."""
        color = index(color)
        old, self.colors[v] = self.colors[v], color
        if old == color:
            return
        n, tree, node = self.n, self.tree, self.tree.node[v]
        place = tree.position[node]
        for base, change, amount in (old * n, self.keys.remove, -1), (color * n, self.keys.add, 1):
            before, after = change(base + place)
            # v has a union with each neighbor of its color. The later of the two also joins
            # the neighbors to each other, so only the charge on the earlier one changes.
            union = tree.joining_union(node, tree.node_at[before - base]) if before >= base else n
            if after < base + n:
                union = min(union, tree.joining_union(node, tree.node_at[after - base]))
            if union < n:
                self.charges.add(tree.position[union], amount)

    def distinct(self, v: int, limit: float) -> int:
        """Return the number of colors that v reaches over edges of weight at most limit."""
        start, end = self.tree.span(v, limit)
        return end - start - self.charges.total(start + 1, end)
