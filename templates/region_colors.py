"""Counts the different colors in a region of the union-find tree, while vertices are repainted.

colors = RegionColors(tree, initial, palette); colors.paint(v, color); colors.distinct(v, limit)

List the vertices of one color in the tree's order. Charge each neighboring pair to the union
that first joined it. A region then has as many colors as it has vertices, less the charges
on its unions. Each operation costs O(log n), for any number of colors.
"""

from __future__ import annotations

from templates.fenwick import Fenwick
from templates.region_tree import RegionTree
from templates.sorted_keys import SortedKeys


class RegionColors:
    def __init__(self, tree: RegionTree, colors: list[int], palette: range) -> None:
        """The palette holds every color that will be used."""
        self.tree, self.colors = tree, list(colors)
        self.n = n = len(colors)
        keys = sorted(color * n + place for color, place in zip(colors, tree.position))
        self.keys = SortedKeys(keys, palette.start * n - 1, palette.stop * n)
        # A union's charges are kept at the position of the root that it absorbed.
        charges = [0] * n
        for key, following in zip(keys, keys[1:]):
            if key // n == following // n:
                union = tree.joining_union(tree.order[key % n], tree.order[following % n])
                if union >= 0:
                    charges[tree.position[union]] += 1
        self.charges = Fenwick(charges)

    def paint(self, v: int, color: int) -> None:
        """Give v a new color."""
        old, place = self.colors[v], self.tree.position[v]
        if old != color:
            self.colors[v] = color
            self._charge(v, old * self.n, self.keys.remove(old * self.n + place), -1)
            self._charge(v, color * self.n, self.keys.add(color * self.n + place), 1)

    def _charge(self, v: int, base: int, neighbors: tuple[int, int], amount: int) -> None:
        """Account for v entering or leaving between two keys; its color's keys start at base."""
        tree = self.tree
        before, after = neighbors
        left = tree.joining_union(v, tree.order[before - base]) if before >= base else -1
        right = tree.joining_union(v, tree.order[after - base]) if after < base + self.n else -1
        # The later of the two unions joins the neighbors to each other, so its charge stays.
        if left < 0 or (right >= 0 and tree.rank[right] < tree.rank[left]):
            left = right
        if left >= 0:
            self.charges.add(tree.position[left], amount)

    def distinct(self, v: int, limit: int) -> int:
        """Return the number of colors that v reaches over edges of weight at most limit."""
        start, end = self.tree.span(v, limit)
        return end - start - self.charges.total(start + 1, end)
