"""Roots a forest that is given as edges, and walks it or sums over its subtrees, with no recursion.

>>> tree = RootedForest(3, [1, 2], [2, 3], base=1)
>>> tree.order, tree.parent[3], tree.edge[3], tree.depth[3], tree.size[2]
([1, 2, 3], 2, 1, 2, 2)
>>> dsu, marks, counts = RollbackDSU(3, base=1), [], {}
>>> for v, entering in tree.walk():  # the unions on the path from the root are in force
...     if entering:
...         marks.append(dsu.checkpoint())
...         counts[v] = dsu.union(1, v), dsu.count
...     else:
...         dsu.rollback(marks.pop())
>>> counts[3], dsu.count
((True, 1), 3)

The attributes order, parent, edge and depth come from SearchForest. A parent is before its
children in `order`, so a loop over it goes top-down, and a reversed one bottom-up. Given a graph
with cycles, this is its depth-first forest, and each other edge joins a vertex to an ancestor.

Building and each method cost O(n + m).
"""

from __future__ import annotations

from collections.abc import Iterator

from .search_forest import SearchForest


class RootedForest(SearchForest):
    """A forest in which each tree hangs from a root."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m).

        A tree hangs from `root` if it holds that vertex, and else from its least vertex.
        """
        super().__init__(n, us, vs, base, root)
        self.sizes: list[int] = []  # made when `size` is first read

    @property
    def size(self) -> list[int]:
        """For each vertex, the number of vertices in its subtree. O(n) at first, then O(1)."""
        if not self.sizes:
            self.sizes = self._subtree_sums([1] * len(self.parent))
        return self.sizes

    def walk(self) -> Iterator[tuple[int, bool]]:
        """Yield (v, True) on entering each subtree, and (v, False) on leaving it. O(n) in all."""
        parent = self.parent
        current = -1  # the deepest vertex that has been entered and not left
        for v in self.order:
            while current != parent[v]:
                yield current, False
                current = parent[current]
            yield v, True
            current = v
        while current >= 0:
            yield current, False
            current = parent[current]

    def oriented(self) -> tuple[list[int], list[int]]:
        """Return the edges as us, vs, with those of the forest leading down and the others up.

        Each part of the graph that has no bridge is then strongly connected. O(m).
        """
        us = self.target[1::2].tolist()
        vs = self.target[::2].tolist()
        for edge, (u, v) in enumerate(zip(us, vs)):
            lower, upper = (u, v) if self.depth[u] > self.depth[v] else (v, u)
            if self.edge[lower] == edge:
                us[edge], vs[edge] = upper, lower
            else:
                us[edge], vs[edge] = lower, upper
        return us, vs

    def covers(self) -> list[int | None]:
        """Return, for each edge of the forest, how many other edges cover it; None for the others.

        An edge covers those on the forest's path between its ends. O(n + m).
        """
        # Count each other edge +1 at its lower end and -1 at its upper end. The sum over a subtree
        # is then the number that leave it, and those cover the edge above it.
        leaving = [0] * len(self.parent)
        us, vs = self.oriented()
        for edge, (u, v) in enumerate(zip(us, vs)):
            if self.edge[v] != edge:  # it leads up from u to v
                leaving[u] += 1
                leaving[v] -= 1
        counts: list[int | None] = [None] * len(us)
        for v, count in enumerate(self._subtree_sums(leaving)):
            if self.edge[v] >= 0:
                counts[self.edge[v]] = count
        return counts

    def _subtree_sums(self, values: list[int]) -> list[int]:
        """Replace each vertex's value with the sum over its subtree, and return the list."""
        parent = self.parent
        for v in reversed(self.order):
            if parent[v] >= 0:
                values[parent[v]] += values[v]
        return values
