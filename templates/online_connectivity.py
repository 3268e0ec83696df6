"""Connectivity and component sums while edges come and go, with no look-ahead.

>>> graph = OnlineConnectivity([1, 10, 100])
>>> graph.link(0, 1), graph.link(1, 2), graph.link(0, 2), graph.cut(1, 0), graph.cut(1, 2)
(True, True, False, False, True)
>>> graph.same(0, 2), graph.total(0), graph.size(1), graph.count
(True, 101, 1, 2)

Holm, de Lichtenberg and Thorup: each edge has a level, and forest i spans the edges of level i
and up. When a forest edge goes, the smaller side is searched for another. Edges that were looked
at in vain rise a level, which pays for the search: a tree of level i has at most n / 2^i
vertices, so an edge rises at most log n times. O(log^2 n) amortized a change, and O(log n) a
question.
"""

from __future__ import annotations

from .edge_keys import MissingEdgeError, edge_key
from .euler_tours import EulerTours

HAS_SPARES, IS_TOP = 1, 2  # flags: of a vertex with edges outside the forest; of an edge's top copy
FREE_LOOKS = 16  # a search that ends within so many edges raises none


class OnlineConnectivity:
    def __init__(self, values: list[int], base: int = 0) -> None:
        self.count = len(values)  # the number of components
        self.tours = EulerTours()  # all the forests
        self.nodes = [[self.tours.vertex(value) for value in [0] * base + list(values)]]  # by level
        self.node = self.nodes[0]  # of each vertex, in the forest that spans every edge
        self.us: list[int] = []
        self.vs: list[int] = []
        self.level: list[int] = []  # of an edge outside the forest; -1 for the others
        self.copies: dict[int, list[int]] = {}  # a forest edge's node on each of its levels
        self.edge_of: dict[int, int] = {}  # from the top copy back
        self.spares: dict[int, list[int]] = {}  # by vertex node; some have left the level since
        self.present: dict[int, list[int]] = {}  # by key

    def __setstate__(self, state: dict) -> None:
        """Key the edges of a pickled graph anew: each process has its own keys."""
        self.__dict__.update(state, present={})
        for copies in filter(None, state["present"].values()):
            self.present[edge_key(self.us[copies[0]], self.vs[copies[0]])] = copies

    def link(self, a: int, b: int) -> bool:
        """Add an edge; False if a and b were connected already."""
        edge = len(self.us)
        self.us.append(a)
        self.vs.append(b)
        self.level.append(-1)
        self.present.setdefault(edge_key(a, b), []).append(edge)
        if self.same(a, b):
            if a != b:
                self._put_aside(edge, 0)
            return False
        self._plant(edge, 0)
        self.count -= 1
        return True

    def cut(self, a: int, b: int) -> bool:
        """Remove one copy of an edge; True if that splits a component."""
        copies = self.present.get(edge_key(a, b))
        if not copies:
            raise MissingEdgeError(a, b)
        edge = copies.pop()
        self.level[edge] = -1
        if edge not in self.copies:
            return False
        size, sides = self.tours.size, [self.tours.cut(copy) for copy in self.copies.pop(edge)]
        for level in range(len(sides) - 1, -1, -1):
            x, y = sides[level]
            other = self._search(x if size[x] < size[y] else y, level)
            if other >= 0:
                self._plant(other, level)
                return False
        self.count += 1
        return True

    def _node(self, v: int, level: int) -> int:
        if level == len(self.nodes):
            self.nodes.append([0] * len(self.nodes[0]))
        if not self.nodes[level][v]:
            self.nodes[level][v] = self.tours.vertex()
        return self.nodes[level][v]

    def _flag(self, node: int, flags: int) -> None:
        self.tours.flags[self.tours.splay(node)] = flags
        self.tours.update(node)

    def _plant(self, edge: int, top: int) -> None:
        """Put an edge into every forest up to a level."""
        self.level[edge] = -1
        copies = self.copies.setdefault(edge, [])
        for level in range(len(copies), top + 1):
            copies.append(
                self.tours.link(self._node(self.us[edge], level), self._node(self.vs[edge], level))
            )
        self.edge_of[copies[-1]] = edge
        self._flag(copies[-1], IS_TOP)

    def _put_aside(self, edge: int, level: int) -> None:
        self.level[edge] = level
        for v in self.us[edge], self.vs[edge]:
            self._note(self._node(v, level), edge)

    def _note(self, node: int, edge: int) -> None:
        self.spares.setdefault(node, []).append(edge)
        if not self.tours.flags[node]:
            self._flag(node, HAS_SPARES)

    def _search(self, side: int, level: int) -> int:
        """Return an edge of this level that leaves the tree of the node `side`, or -1."""
        tours, nodes = self.tours, self.nodes[level]
        found, inner = -1, []
        node = tours.flagged(side, HAS_SPARES)
        while node and found < 0:
            spares = self.spares[node]
            while spares and found < 0:
                edge = spares.pop()
                if self.level[edge] != level:
                    continue
                if tours.same(nodes[self.us[edge]], nodes[self.vs[edge]]):
                    inner.append((node, edge))
                else:
                    found = edge
            if not spares:
                self._flag(node, 0)
                node = tours.flagged(node, HAS_SPARES) if found < 0 else 0
        if len(inner) <= FREE_LOOKS:
            for node, edge in inner:
                self._note(node, edge)
            return found
        copy = tours.flagged(side, IS_TOP)
        while copy:  # the tree rises first, so that the edges inside it can
            self._flag(copy, 0)
            self._plant(self.edge_of[copy], level + 1)
            copy = tours.flagged(copy, IS_TOP)
        for _, edge in inner:
            if self.level[edge] == level:
                self._put_aside(edge, level + 1)
        return found

    def same(self, a: int, b: int) -> bool:
        return self.tours.same(self.node[a], self.node[b])

    def size(self, v: int) -> int:
        return (self.tours.size[self.tours.root(self.node[v])] + 2) // 3

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component."""
        return self.tours.sum[self.tours.root(self.node[v])]

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v."""
        node = self.tours.splay(self.node[v])
        self.tours.value[node] += x
        self.tours.update(node)
