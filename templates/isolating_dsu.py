"""Disjoint sets from which a vertex can be taken out again.

dsu = IsolatingDSU(n); dsu.union(a, b); dsu.isolate(a); dsu.count

A vertex that leaves moves to a fresh node. Its old node stays behind, dead, and holds the set
together. When half of the 2n nodes are dead, all is rebuilt from the living. So memory stays
O(n), and each operation costs amortized O(alpha(n)).
"""

from __future__ import annotations

from templates.dsu import DSU


class IsolatingDSU:
    def __init__(self, n: int) -> None:
        self.count = n  # the number of sets
        self._reset(n)

    def _reset(self, n: int) -> None:
        self.nodes = DSU(2 * n)
        self.node = list(range(n))  # where each vertex lives now
        self.living = [1] * (2 * n)  # at a root: the number of vertices in its set
        self.fresh = n  # the first node never used

    def find(self, v: int) -> int:
        """Return a name for v's set, below 2n. It holds until the next union or isolate."""
        return self.nodes.find(self.node[v])

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        nodes, living = self.nodes, self.living
        a, b = nodes.find(self.node[a]), nodes.find(self.node[b])
        if a == b:
            return False
        nodes.union(a, b)
        living[a] = living[b] = living[a] + living[b]  # whichever is the root now
        self.count -= 1
        return True

    def isolate(self, v: int) -> bool:
        """Put v in a set of its own; False if it was alone already."""
        root = self.nodes.find(self.node[v])
        if self.living[root] == 1:
            return False
        self.living[root] -= 1
        self.count += 1
        self.node[v] = self.fresh
        self.fresh += 1
        if self.fresh == len(self.living):
            self._rebuild()
        return True

    def _rebuild(self) -> None:
        groups = self.groups()
        self._reset(len(self.node))
        for group in groups:
            self.living[group[0]] = len(group)
            for v in group[1:]:
                self.nodes.union(group[0], v)  # the larger or first set keeps its root

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        return self.living[self.find(v)]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        index = [-1] * len(self.living)
        groups: list[list[int]] = []
        for v, root in enumerate(map(self.nodes.find, self.node)):
            if index[root] < 0:
                index[root] = len(groups)
                groups.append([])
            groups[index[root]].append(v)
        return groups
