"""Finds the strongly connected components of a directed graph, in topological order.

>>> graph = StrongComponents(4, [3, 0, 1, 1], [0, 1, 0, 2])  # edge i leads from us[i] to vs[i]
>>> graph.groups(), graph.labels(), graph.count
([[3], [0, 1], [2]], [1, 1, 2, 0], 3)
>>> graph.condensation()  # component 0 leads to 1, and 1 to 2
([0, 1], [1, 2])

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

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence


class StrongComponents:
    """The strongly connected components of a fixed directed graph."""

    def __init__(self, n: int, us: Sequence[int], vs: Sequence[int], base: int = 0) -> None:
        """Take n vertices, numbered from base, and the edges from us[i] to vs[i]. O(n + m)."""
        self.n = n = base + n
        # The edges out of v are a linked list that ends in -1: first[v], after[first[v]]...
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        self.target = target = array("i", vs)
        self.first = first = array("i", [-1]) * n
        self.after = after = array("i", [0]) * len(us)
        for edge, u in enumerate(us):
            after[edge] = first[u]
            first[u] = edge

        # place[v] is 0 until v is reached, and then its place on the stack, counted from 1. Once
        # its component is complete it is that component's stamp. Stamps count up from n + 1, so
        # they are too high to lower anything.
        self.place = place = array("i", [0]) * n
        stamp = n
        stack: list[int] = []
        # The search is at v. `edge` is v's next edge, and `low` the least place that v's subtree
        # reaches. In place of recursion, `path` saves these three for each ancestor of v.
        path: list[int] = []
        order: list[int] = []
        sizes: list[int] = []
        for v in range(base, n):
            if place[v]:
                continue
            edge = first[v]
            if edge < 0:  # A vertex with no edge out is a component, and needs no search.
                place[v] = stamp = stamp + 1
                order.append(v)
                sizes.append(1)
                continue
            stack.append(v)
            place[v] = low = 1
            while True:
                while edge >= 0:
                    neighbor = target[edge]
                    edge = after[edge]
                    reached = place[neighbor]
                    if reached:
                        if reached < low:
                            low = reached
                    elif first[neighbor] < 0:
                        place[neighbor] = stamp = stamp + 1
                        order.append(neighbor)
                        sizes.append(1)
                    else:  # go down to the neighbor
                        path.append(v)
                        path.append(edge)
                        path.append(low)
                        v = neighbor
                        edge = first[v]
                        stack.append(v)
                        place[v] = low = len(stack)
                if low == place[v]:  # v and all after it on the stack are a component
                    stamp += 1
                    sizes.append(len(stack) - low + 1)
                    while len(stack) >= low:
                        member = stack.pop()
                        place[member] = stamp
                        order.append(member)
                if not path:
                    break
                # Go back to the parent, which reaches all that v does.
                parent_low = path.pop()
                edge = path.pop()
                v = path.pop()
                if parent_low < low:
                    low = parent_low
        order.reverse()
        sizes.reverse()
        self.order = order
        self.sizes = sizes
        self.count = len(sizes)
        self.condensed: tuple[list[int], list[int]] | None = None  # made by condensation()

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
        last_stamp = self.n + self.count
        return [last_stamp - stamp if stamp else -1 for stamp in self.place]

    def condensation(self) -> tuple[list[int], list[int]]:
        """Return the edges between components as us, vs, by their labels(), each pair once.

        us is ascending, and us[i] < vs[i]. O(n + m) at first, and then the length of the result.
        """
        if self.condensed is None:
            label = self.labels()
            us, vs = [], []
            # The edges are met component by component, so one note for each target finds repeats.
            last_source = [-1] * self.count
            for v in self.order:
                source = label[v]
                edge = self.first[v]
                while edge >= 0:
                    target = label[self.target[edge]]
                    if target != source and last_source[target] != source:
                        last_source[target] = source
                        us.append(source)
                        vs.append(target)
                    edge = self.after[edge]
            self.condensed = us, vs
        us, vs = self.condensed
        return us[:], vs[:]
