"""Runs one depth-first search of an undirected graph, with no recursion, and keeps what it found.

>>> forest = SearchForest(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
>>> forest.order, list(forest.parent), list(forest.depth), list(forest.low)
([0, 2, 3, 1], [-1, 2, 0, 2], [0, 2, 1, 2], [0, 0, 0, 2])

The edges by which the search first reaches each vertex form a forest. Every other edge is a back
edge: it joins a vertex to one of its ancestors. RootedForest and LowLinks build on this search.

It costs O(n + m). A list by vertex has an unused slot 0 if base is 1.

Attributes of SearchForest:
    order: the vertices as they were reached. A subtree is a slice of it, with its root first.
    parent[v]: the parent of v, or -1 for a root.
    edge[v]: the index of the edge between v and its parent, or -1 for a root.
    depth[v]: the number of edges between v and its root.
    low[v]: the least depth that v's subtree holds, or reaches by one back edge.
"""

from __future__ import annotations

from array import array
from itertools import chain


class SearchForest:
    """The forest of a depth-first search."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        """Search the n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m).

        A tree hangs from `root` if it holds that vertex, and else from its least vertex.
        """
        if root is not None and not base <= root < base + n:
            raise IndexError(f"root {root} is out of range {base}..{base + n - 1}")
        n += base
        # Edge e is two half-edges: 2e leaves us[e], and 2e + 1 leaves vs[e]. Those that leave v
        # are a linked list that ends in -1: first[v], after[first[v]], and so on.
        self.target = target = array("i", [0]) * (2 * len(us))  # where each half-edge leads
        target[::2] = array("i", vs)
        target[1::2] = array("i", us)
        first = array("i", [-1]) * n
        after = array("i", [0]) * len(target)
        for half in range(len(target)):
            source = target[half ^ 1]
            after[half] = first[source]
            first[source] = half

        self.order: list[int] = []
        self.parent = parent = array("i", [-1]) * n
        self.edge = edge = array("i", [-1]) * n
        self.depth = depth = array("i", [-1]) * n  # -1 until the vertex is reached
        self.low = low = array("i", [0]) * n
        chosen_roots = [] if root is None else [root]
        for v in chain(chosen_roots, range(base, n)):
            if depth[v] >= 0:
                continue
            depth[v] = 0
            self.order.append(v)
            # No stack is needed: parent[v] is the way back, and first[v] the next edge to try.
            while v >= 0:
                half = first[v]
                if half < 0:  # v has no edges left, so go back to its parent
                    child = v
                    v = parent[child]
                    if v >= 0 and low[child] < low[v]:
                        low[v] = low[child]
                    continue
                first[v] = after[half]
                neighbor = target[half]
                if depth[neighbor] < 0:
                    parent[neighbor] = v
                    edge[neighbor] = half >> 1
                    depth[neighbor] = low[neighbor] = depth[v] + 1
                    self.order.append(neighbor)
                    v = neighbor
                elif depth[neighbor] < low[v] and (half >> 1) != edge[v]:  # a back edge
                    low[v] = depth[neighbor]
