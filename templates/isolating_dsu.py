"""Disjoint sets from which a vertex can be taken out again.

>>> dsu = IsolatingDSU(3)
>>> dsu.union(0, 1), dsu.union(1, 2), dsu.isolate(1), sorted(dsu.groups())
(True, True, True, [[0, 2], [1]])

The trees are made of nodes, and each vertex lives at a node. A vertex that leaves its set moves
to a fresh node. Its old node stays behind, empty, and holds the tree together. When all the 2n
nodes have been used, the trees are rebuilt without the empty ones.

So memory stays O(n), and each operation costs amortized O(log n).

Attributes of IsolatingDSU:
    count: the number of sets.
"""

from __future__ import annotations


class IsolatingDSU:
    """A union-find in which a vertex can leave its set. The name of a set is its root node."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        self.count = n
        self.base = base
        self._reset(base + n)

    def _reset(self, n: int) -> None:
        """Make 2n nodes, none of them joined, and put each vertex v at node v."""
        self.parent = [-1] * (2 * n)  # A root holds minus the number of its nodes, empty or not.
        self.node = list(range(n))  # by vertex: the node where it lives now
        self.living = [1] * (2 * n)  # by root: the number of vertices in its set
        self.fresh = n  # the first node that was never used

    def find(self, v: int) -> int:
        """Return a name for v's set, at most 2n + 1. It holds until the next change. O(log n)."""
        parent = self.parent
        node = self.node[v]
        while parent[node] >= 0:
            node = parent[node]
        return node

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
        parent, living = self.parent, self.living
        a, b = self.node[a], self.node[b]
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:  # Make a the root of the larger tree.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        living[a] += living[b]
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old names as (kept, absorbed), or None if they were already one set.
        """
        name_a, name_b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (name_a, name_b) if self.find(a) == name_a else (name_b, name_a)

    def isolate(self, v: int) -> bool:
        """Put v in a set of its own. Return False if it was alone already. Amortized O(log n)."""
        root = self.find(v)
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
        """Move each vertex v back to node v, straight under the first vertex of its set."""
        old_roots = list(map(self.find, range(len(self.node))))
        old_sizes = self.living
        self._reset(len(old_roots))
        parent = self.parent
        new_root = [-1] * len(old_sizes)  # by old root; -1 until a vertex of its set is met
        for v, old_root in enumerate(old_roots):
            if new_root[old_root] < 0:
                new_root[old_root] = v
                parent[v] = -old_sizes[old_root]
                self.living[v] = old_sizes[old_root]
            else:
                parent[v] = new_root[old_root]

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        return self.living[self.find(v)]

    def roots(self) -> list[int]:
        """Return a vertex of every set, ascending, which is now the set's name too. O(n log n)."""
        n = len(self.node)
        names = map(self.find, range(n))
        # A name may be no vertex at all, or a vertex that has left the set. A rebuild mends both.
        if any(name >= n or self.find(name) != name for name in names):
            self._rebuild()
        return [v for v in range(self.base, n) if self.find(v) == v]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.living]
        for v in range(self.base, len(self.node)):
            members[self.find(v)].append(v)
        return [group for group in members if group]
