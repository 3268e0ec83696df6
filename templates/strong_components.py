"""The strongly connected components of a directed graph, in topological order.

>>> graph = StrongComponents(4, [3, 0, 1, 1], [0, 1, 0, 2])  # edge i leads from us[i] to vs[i]
>>> graph.groups(), graph.labels(), graph.count
([[3], [0, 1], [2]], [1, 1, 2, 0], 3)

Tarjan's search, with no recursion. A vertex waits on a stack until its component is complete. If
nothing below v reaches a vertex that waits under v, then v and all above it are a component.
Components are completed sinks first. O(n + m).
"""

from __future__ import annotations

from array import array


class StrongComponents:
    def __init__(self, n: int, us: list[int], vs: list[int], base: int = 0) -> None:
        self.n = n = base + n
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        target, after, first = array("i", vs), array("i", [0]) * len(us), array("i", [-1]) * n
        for edge, u in enumerate(us):  # the edges out of a vertex are a linked list
            after[edge] = first[u]
            first[u] = edge

        done = n + 1
        place = array("i", [0]) * n  # on the stack, from 1; 0 before that, and `done` after
        stack: list[int] = []
        path: list[int] = []  # for each vertex that the search has left for now: it, edge and low
        order: list[int] = []
        sizes: list[int] = []
        for v in range(base, n):
            if place[v]:
                continue
            stack.append(v)
            place[v], low, edge = 1, 1, first[v]  # low: the least place that v's subtree reaches
            while True:
                while edge >= 0:
                    w, edge = target[edge], after[edge]
                    reached = place[w]
                    if not reached:
                        path.append(v)
                        path.append(edge)
                        path.append(low)
                        stack.append(w)
                        v, edge = w, first[w]
                        place[v] = low = len(stack)
                    elif reached < low:
                        low = reached
                if low == place[v]:
                    sizes.append(len(stack) - low + 1)
                    while len(stack) >= low:
                        w = stack.pop()
                        place[w] = done
                        order.append(w)
                if not path:
                    break
                reached, edge, v = path.pop(), path.pop(), path.pop()
                if reached < low:
                    low = reached
        self.order, self.sizes = order[::-1], sizes[::-1]  # component by component
        self.count = len(sizes)

    def groups(self) -> list[list[int]]:
        """Return the components, so that no edge leads to an earlier one."""
        groups, start = [], 0
        for size in self.sizes:
            groups.append(self.order[start : start + size])
            start += size
        return groups

    def labels(self) -> list[int]:
        """Return each vertex's index in groups(). Slot 0 is -1 if base is 1."""
        label, vertices = [-1] * self.n, iter(self.order)
        for i, size in enumerate(self.sizes):
            for _ in range(size):
                label[next(vertices)] = i
        return label
