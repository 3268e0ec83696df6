"""Keeps components and their sums while edges come and go, with no look-ahead.

>>> graph = OnlineConnectivity([1, 10, 100])
>>> graph.link(0, 1), graph.link(1, 2), graph.link(0, 2), graph.cut(1, 0), graph.cut(1, 2)
(True, True, False, False, True)
>>> graph.same(0, 2), graph.total(0), graph.size(1), graph.count
(True, 101, 1, 2)

This is the method of Holm, de Lichtenberg and Thorup. It keeps a spanning forest, and calls the
other edges spares. When a forest edge goes, the smaller side is searched for a spare that can
replace it. So that no spare is looked at in vain too often, each edge has a level, and forest i
spans the edges of level i and up. Edges that were looked at in vain rise a level, which pays for
the search: a tree of level i has at most n / 2^i vertices, so an edge rises at most log n times.

A change costs O(log^2 n) amortized, and a question O(log n) amortized.

Attributes of OnlineConnectivity:
    count: the number of components.
"""

from __future__ import annotations

from .edge_keys import MissingEdgeError, edge_key
from .euler_tours import EulerTours

HAS_SPARES = 1  # the flag of a vertex's node that has spares of the node's level
IS_TOP = 2  # the flag of a forest edge's node in the highest forest that holds the edge
FREE_LOOKS = 16  # a search that looks at no more spares than this in vain raises no edge


