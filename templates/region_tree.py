"""The union-find tree with its regions: what a vertex reaches over edges within some weight.

>>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
>>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
(1, [0, 1], 3)
>>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
2

The vertices are put in an order in which every set that ever existed is a slice. The graph
need not be connected. Building costs O(n log n + m log m), and a question O(log n), online.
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
    """Return exactly -weight. A minus sign would round a Decimal, and wrap a NumPy integer."""
    if hasattr(weight, "copy_negate"):
        return weight.copy_negate()
    return -weight.item() if hasattr(weight, "item") else -weight


class RegionTree(UnionTree):
    def __init__(
        self,
        n: int,
        us: list[int],
        vs: list[int],
        weights: list | None = None,
        base: int = 0,
        at_least: bool = False,
    ) -> None:
        """With no weights, an edge weighs its index. With at_least, every limit is a lower one."""
        self.at_least, given = at_least, range(len(us)) if weights is None else weights
        weights = given.tolist() if hasattr(given, "tolist") else list(given)  # NumPy's would wrap
        weights = [-w if type(w) is int else negated(w) for w in weights] if at_least else weights
        super().__init__(n, us, vs, weights, base)
        n, up = self.n, self.up
        self.weight = [weights[edge] for edge in self.edge]  # of each union
        # A node comes first in its slice, and the sets that it absorbed follow in that order.
        total = [1] * n + [0]
        self.position = position = [0] * (n + 1)
        children = [0] * (n + 1)
        for i, above in enumerate(up):
            position[i] = total[above]
            total[above] += total[i]
            children[above] += 1
        self.node_at = node_at = [0] * n
        for i in range(n - 1, -1, -1):
            position[i] += position[up[i]]
            node_at[position[i]] = i

        # The history of node i is starts[i]..starts[i + 1]: its unions, by rising weight.
        self.starts = [0, *accumulate(children)]
        history = argsort(up[: len(self.edge)].tolist())
        self.history_weights = [self.weight[i] for i in history]
        self.history_ends = [position[i] + total[i] for i in history]

    def span(self, v: int, limit: float) -> tuple[int, int]:
        """Return the slice of positions that v reaches over edges within the limit."""
        if limit != limit:
            raise ValueError("the limit is nan")
        if self.at_least:
            limit = -limit if type(limit) is int else negated(limit)
        up, weight = self.up, self.weight
        i, unions = self.node[v], len(weight)
        while i < unions and weight[i] <= limit:
            i = up[i]
        start, first = self.position[i], self.starts[i]
        done = bisect_right(self.history_weights, limit, first, self.starts[i + 1])
        return start, self.history_ends[done - 1] if done > first else start + 1

    def size(self, v: int, limit: float) -> int:
        """Return how many vertices v reaches under the limit, itself included."""
        start, end = self.span(v, limit)
        return end - start

    def region(self, v: int, limit: float) -> list[int]:
        """Return the vertices that v reaches under the limit. O(log n + their number)."""
        start, end = self.span(v, limit)
        return [self.vertex[i] for i in self.node_at[start:end]]
