"""Component sums in a graph whose edges are told their time of removal when they are added.

>>> forest = ExpiringForest([1, 10, 100], horizon=9)
>>> forest.link(0, 1, until=5), forest.link(1, 2, until=9), forest.expire(5)
(True, True, True)
>>> forest.total(2), forest.size(2), forest.same(0, 1), forest.count
(110, 2, False, 2)

Of the edges on a cycle, the first to expire never matters, so a maximum spanning forest by
expiry is enough, and a removal needs no replacement. The forest is kept in the form of a
union-find: links need not be edges, as long as the same vertices stay connected at every
later time. A vertex hangs only under one of higher random priority, which keeps the trees
shallow: about log n steps an operation. Sums are kept by adding and subtracting, so floats leave
their rounding errors behind: give integers or fractions.
"""

from __future__ import annotations

import os
from array import array


class ExpiringForest:
    def __init__(self, values: list[int], horizon: int, base: int = 0) -> None:
        """Times run from 0 to horizon. Edges that are ever removed need distinct times."""
        n = base + len(values)
        self.count = len(values)  # the number of components
        self.parent = [-1] * n
        self.until = [-1] * n  # when the link to the parent expires; -1 at a root
        self.sum = [0] * base + list(values)  # over the vertex's subtree
        self.holder = [-1] * (horizon + 1)  # the last vertex whose link had this expiry
        self.priority = array("I", os.urandom(4 * n))
        self.sizes: ExpiringForest | None = None  # a twin with all values 1, once size() needs it

    def link(self, a: int, b: int, until: int) -> bool:
        """Add an edge that lasts until expire(until); False if a and b were connected already."""
        if self.sizes:
            self.sizes.link(a, b, until)
        parent, expiry = self.parent, self.until
        sums, priority = self.sum, self.priority
        moved = 0  # still to be added above b and taken away above a
        while True:
            # A link that outlives the edge lets the edge start from the parent instead.
            while expiry[a] >= until:
                a = parent[a]
                sums[a] -= moved
            while expiry[b] >= until:
                b = parent[b]
                sums[b] += moved
            if a == b:  # the edge in hand is the first of its cycle to expire: drop it
                return False
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b, moved = b, a, -moved
            # Hang a under b. Its old link is now the edge in hand, from its old parent to b.
            old_parent, old_until = parent[a], expiry[a]
            parent[a], expiry[a], self.holder[until] = b, until, a
            sums[b] += sums[a]
            moved += sums[a]
            if old_parent < 0:
                break
            a, until = old_parent, old_until
            sums[a] -= moved
        while parent[b] >= 0:
            b = parent[b]
            sums[b] += moved
        self.count -= 1
        return True

    def expire(self, now: int) -> bool:
        """Remove the edge that lasts until now, in order of time; True if a component split."""
        if self.sizes:
            self.sizes.expire(now)
        v = self.holder[now]
        if v < 0 or self.until[v] != now:
            return False
        above = self.parent[v]
        self.parent[v] = self.until[v] = -1
        self.add(above, -self.sum[v])
        self.count += 1
        return True

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v."""
        parent, sums = self.parent, self.sum
        while v >= 0:
            sums[v] += x
            v = parent[v]

    def find(self, v: int) -> int:
        """Return the root of v's component, skipping for good each parent that outlives a link."""
        parent, expiry, sums = self.parent, self.until, self.sum
        above = parent[v]
        while above >= 0:
            if expiry[above] >= expiry[v]:
                sums[above] -= sums[v]
                parent[v] = parent[above]
            else:
                v = above
            above = parent[v]
        return v

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component."""
        return self.sum[self.find(v)]

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. The first call costs O(n log n)."""
        if not self.sizes:
            twin = self.sizes = ExpiringForest([0] * len(self.parent), 0)
            twin.parent, twin.until, twin.holder = self.parent[:], self.until[:], self.holder[:]
            twin.priority = self.priority
            for vertex in range(len(self.parent)):
                twin.add(vertex, 1)
        return self.sizes.total(v)

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)
