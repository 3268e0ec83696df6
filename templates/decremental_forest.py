"""Tells whether two vertices are connected in a rooted forest that loses edges, online.

>>> forest = DecrementalForest([-1, 0, 1, 1])
>>> forest.cut(1)
>>> forest.same(0, 2), forest.same(2, 3)
(False, True)

The top of a vertex's component is its nearest ancestor that is a root or has been cut off. In
preorder a subtree is a slice, so a cut marks that slice in a segment tree, and the top is the
innermost mark over the vertex. Marked slices nest, so that is the first mark on the way up from
the vertex's leaf.

Building costs O(n), and each operation O(log n) at worst.
"""

from __future__ import annotations


class NotAForestError(ValueError):
    """The parents form a cycle."""

    def __init__(self, vertex: int) -> None:
        """Take a vertex on the cycle, to name in the message."""
        super().__init__(f"the parents form a cycle through vertex {vertex}")


class DecrementalForest:
    """A rooted forest in which the edge above any vertex can be cut."""

    def __init__(self, parents: list[int], base: int = 0) -> None:
        """Take the parent of each vertex from base on, or -1 for a root. O(n).

        A parent may have a higher number than its child. Raise NotAForestError for a cycle.
        """
        parents = [-1] * base + list(parents)
        n = len(parents)
        # The segment tree has the nodes 1..2n-1. Node i is above 2i and 2i + 1, and the leaves
        # n..2n-1 are the vertices in preorder. These two lists have one more slot at the end, which
        # the parent -1 reaches: it acts as a vertex above all the roots.
        self.total = total = [1] * (n + 1)  # the number of vertices in each subtree
        self.leaf = leaf = [0] * (n + 1)

        # From the bottom up, measure each subtree, and note its offset in its parent's slice.
        children_left = [0] * (n + 1)
        for parent in parents:
            children_left[parent] += 1
        children_left[-1] = n + 1  # too many to reach 0, so the extra slot never joins the order
        order = [v for v in range(n) if not children_left[v]]
        for v in order:  # it grows as we go
            parent = parents[v]
            leaf[v] = total[parent]
            total[parent] += total[v]
            children_left[parent] -= 1
            if not children_left[parent]:
                order.append(parent)
        if len(order) < n:
            raise NotAForestError(next(v for v in range(n) if children_left[v]))

        # From the top down, add up the offsets. The first root has the offset 1, and gets leaf n.
        leaf[-1] = n - 1
        for v in reversed(order):
            leaf[v] += leaf[parents[v]]

        # mark[node] is the leaf of the deepest cut vertex whose slice marked the node, or 0.
        self.mark = [0] * (2 * n)
        for v in range(n):
            if parents[v] < 0:
                self.cut(v)

    def cut(self, v: int) -> None:
        """Remove the edge between v and its parent, if it is there. O(log n)."""
        mark = self.mark
        top = start = self.leaf[v]
        end = start + self.total[v]
        # Climb the segment tree, and mark each node that sticks out at an end of start..end-1.
        # Of two nested slices the inner one starts later, so the greater mark wins.
        while start < end:
            if (start & 1) and mark[start] < top:
                mark[start] = top
            if (end & 1) and mark[end - 1] < top:
                mark[end - 1] = top
            start = (start + 1) >> 1
            end >>= 1

    def find(self, v: int) -> int:
        """Return a number that names v's component. It is not a vertex. O(log n)."""
        mark = self.mark
        node = self.leaf[v]
        while not mark[node]:
            node >>= 1
        return mark[node]

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. O(log n)."""
        return self.find(a) == self.find(b)
