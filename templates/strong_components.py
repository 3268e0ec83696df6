"""Finds the strongly connected components of a directed graph, in topological order.

>>> graph = StrongComponents(4, [3, 0, 1, 1], [0, 1, 0, 2])  # edge i leads from us[i] to vs[i]
>>> graph.groups(), graph.labels(), graph.count
([[3], [0, 1], [2]], [1, 1, 2, 0], 3)

Two vertices are in one component if each reaches the other. This is Tarjan's depth-first search,
with no recursion. A vertex waits on a stack until its component is complete. When the search is
done with v, and has found no edge from v's subtree to a vertex earlier on the stack, then v and
all after it are a component. A component is completed after all those that it leads to, so the
order is reversed at the end.

It costs O(n + m).

Attributes of StrongComponents:
    count: the number of components.
    sizes[i]: the number of vertices in component i, where the components are in topological
        order.
    order: all the vertices, component by component, in that same order.
"""

from __future__ import annotations

from array import array


class StrongComponents:
    """The strongly connected components of a fixed directed graph."""

    def __init__(self, n: int, us: list[int], vs: list[int], base: int = 0) -> None:
        """Take n vertices, numbered from base, and the edges from us[i] to vs[i]. O(n + m)."""
        self.n = n = base + n
        # The edges out of v are a linked list that ends in -1: first[v], after[first[v]]...
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        target = array("i", vs)
        first = array("i", [-1]) * n
        after = array("i", [0]) * len(us)
        for edge, u in enumerate(us):
            after[edge] = first[u]
            first[u] = edge

        # place[v] is 0 until v is reached, and then its place on the stack, counted from 1. Once
        # its component is complete it is `done`, which is too high to lower anything.
        place = array("i", [0]) * n
        done = n + 1
        stack: list[int] = []
        # The search is at v. `edge` is v's next edge, and `low` the least place that v's subtree
        # reaches. In place of recursion, `path` saves these three for each ancestor of v.
        path: list[int] = []
        order: list[int] = []
        sizes: list[int] = []
        for v in range(base, n):
            if place[v]:
                continue
            stack.append(v)
            place[v] = low = 1
            edge = first[v]
            while True:
                while edge >= 0:
                    neighbor = target[edge]
                    edge = after[edge]
                    reached = place[neighbor]
                    if not reached:  # go down to the neighbor
                        path.append(v)
                        path.append(edge)
                        path.append(low)
                        v = neighbor
                        edge = first[v]
                        stack.append(v)
                        place[v] = low = len(stack)
                    elif reached < low:
                        low = reached
                if low == place[v]:  # v and all after it on the stack are a component
                    sizes.append(len(stack) - low + 1)
                    while len(stack) >= low:
                        member = stack.pop()
                        place[member] = done
                        order.append(member)
                if not path:
                    break
                # Go back to the parent, which reaches all that v does.
                parent_low = path.pop()
                edge = path.pop()
                v = path.pop()
                if parent_low < low:
                    low = parent_low
        self.order = order[::-1]
        self.sizes = sizes[::-1]
        self.count = len(sizes)

    def groups(self) -> list[list[int]]:
        """Return the components, in an order in which no edge leads to an earlier one. O(n)."""
        groups = []
        start = 0
        for size in self.sizes:
            groups.append(self.order[start : start + size])
            start += size
        return groups

    def labels(self) -> list[int]:
        """Return each vertex's index in groups(). Slot 0 is -1 if base is 1. O(n)."""
        label = [-1] * self.n
        vertices = iter(self.order)
        for component, size in enumerate(self.sizes):
            for _ in range(size):
                label[next(vertices)] = component
        return label
