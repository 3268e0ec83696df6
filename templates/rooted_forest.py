"""Roots a forest that is given as edges, with no recursion. Of any other graph, its search forest.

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

Each tree hangs from its least vertex, or from `root`. The search is depth-first, so every other
edge joins a vertex to an ancestor, and a subtree is a slice of `order`. All is O(n + m).
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from itertools import chain


class RootedForest:
    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        if root is not None and not base <= root < base + n:
            raise IndexError(f"root {root} is out of range {base}..{base + n - 1}")
        # Edge e is the half-edges 2e, from us[e], and 2e + 1. Those of a vertex are a linked list.
        n += base
        target, after = array("i", [0]) * (2 * len(us)), array("i", [0]) * (2 * len(us))
        target[::2], target[1::2] = array("i", vs), array("i", us)
        self.target = target
        self.sizes: list[int] = []  # made when they are first asked for
        first = array("i", [-1]) * n
        for half in range(len(target)):
            v = target[half ^ 1]
            after[half] = first[v]
            first[v] = half

        self.order: list[int] = []  # parents before children
        self.parent = parent = array("i", [-1]) * n  # -1 for a root
        self.edge = edge = array("i", [-1]) * n  # the one to the parent
        self.depth = depth = array("i", [-1]) * n
        self.low = low = array("i", [0]) * n  # the least depth that the subtree reaches
        for v in chain([] if root is None else [root], range(base, n)):
            if depth[v] >= 0:
                continue
            depth[v] = 0
            self.order.append(v)
            while v >= 0:
                half = first[v]
                if half < 0:  # done with v: back up
                    child, v = v, parent[v]
                    if v >= 0 and low[child] < low[v]:
                        low[v] = low[child]
                    continue
                first[v], w = after[half], target[half]
                if depth[w] < 0:
                    parent[w], edge[w] = v, half >> 1
                    depth[w] = low[w] = depth[v] + 1
                    self.order.append(w)
                    v = w
                elif depth[w] < low[v] and half >> 1 != edge[v]:
                    low[v] = depth[w]

    @property
    def size(self) -> list[int]:
        """For each vertex, the number of vertices in its subtree."""
        if not self.sizes:
            self.sizes = self._summed([1] * len(self.parent))
        return self.sizes

    def _summed(self, values: list[int]) -> list[int]:
        parent = self.parent
        for v in reversed(self.order):
            if parent[v] >= 0:
                values[parent[v]] += values[v]
        return values

    def walk(self) -> Iterator[tuple[int, bool]]:
        """Yield (v, True) on entering each subtree, and (v, False) on leaving it."""
        parent, last = self.parent, -1
        for v in chain(self.order, [-1]):
            above = parent[v] if v >= 0 else -1
            while last != above:
                yield last, False
                last = parent[last]
            if v >= 0:
                yield v, True
            last = v

    def oriented(self) -> tuple[list[int], list[int]]:
        """Return us, vs with each edge turned so that each part without a bridge is strong."""
        us, vs = self.target[1::2].tolist(), self.target[::2].tolist()
        for e, (u, v) in enumerate(zip(us, vs)):
            lower, upper = (u, v) if self.depth[u] > self.depth[v] else (v, u)
            us[e], vs[e] = (upper, lower) if self.edge[lower] == e else (lower, upper)
        return us, vs

    def covers(self) -> list[int | None]:
        """For each edge of the forest, how many other edges cover it; None for those others."""
        leaving = [0] * len(self.parent)
        for e, (u, v) in enumerate(zip(*self.oriented())):
            if self.edge[v] != e:  # it leads up from u to v
                leaving[u] += 1
                leaving[v] -= 1
        counts: list[int | None] = [None] * (len(self.target) // 2)
        for v, count in enumerate(self._summed(leaving)):
            if self.edge[v] >= 0:
                counts[self.edge[v]] = count
        return counts
