"""Keeps components and their sums in a graph whose edges come with their time of removal.

>>> forest = ExpiringForest([1, 10, 100], horizon=9)
>>> forest.link(0, 1, until=5), forest.link(1, 2, until=9), forest.expire(5)
(True, True, True)
>>> forest.total(2), forest.size(2), forest.same(0, 1), forest.count
(110, 2, False, 2)

Of the edges on a cycle, the first to expire never matters. So a maximum spanning forest by
expiry is enough, and a removal needs no replacement. The forest is kept in the form of a
union-find: its links need not be edges, as long as the same vertices stay connected at every
later time. A vertex hangs only under one of higher random priority, which keeps the trees
shallow.

An operation takes about log n steps. Sums are kept by adding and subtracting, so floats leave
their rounding errors behind: give integers or fractions.

Attributes of ExpiringForest:
    count: the number of components.
"""

from __future__ import annotations

import os
from array import array


class ExpiringForest:
    """A union-find with a value at each vertex, whose unions expire at known times."""

    def __init__(self, values: list[int], horizon: int, base: int = 0) -> None:
        """Take the value of each vertex from base on. Times are in 0..horizon. O(n + horizon)."""
        n = base + len(values)
        self.count = len(values)
        self.parent = [-1] * n  # -1 at a root
        self.until = [-1] * n  # when the link to the parent expires; -1 at a root
        self.sum = [0] * base + list(values)  # over the vertex's subtree
        self.holder = [-1] * (horizon + 1)  # by time: the last vertex whose link had this expiry
        self.priority = array("I", os.urandom(4 * n))
        self.sizes: ExpiringForest | None = None  # a twin with all values 1, once size() needs it

    def link(self, a: int, b: int, until: int) -> bool:
        """Add an edge that lasts until expire(until). Return False if a and b were connected.

        Edges that are ever removed need distinct times. About log n steps.
        """
        if self.sizes is not None:
            self.sizes.link(a, b, until)
        parent, expiry = self.parent, self.until
        sums, priority = self.sum, self.priority
        # The loop holds one edge (a, b, until) that has no place yet, and climbs with both ends.
        # `moved` is the sum that has gone from a's side to b's: each vertex that a climbs to
        # loses it, and each vertex that b climbs to gains it.
        moved = 0
        while True:
            # A link that outlives the edge lets the edge start from the parent instead.
            while expiry[a] >= until:
                a = parent[a]
                sums[a] -= moved
            while expiry[b] >= until:
                b = parent[b]
                sums[b] += moved
            if a == b:  # the edge in hand is the first of its cycle to expire, so drop it
                return False
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b = b, a
                moved = -moved

            # Hang a, which has the lower priority, under b.
            old_parent = parent[a]
            old_until = expiry[a]
            parent[a] = b
            expiry[a] = until
            self.holder[until] = a
            sums[b] += sums[a]
            moved += sums[a]
            if old_parent < 0:
                break
            # The old link of a is now the edge in hand, from its old parent to b.
            a = old_parent
            until = old_until
            sums[a] -= moved

        # A root was hung, so two components became one.
        while parent[b] >= 0:
            b = parent[b]
            sums[b] += moved
        self.count -= 1
        return True

    def expire(self, now: int) -> bool:
        """Remove the edge that lasts until now, if any. Return True if a component split.

        Edges must expire in order of time. About log n steps.
        """
        if self.sizes is not None:
            self.sizes.expire(now)
        v = self.holder[now]
        if v < 0 or self.until[v] != now:  # there was no such edge, or link() dropped it
            return False
        above = self.parent[v]
        self.parent[v] = self.until[v] = -1
        self.add(above, -self.sum[v])
        self.count += 1
        return True

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v. About log n steps."""
        parent, sums = self.parent, self.sum
        while v >= 0:
            sums[v] += x
            v = parent[v]

    def find(self, v: int) -> int:
        """Return the root of v's component. About log n steps."""
        parent, expiry, sums = self.parent, self.until, self.sum
        above = parent[v]
        while above >= 0:
            if expiry[above] >= expiry[v]:
                # The parent's link outlives v's, so v can hang from its grandparent for good.
                sums[above] -= sums[v]
                parent[v] = parent[above]
            else:
                v = above
            above = parent[v]
        return v

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component. About log n steps."""
        return self.sum[self.find(v)]

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. About log n steps.

        The first call costs O(n log n), and from then on link() and expire() do twice the work.
        """
        if self.sizes is None:
            self.sizes = self._counting_twin()
        return self.sizes.total(v)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. About log n steps."""
        return self.find(a) == self.find(b)

    def _counting_twin(self) -> ExpiringForest:
        """Return a forest with the same links, in which every vertex has the value 1."""
        n = len(self.parent)
        twin = ExpiringForest([0] * n, horizon=0)
        twin.parent = self.parent[:]
        twin.until = self.until[:]
        twin.holder = self.holder[:]
        twin.priority = self.priority
        for v in range(n):
            twin.add(v, 1)
        return twin
