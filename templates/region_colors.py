"""Counts the different colors in a region of a RegionTree, while vertices are repainted.

>>> colors = RegionColors(RegionTree(3, [0, 1], [1, 2], [4, 9]), [1, 1, 2], range(1, 4))
>>> colors.paint(1, 3)
>>> colors.distinct(0, 4), colors.distinct(0, 9)
(2, 3)

List the vertices of one color in the tree's order, and charge each neighboring pair to the union
that first joined it. A region is a slice of that order, so if it has k vertices of the color, its
unions hold k - 1 of those charges. A region thus has as many colors as it has vertices, less all
the charges on its unions, which a Fenwick tree adds up.

Building costs O(n log n), and each operation O(log n), for any number of colors.

Attributes of RegionColors:
    tree: the RegionTree.
    colors[v]: the present color of a vertex. Change it only with paint().
"""

from __future__ import annotations

from operator import index

from .fenwick import Fenwick
from .region_tree import RegionTree
from .sorted_keys import SortedKeys


class RegionColors:
    """An integer color for each vertex of a RegionTree."""

    def __init__(self, tree: RegionTree, colors: list[int], palette: range) -> None:
        """Take the colors, of which colors[0] is the first vertex's, with either base. O(n log n).

        The palette is a range that holds every color that will ever be used.
        """
        unused_slots = tree.n - len(colors)  # slot 0, if the vertices count from 1
        if not 0 <= unused_slots <= tree.base:
            raise ValueError(f"{len(colors)} colors for {tree.n - tree.base} vertices")
        colors = [palette.start] * unused_slots + list(map(index, colors))  # NumPy's would wrap
        self.tree = tree
        self.colors = colors
        self.n = n = len(colors)

        # A vertex has the key color * n + position, so keys sort by color and then by position.
        position, node_at = tree.position, tree.node_at
        keys = sorted([colors[v] * n + place for v, place in zip(tree.vertex, position)])
        self.keys = SortedKeys(keys, palette.start * n - 1, palette.stop * n)

        # A union's charges are kept at the position of the node that it absorbed.
        charges = [0] * n
        for key, following in zip(keys, keys[1:]):
            if key // n == following // n:  # they have one color
                union = tree.joining_union(node_at[key % n], node_at[following % n])
                if union < n:
                    charges[position[union]] += 1
        self.charges = Fenwick(charges)

    def paint(self, v: int, color: int) -> None:
        """Give v a color from the palette. O(log n)."""
        color = index(color)
        old_color = self.colors[v]
        self.colors[v] = color
        if old_color == color:
            return
        n, tree = self.n, self.tree
        node = tree.node[v]
        place = tree.position[node]
        # Take v out of its old color, and put it into the new one. The keys of a color are
        # first_key..first_key+n-1.
        leave = (old_color * n, self.keys.remove, -1)
        enter = (color * n, self.keys.add, 1)
        for first_key, change_keys, charge in leave, enter:
            key_before, key_after = change_keys(first_key + place)
            # v has a union with each neighbor of its color. The later of the two also joins
            # the neighbors to each other, so only the charge on the earlier one changes.
            union = n  # none yet
            if key_before >= first_key:
                union = tree.joining_union(node, tree.node_at[key_before - first_key])
            if key_after < first_key + n:
                union = min(union, tree.joining_union(node, tree.node_at[key_after - first_key]))
            if union < n:
                self.charges.add(tree.position[union], charge)

    def distinct(self, v: int, limit: float) -> int:
        """Return the number of colors that v reaches over edges within the limit. O(log n)."""
        start, end = self.tree.span(v, limit)
        # The node at `start` is the region's root: the union that absorbs it is not in the region.
        return (end - start) - self.charges.total(start + 1, end)
