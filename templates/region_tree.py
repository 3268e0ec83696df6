"""Finds a vertex's region in a fixed graph: all that it reaches over edges within some weight.

>>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
>>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
(1, [0, 1], 3)
>>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
2

A region is a set that the union-find of UnionTree held at some time. The nodes are put in a row:
each node comes first, and then the sets that it absorbed, in order of time. So every set that
ever existed is a slice of the row. A question climbs to the node that was the root under the
limit, and a binary search in that node's unions finds how far its slice had grown.

Building costs O(n log n + m log m), and a question O(log n), online. The graph need not be
connected.

Attributes of RegionTree:
    position[node]: the place of a node in the row. It is indexed by node, not by vertex: the
        place of the vertex v is position[node[v]].
    node_at[position]: the node at a place in the row.
    weight[union]: the weight of the edge that made a union, negated if at_least is true.
    at_least: whether a limit is the least weight allowed, and not the greatest.
"""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from .argsort import argsort
from .union_tree import UnionTree

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def negated(weight: Any) -> Any:
    """Return exactly -weight, where a minus would round a Decimal or wrap a NumPy integer. O(1)."""
    if hasattr(weight, "copy_negate"):  # a Decimal
        return weight.copy_negate()
    if hasattr(weight, "item"):  # one of NumPy's numbers
        return -weight.item()
    return -weight


class RegionTree(UnionTree):
    """A UnionTree that also knows the members of every set in its history."""

    def __init__(
        self,
        n: int,
        us: list[int],
        vs: list[int],
        weights: list | None = None,
        base: int = 0,
        at_least: bool = False,
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n log n + m log m).

        With no weights, an edge weighs its index. An edge is within a limit if it weighs at most
        that much, or, with at_least, at least that much.
        """
        self.at_least = at_least
        if weights is None:
            weights = list(range(len(us)))
        elif hasattr(weights, "tolist"):  # NumPy's numbers would wrap
            weights = weights.tolist()
        else:
            weights = list(weights)
        if at_least:  # with the weights and the limits negated, it is the usual question
            weights = [-w if type(w) is int else negated(w) for w in weights]
        super().__init__(n, us, vs, weights, base)
        self.weight = [weights[edge] for edge in self.edge]

        # These lists have one more slot, for the node n above all the roots. It takes no place.
        n, up = self.n, self.up
        subtree_size = [1] * n + [0]
        child_count = [0] * (n + 1)
        self.position = position = [0] * (n + 1)
        # A child is earlier than its parent. So going up, find each node's offset in its parent's
        # slice; then going down, add the parent's own position.
        for node, parent in enumerate(up):
            position[node] = subtree_size[parent]
            subtree_size[parent] += subtree_size[node]
            child_count[parent] += 1
        self.node_at = node_at = [0] * n
        for node in range(n - 1, -1, -1):
            position[node] += position[up[node]]
            node_at[position[node]] = node

        # The history lists the unions by the node that grew, and then by time. Those of node i are
        # the entries starts[i]..starts[i + 1]-1. An entry has the union's weight, and the end of
        # the node's slice after it.
        self.starts = [0, *accumulate(child_count)]
        union_count = len(self.edge)
        history = argsort(up[:union_count].tolist())
        self.history_weights = [self.weight[union] for union in history]
        self.history_ends = [position[union] + subtree_size[union] for union in history]

    def span(self, v: int, limit: float) -> tuple[int, int]:
        """Return start, end: within the limit, v reaches the positions start..end-1. O(log n)."""
        if limit != limit:
            raise ValueError("the limit is nan")
        if self.at_least:
            limit = -limit if type(limit) is int else negated(limit)
        # Climb while the union that absorbed the node, which has its number, is within the limit.
        up, weight = self.up, self.weight
        union_count = len(weight)
        node = self.node[v]
        while node < union_count and weight[node] <= limit:
            node = up[node]

        start = self.position[node]
        first_entry = self.starts[node]
        end_entry = bisect_right(self.history_weights, limit, first_entry, self.starts[node + 1])
        if end_entry > first_entry:
            return start, self.history_ends[end_entry - 1]
        return start, start + 1  # the node has absorbed nothing yet

    def size(self, v: int, limit: float) -> int:
        """Return how many vertices v reaches within the limit, itself included. O(log n)."""
        start, end = self.span(v, limit)
        return end - start

    def region(self, v: int, limit: float) -> list[int]:
        """Return the vertices that v reaches within the limit. O(log n + their number)."""
        start, end = self.span(v, limit)
        return [self.vertex[node] for node in self.node_at[start:end]]
