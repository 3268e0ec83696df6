"""Links and cuts a forest online, and knows the size, sum and flags of each tree.

>>> tours = EulerTours()
>>> a, b = tours.vertex(5), tours.vertex(7)
>>> edge = tours.link(a, b)
>>> tours.same(a, b), tours.sum[tours.root(a)]
(True, 12)
>>> roots = tours.cut(edge)
>>> tours.same(a, b)
False

A tree is kept as its tour: a walk around it, with a node for each vertex, and two nodes, e and
e + 1, for the two directions of an edge. What lies between those two is the tour of one side of
the edge. So a link or a cut only splits and joins sequences. Each sequence is a splay tree: a
binary tree that moves the node in use to its root. Node 0 stands for no node.

Each operation costs O(log n) amortized.

Attributes of EulerTours:
    value[node]: the node's own value. To change it, call splay(node) before, and update(node)
        after.
    flags[node]: the node's own flags, as bits. They are changed in the same way.
    sum[node]: the sum of the values in the node's splay subtree. At root(x), it covers x's tree.
    size[node]: the number of nodes in the same subtree. A tree of k vertices has 3k - 2 nodes.
    below[node]: the bitwise or of the flags in the same subtree.
"""

from __future__ import annotations

SHALLOW = 32  # root() splays only a node that is at least this deep


class EulerTours:
    """A forest whose vertices and edges are named by their nodes."""

    def __init__(self) -> None:
        """Start with no vertices. O(1)."""
        # The children and parent of each node in its splay tree. up[0] is written freely, to
        # spare a test, and never read.
        self.left = [0]
        self.right = [0]
        self.up = [0]
        self.value = [0]
        self.flags = [0]
        self.sum = [0]
        self.below = [0]
        self.size = [0]
        self.spare: list[int] = []  # edges that were cut, whose nodes link() uses again

    def vertex(self, value: int = 0) -> int:
        """Add a vertex with no edges, and return its node. O(1)."""
        for column in self.left, self.right, self.up, self.flags, self.below:
            column.append(0)
        self.value.append(value)
        self.sum.append(value)
        self.size.append(1)
        return len(self.size) - 1

    def link(self, a: int, b: int) -> int:
        """Join the vertices a and b, which must be in different trees. O(log n) amortized.

        Return the node of the new edge, which is also the root of the joined splay tree.
        """
        if self.spare:
            edge = self.spare.pop()
        else:
            edge = self.vertex()
            self.vertex()  # edge + 1, the way back
        before_a, after_a = self._split(a)
        before_b, after_b = self._split(b)
        # The new tour is: before_a, a, edge, b, after_b, before_b, edge + 1, after_a.
        from_b = self._set_children(b, 0, self._join(after_b, before_b))
        after_edge = self._set_children(edge + 1, from_b, after_a)
        before_edge = self._set_children(a, before_a, 0)
        return self._set_children(edge, before_edge, after_edge)

    def cut(self, edge: int) -> tuple[int, int]:
        """Remove an edge that link() returned. Return the two trees' roots. O(log n) amortized."""
        before_edge, after_edge = self._split(edge)
        back = edge + 1
        part_with_back = back
        while self.up[part_with_back]:
            part_with_back = self.up[part_with_back]
        before_back, after_back = self._split(back)
        self.flags[edge] = 0
        self.spare.append(edge)
        # What lay between the two directions is one tree, and the rest is the other.
        if part_with_back == after_edge:
            return before_back, self._join(before_edge, after_back)
        return after_back, self._join(before_back, after_edge)

    def root(self, x: int) -> int:
        """Return the root of x's splay tree. Any later call may change it. O(log n) amortized."""
        up = self.up
        top = x
        for _ in range(SHALLOW):
            if not up[top]:
                return top
            top = up[top]
        return self.splay(x)  # only a long walk is worth a splay

    def same(self, a: int, b: int) -> bool:
        """Return whether the nodes a and b are in one tree. O(log n) amortized."""
        root_a = self.root(a)
        root_b = self.root(b)
        # If root_a has a parent now, then the second call splayed b above it.
        return root_a == root_b or self.up[root_a] != 0

    def flagged(self, x: int, flag: int) -> int:
        """Return a node of x's tree that has the flag, splayed, or 0. O(log n) amortized."""
        self.splay(x)
        if not (self.below[x] & flag):
            return 0
        while not (self.flags[x] & flag):
            left = self.left[x]
            x = left if (self.below[left] & flag) else self.right[x]
        return self.splay(x)

    def splay(self, x: int) -> int:
        """Make x the root, whose totals cover the whole tree. Return x. O(log n) amortized."""
        left, up = self.left, self.up
        while up[x]:
            parent = up[x]
            grandparent = up[parent]
            if grandparent:
                # If the three lie in a straight line, the parent goes first. That is what
                # roughly halves the depth of the path.
                if (left[grandparent] == parent) == (left[parent] == x):
                    self._rotate(parent)
                else:
                    self._rotate(x)
            self._rotate(x)
        self.update(x)
        return x

    def update(self, x: int) -> None:
        """Work out x's size, sum and below from its own value and flags and its children. O(1)."""
        left, right = self.left[x], self.right[x]
        self.size[x] = self.size[left] + self.size[right] + 1
        self.sum[x] = self.sum[left] + self.sum[right] + self.value[x]
        self.below[x] = self.below[left] | self.below[right] | self.flags[x]

    def _rotate(self, x: int) -> None:
        """Lift x above its parent, and update the parent. splay() updates x at the end."""
        left, right, up = self.left, self.right, self.up
        parent = up[x]
        grandparent = up[parent]
        # The subtree that lies between the two in the tour passes from x to the parent.
        if left[parent] == x:
            middle = left[parent] = right[x]
            right[x] = parent
        else:
            middle = right[parent] = left[x]
            left[x] = parent
        up[middle] = parent
        up[parent] = x
        up[x] = grandparent
        if left[grandparent] == parent:
            left[grandparent] = x
        elif grandparent:
            right[grandparent] = x
        self.update(parent)

    def _set_children(self, x: int, left: int, right: int) -> int:
        """Make x a root with these two subtrees, and return x."""
        self.left[x] = left
        self.right[x] = right
        self.up[left] = self.up[right] = x
        self.up[x] = 0
        self.update(x)
        return x

    def _split(self, x: int) -> tuple[int, int]:
        """Take x out of its tour, and return the roots of the parts before and after it."""
        self.splay(x)
        before, after = self.left[x], self.right[x]
        self.up[before] = self.up[after] = 0
        return before, after

    def _join(self, first: int, second: int) -> int:
        """Put one sequence after another, given their roots or 0, and return the new root."""
        if not first:
            return second
        if not second:
            return first
        last = first
        while self.right[last]:
            last = self.right[last]
        self.splay(last)
        return self._set_children(last, self.left[last], second)