class OnlineConnectivity:
    """A graph with a value at each vertex, in which any edge can be added or removed."""

    def __init__(self, values: list[int], base: int = 0) -> None:
        """Take the value of each vertex from base on, and start with no edges. O(n)."""
        self.count = len(values)
        self.tours = EulerTours()  # it holds the forests of all the levels
        # nodes[level][v] is v's node in that forest, or 0 until it is needed. Only the nodes of
        # level 0, whose forest spans every edge, have values.
        self.node = [self.tours.vertex(value) for value in [0] * base + list(values)]
        self.nodes = [self.node]

        # Edges are numbered as they come.
        self.us: list[int] = []
        self.vs: list[int] = []
        self.level: list[int] = []  # of a spare; -1 for a forest edge, loop or removed edge
        self.present: dict[int, list[int]] = {}  # the edges that are there, by edge_key()
        self.copies: dict[int, list[int]] = {}  # a forest edge's node in each forest, by level
        self.edge_of: dict[int, int] = {}  # from the highest of those nodes back to the edge
        # The spares at each vertex's node. One that leaves the level stays until a search meets it.
        self.spares: dict[int, list[int]] = {}

    def __setstate__(self, state: dict) -> None:
        """Unpickle, and make the edge keys anew, since they differ by process."""
        self.__dict__.update(state, present={})
        for edges in state["present"].values():
            if edges:
                key = edge_key(self.us[edges[0]], self.vs[edges[0]])
                self.present[key] = edges

    def link(self, a: int, b: int) -> bool:
        """Add an edge. Return False if a and b were connected already. O(log^2 n) amortized."""
        edge = len(self.us)
        self.us.append(a)
        self.vs.append(b)
        self.level.append(-1)
        self.present.setdefault(edge_key(a, b), []).append(edge)
        if self.same(a, b):
            if a != b:  # a loop can never replace an edge
                self._add_spare(edge, 0)
            return False
        self._add_to_forests(edge, 0)
        self.count -= 1
        return True

    def cut(self, a: int, b: int) -> bool:
        """Remove one copy of an edge. Return True if that splits a component.

        Raise MissingEdgeError if there is none. O(log^2 n) amortized.
        """
        parallel_edges = self.present.get(edge_key(a, b))
        if not parallel_edges:
            raise MissingEdgeError(a, b)
        edge = parallel_edges.pop()
        self.level[edge] = -1
        if edge not in self.copies:  # no forest holds it
            return False

        # Cut it from each of its forests, and look for a replacement from the highest one down.
        sides = [self.tours.cut(copy) for copy in self.copies.pop(edge)]
        size = self.tours.size
        for level in range(len(sides) - 1, -1, -1):
            x, y = sides[level]
            smaller = x if size[x] < size[y] else y
            replacement = self._find_replacement(smaller, level)
            if replacement >= 0:
                self._add_to_forests(replacement, level)
                return False
        self.count += 1
        return True

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. O(log n) amortized."""
        return self.tours.same(self.node[a], self.node[b])

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. O(log n) amortized."""
        node_count = self.tours.size[self.tours.root(self.node[v])]
        return (node_count + 2) // 3  # the tour of k vertices has 3k - 2 nodes

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component. O(log n) amortized."""
        return self.tours.sum[self.tours.root(self.node[v])]

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v. O(log n) amortized."""
        node = self.tours.splay(self.node[v])
        self.tours.value[node] += x
        self.tours.update(node)

    def _node_at(self, v: int, level: int) -> int:
        """Return v's node in the forest of a level. Make it, and the level, if they are new."""
        if level == len(self.nodes):
            self.nodes.append([0] * len(self.node))
        if not self.nodes[level][v]:
            self.nodes[level][v] = self.tours.vertex()
        return self.nodes[level][v]

    def _set_flags(self, node: int, flags: int) -> None:
        """Replace the flags of a node."""
        self.tours.splay(node)
        self.tours.flags[node] = flags
        self.tours.update(node)

    def _add_to_forests(self, edge: int, top_level: int) -> None:
        """Link an edge in each forest up to top_level that does not hold it yet."""
        self.level[edge] = -1
        copies = self.copies.setdefault(edge, [])
        for level in range(len(copies), top_level + 1):
            a = self._node_at(self.us[edge], level)
            b = self._node_at(self.vs[edge], level)
            copies.append(self.tours.link(a, b))
        self.edge_of[copies[-1]] = edge
        self._set_flags(copies[-1], IS_TOP)

    def _add_spare(self, edge: int, level: int) -> None:
        """Make an edge a spare of a level, listed at both of its ends."""
        self.level[edge] = level
        for v in self.us[edge], self.vs[edge]:
            self._list_spare(self._node_at(v, level), edge)

    def _list_spare(self, node: int, edge: int) -> None:
        """List a spare at the node of one of its ends."""
        self.spares.setdefault(node, []).append(edge)
        if not self.tours.flags[node]:
            self._set_flags(node, HAS_SPARES)

    def _find_replacement(self, side: int, level: int) -> int:
        """Return a spare of this level that leaves the tree of the node `side`, or -1."""
        tours = self.tours
        nodes = self.nodes[level]
        replacement = -1
        inner = []  # (node, edge) for each spare taken from a node's list that stays in the tree
        node = tours.flagged(side, HAS_SPARES)
        while node and replacement < 0:
            spares = self.spares[node]
            while spares and replacement < 0:
                edge = spares.pop()
                if self.level[edge] != level:  # it has left the level since it was listed
                    continue
                if tours.same(nodes[self.us[edge]], nodes[self.vs[edge]]):
                    inner.append((node, edge))
                else:
                    replacement = edge
            if not spares:
                self._set_flags(node, 0)
                if replacement < 0:
                    node = tours.flagged(node, HAS_SPARES)

        if len(inner) <= FREE_LOOKS:  # putting so few back is cheaper than raising the tree
            for node, edge in inner:
                self._list_spare(node, edge)
        else:
            self._raise_tree(side, level)  # first, as a spare's ends must be connected on its level
            for _, edge in inner:
                if self.level[edge] == level:  # it may have been taken from both of its ends
                    self._add_spare(edge, level + 1)
        return replacement

    def _raise_tree(self, side: int, level: int) -> None:
        """Put every edge of the tree of the node `side` into the forest one level up."""
        copy = self.tours.flagged(side, IS_TOP)
        while copy:
            self._set_flags(copy, 0)
            self._add_to_forests(self.edge_of[copy], level + 1)
            copy = self.tours.flagged(copy, IS_TOP)
