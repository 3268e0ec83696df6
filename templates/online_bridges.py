"""Keeps the bridges and two-edge-connected components up to date as edges arrive.

>>> graph = OnlineBridges(4)
>>> graph.add(0, 1), graph.add(1, 2), graph.add(2, 3), graph.add(2, 0)
(1, 2, 3, 1)
>>> graph.two_edge.same(0, 1), graph.two_edge.same(2, 3), graph.connected.same(2, 3)
(True, False, True)

A bridge is an edge on no cycle, and a two-edge-connected component is what stays together without
the bridges. The bridges form a forest over those components. A new edge inside a tree closes a
cycle, so the path between its ends contracts to one component. A new edge between two trees is a
bridge: the smaller tree is rooted anew at its end of the edge, and hung from the other.

An edge costs O(log n) amortized.

Attributes of OnlineBridges:
    connected: a DSU of the connected components. Ask it anything, but make no union in it.
    two_edge: a DSU of the two-edge-connected components, on the same terms.
"""

from __future__ import annotations

from .dsu import DSU


class OnlineBridges:
    """A graph that gains edges, and knows its bridges."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Start with n vertices, numbered from base, and no edges. O(n)."""
        self.connected = DSU(n, base)
        self.two_edge = DSU(n, base)
        # A node of the forest is a root of two_edge. above[node] is some vertex in its parent's
        # component, or -1 at the top of a tree.
        self.above = [-1] * (base + n)
        self.seen = [0] * (base + n)  # the number of the last search that met each node
        self.searches = 0

    @property
    def bridges(self) -> int:
        """The number of bridges. O(1)."""
        return self.two_edge.count - self.connected.count  # a forest's nodes less its trees

    def add(self, u: int, v: int) -> int:
        """Add an edge between u and v, and return the number of bridges. O(log n) amortized."""
        find, above = self.two_edge.find, self.above
        a, b = find(u), find(v)
        if a != b:
            tree_a, tree_b = self.connected.find(a), self.connected.find(b)
            if tree_a == tree_b:
                self._contract_path(a, b)
            else:
                self.connected.union(tree_a, tree_b)
                if self.connected.parent[tree_a] < 0:  # it is still a root, so it was the larger
                    a, b = b, a
                # Hang a from b, and reverse the path from a to the top of its old tree.
                while above[a] >= 0:
                    old_parent = find(above[a])
                    above[a] = b
                    b = a
                    a = old_parent
                above[a] = b
        return self.two_edge.count - self.connected.count

    def _contract_path(self, a: int, b: int) -> None:
        """Merge all the nodes on the path between a and b, which are in one tree."""
        find, above, seen = self.two_edge.find, self.above, self.seen
        self.searches = search = self.searches + 1
        # Climb from both ends in turn, so that finding where they meet costs only the path.
        # A climber that has passed the top of the tree is -1, and misses its turns.
        climber, other = a, b
        while climber < 0 or seen[climber] != search:
            if climber >= 0:
                seen[climber] = search
                climber = find(above[climber]) if above[climber] >= 0 else -1
            climber, other = other, climber
        top = climber

        path = []  # list it before any union, as unions change what find() returns
        for node in a, b:
            while node != top:
                path.append(node)
                node = find(above[node])
        for node in path:
            self.two_edge.union(top, node)
        above[find(top)] = above[top]
