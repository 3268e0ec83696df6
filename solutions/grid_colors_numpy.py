"""I want to be the very best too! (oj.uz NOI17_pokemonmaster), offline and mostly in NumPy."""

from __future__ import annotations

import gc
import os
import sys
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate

# NumPy's import is most of the run. A pool of idle threads would nearly double it.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np


def main() -> None:
    gc.freeze()  # so that the collector does not go through all of NumPy at exit
    reader = NumpyReader()
    height, width = reader.count("row count"), reader.count("column count")
    q, n = reader.count("operation count"), vertex_limit(height * width)
    [levels], [initial] = reader.arrays(n, int), reader.arrays(n, int)
    kinds, xs, ys, values = reader.arrays(q, (1, 2), range(1, width + 1), range(1, height + 1), int)
    if (kinds == 2).any():
        grid = np.arange(n).reshape(height, width)
        us, vs = np.append(grid[:, :-1], grid[:-1]), np.append(grid[:, 1:], grid[1:])
        weights = np.maximum(levels[us], levels[vs])
        chosen = spanning_forest(n, us, vs, weights)
        chosen = chosen[stable_order(weights[chosen])]
        tree = RegionTree(n, us[chosen].tolist(), vs[chosen].tolist(), weights[chosen].tolist())
        cells = grid[ys - 1, xs - 1]
        counts = distinct_colors(tree, initial, kinds == 1, cells, values)
        print(joined(counts * (levels[cells] <= values)[kinds == 2], "\n"))
    reader.finish()


# --- begin templates/weights.py ---
# Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.
#
# >>> all_integers([3, -1]), all_integers([3, float("inf")])
# (True, False)
#
# O(m), at the speed of sum().
def all_integers(weights: list) -> bool:
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # tuples, say, which still have an order
        pass
    if any(weight != weight for weight in weights):
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False


# --- end templates/weights.py (c9676962) ---


# --- begin templates/argsort.py ---
# Sorts indices by their values, in the way that is fastest on this interpreter.
#
# >>> argsort([30, 10, 2.5, 10])
# [2, 1, 3, 0]
#
# Stable, and O(n log n).
def argsort(values: list) -> list[int]:
    n = len(values)
    packable = all_integers(values) and sys.implementation.name == "pypy"  # also refuses nan
    if packable and max(map(abs, values), default=0) < 2**62 // (n + 1):
        # PyPy sorts machine integers many times faster than it sorts with a key.
        return [key % n for key in sorted([values[i] * n + i for i in range(n)])]
    return sorted(range(n), key=values.__getitem__)


# --- end templates/argsort.py (778dc156) ---


# --- begin templates/union_tree.py ---
# The union-find tree of any graph: when, or under what weight, two vertices were joined.
#
# >>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
# >>> tree = UnionTree(4, us, vs, weights)
# >>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
# (6, None)
#
# Edges are added by rising weight, with union by size and no path compression, so the forest
# records the whole history and is only log n deep. Its nodes are then numbered by time: node i
# is the root that union i absorbed, and the roots that are left come last. Building costs
# O(n + m log m), and each question O(log n), online. RegionTree adds the sets themselves;
# KruskalTree has a node for each merge.
class UnionTree:
    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """With no weights, the edges are added in the order given."""
        self.base = base
        n += base
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")
        self.edge = array("i")  # the edge that made each union
        for edge in argsort(weights) if weights is not None and len(weights) else range(len(us)):
            a, b = us[edge], vs[edge]
            while parent[a] >= 0:
                a = parent[a]
            while parent[b] >= 0:
                b = parent[b]
            if a != b:
                if parent[a] > parent[b]:
                    a, b = b, a
                parent[a] += parent[b]
                parent[b] = a
                absorbed.append(b)
                self.edge.append(edge)

        self.n = n
        self.vertex = absorbed + array("i", [v for v in range(n) if parent[v] < 0])  # of each node
        self.node = node = array("i", [0]) * n  # of each vertex
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])  # a later node; n above a root
        self.up += array("i", [n]) * (n - len(absorbed))

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j."""
        up = self.up
        union = self.n
        while i != j:  # replay history: the one that was absorbed earlier moves up
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else i

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b.
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge() of each pair. The walk is written out, to spare the calls."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        found = []
        for a, b in zip(us, vs):
            i, j, union = node[a], node[b], n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            found.append(edge[union] if union < n and i < n else None)
        return found


# --- end templates/union_tree.py (2ea9870f) ---


# --- begin templates/region_tree.py ---
# The union-find tree with its regions: what a vertex reaches over edges within some weight.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
# (1, [0, 1], 3)
# >>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
# 2
#
# The vertices are put in an order in which every set that ever existed is a slice. The graph
# need not be connected. Building costs O(n log n + m log m), and a question O(log n), online.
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


# --- end templates/region_tree.py (dfcfd0da) ---


# --- begin templates/sorted_keys.py ---
# A sorted set of integers that tells the neighbors of each key that enters or leaves.
#
# >>> keys = SortedKeys([10, 30], 0, 99)
# >>> keys.add(20), keys.remove(30)
# ((10, 30), (20, 99))
#
# The keys lie in buckets of bounded size, so an operation is two binary searches and a short
# move of memory: O(log n). A full bucket splits, at most once in 256 additions.
class SortedKeys:
    def __init__(self, values: list[int], low: int, high: int) -> None:
        """Every key ever held must lie strictly between low and high, the outermost neighbors."""
        keys = [low, *sorted(values), high]
        self.buckets = [keys[i : i + 256] for i in range(0, len(keys), 256)]  # none is empty
        self.tops = [bucket[-1] for bucket in self.buckets]

    def add(self, key: int) -> tuple[int, int]:
        """Add a key that is not there, and return the keys before and after it."""
        b = bisect_left(self.tops, key)
        bucket = self.buckets[b]
        i = bisect_left(bucket, key)
        neighbors = bucket[i - 1] if i else self.tops[b - 1], bucket[i]
        bucket.insert(i, key)
        if len(bucket) > 512:
            self.buckets[b : b + 1] = bucket[:256], bucket[256:]
            self.tops.insert(b, bucket[255])
        return neighbors

    def remove(self, key: int) -> tuple[int, int]:
        """Remove a key that is there, and return the keys that were before and after it."""
        b = bisect_left(self.tops, key)
        bucket = self.buckets[b]
        i = bisect_left(bucket, key)
        del bucket[i]
        before = bucket[i - 1] if i else self.tops[b - 1]
        if i < len(bucket):
            return before, bucket[i]
        after = self.buckets[b + 1][0]
        if bucket:
            self.tops[b] = before
        else:
            del self.buckets[b], self.tops[b]
        return before, after


# --- end templates/sorted_keys.py (95510594) ---


# --- begin templates/numpy_integers.py ---
# Takes any array or list into NumPy without changing a value, or says why it cannot.
#
# >>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
# (array([400, 200]), dtype('O'))
#
# NumPy computes in the type that it is given, and overflows in silence. So the NumPy templates pass
# their arguments through these. O(1) for an array of int64, else O(n).
class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return an array; of Python's own numbers, if NumPy would round some."""
    array = np.asarray(values)
    if array.dtype.kind in "fO" and array is not values:
        flat = np.array(values, object).flat
        given = [x.item() if isinstance(x, np.generic) else x for x in flat]
        if not any(isinstance(x, float) for x in given) or array.ravel().tolist() != given:
            return np.array(given, object).reshape(array.shape)
    return array


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return all as Python's integers, in one flat list."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return an array of int64."""
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for number in min(numbers, default=0), max(numbers, default=0):
        if not -(2**63) <= number < 2**63:
            raise TooLargeError(f"{number} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)


# --- end templates/numpy_integers.py (28c6ca7a) ---


# --- begin templates/numpy_region_colors.py ---
# RegionColors offline, in whole-array steps: the colors in a region, while vertices are repainted.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> paints, vertices, values = np.array([[0, 1, 0, 0], [0, 1, 0, 0], [4, 3, 4, 9]])
# >>> distinct_colors(tree, np.array([1, 1, 2]), paints == 1, vertices, values)
# array([1, 2, 3])
#
# Each two vertices that follow each other in one color are charged to the union that joined them.
# Only finding those neighbors goes one paint at a time. O((n + q) log n).
def distinct_colors(
    tree: RegionTree,
    initial: np.ndarray,
    paints: np.ndarray,
    vertices: np.ndarray,
    values: np.ndarray,
) -> np.ndarray:
    """Operation i paints vertices[i] in values[i], or counts what it reaches under that limit.

    initial[0] is the first vertex's color, with either base.
    """
    if not len(paints) == len(vertices) == len(values):
        raise ValueError("paints, vertices and values differ in length")
    if len(initial) not in (tree.n - tree.base, tree.n):
        raise ValueError(f"{len(initial)} colors were given for {tree.n - tree.base} vertices")
    if len(initial) < tree.n:  # the vertices count from 1, and slot 0 may have any color
        initial = exact_array(initial)
        initial = np.append(initial[:1], initial)
    paints, vertices, values = np.asarray(paints, bool), integers(vertices), exact_array(values)
    n, up = tree.n, np.append(tree.up, tree.n).astype(np.intp)
    node, position, node_at = np.array(tree.node), np.array(tree.position), np.array(tree.node_at)
    colors = np.unique(np.append(*_alike(initial, values[paints])), return_inverse=True)[1]
    keys = colors * n + position[node[np.append(np.arange(n), vertices[paints])]]

    def joining(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Return the union that joined two keys' vertices; n if their colors differ."""
        unions, left = np.full(len(a), n), np.flatnonzero(a // n == b // n)
        i, j = node_at[a[left] % n], node_at[b[left] % n]
        while len(left):  # as in UnionTree.joining_union
            unions[left], j = np.minimum(i, j), np.maximum(i, j)
            i = up[unions[left]]
            unions[left[(i == n) & (j == n)]] = n
            left, i, j = left[i != j], i[i != j], j[i != j]
        return unions

    # A charge lies at the position of the node that its union absorbed. Position n takes the rest.
    position[n] = n
    ordered = np.sort(keys[:n])
    at_first = np.bincount(position[joining(ordered[:-1], ordered[1:])], minlength=n + 1)
    present, current = SortedKeys(ordered.tolist(), -1, len(keys) * n), keys[:n].tolist()
    rows: list[int] = []
    for v, key in zip(vertices[paints].tolist(), keys[n:].tolist()):
        rows += (current[v], *present.remove(current[v]), key, *present.add(key))
        current[v] = key
    moved, before, after = np.array(rows, np.intp).reshape(-1, 3).T
    changed = position[np.minimum(joining(moved, before), joining(moved, after))]

    start, end = _spans(tree, up, position, node[vertices[~paints]], values[~paints])
    places, amounts = np.zeros((2, len(paints), 2), np.int32)
    places[paints], amounts[paints] = changed.reshape(-1, 2), (-1, 1)
    places[~paints] = np.stack((start + 1, end), axis=1)
    since = _sums_before(places.ravel(), amounts.ravel()).reshape(-1, 2)[~paints]
    below = np.append(0, at_first.cumsum())
    return end - start - (below[end] - below[start + 1]) - (since[:, 1] - since[:, 0])


def _alike(a: np.ndarray | list, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return two arrays that NumPy compares without rounding either."""
    a = exact_array(a)
    return (a, b) if a.dtype.kind == b.dtype.kind else (a.astype(object), b.astype(object))


def _spans(
    tree: RegionTree, up: np.ndarray, position: np.ndarray, nodes: np.ndarray, limits: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return RegionTree.span() for many nodes."""
    if tree.at_least and limits.dtype == object:
        # A minus sign would round a Decimal to 28 digits.
        negated = [x.copy_negate() if hasattr(x, "copy_negate") else -x for x in limits.tolist()]
        limits = np.array(negated, object)
    elif tree.at_least:
        limits = -limits.astype(object)
    weights, limits = _alike(tree.weight, limits)
    unions, done = len(weights), np.searchsorted(weights, limits, "right")
    while (nodes < done).any():
        nodes = np.where(nodes < done, up[nodes], nodes)
    history = np.sort(up[:unions] * tree.n + np.arange(unions))
    last = history.searchsorted(nodes * tree.n + done) - 1
    grew, ends = last >= np.array(tree.starts)[nodes], np.array([*tree.history_ends, 0])
    return position[nodes], np.where(grew, ends[last], position[nodes] + 1)


def _sums_before(places: np.ndarray, amounts: np.ndarray) -> np.ndarray:
    """For each item, sum the amounts of the earlier items at lower places."""
    items, sums = np.arange(len(places), dtype=np.int32), np.zeros(len(places), np.int32)
    # Items that agree above a bit stay together and in order. Those without it serve the others.
    for bit in range(int(places.max(initial=0)).bit_length() - 1, -1, -1):
        upper = (places & 1 << bit) > 0
        served = np.cumsum(amounts * ~upper, dtype=np.int32)
        firsts = np.flatnonzero(np.diff(places >> bit + 1, prepend=-1))
        served -= np.append(0, served)[firsts].repeat(np.diff(firsts, append=len(places)))
        sums += served * upper
        order = np.append(np.flatnonzero(~upper), np.flatnonzero(upper))
        items, places, amounts, sums = items[order], places[order], amounts[order], sums[order]
    found = np.empty_like(sums)
    found[items] = sums
    return found


# --- end templates/numpy_region_colors.py (f39d9873) ---


# --- begin templates/numpy_boruvka.py ---
# Boruvka's rounds in whole-array steps: each component takes its earliest edge out.
#
# >>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
# ...     print(edge, label)
# [0 0 1 1] [0 0 1 1]
# [2 2] [0 0]
#
# A round at least halves the components that still have edges. O((n + m) log n), and more often
# O(n + m) a few times over. The other NumPy templates are built on it.
def boruvka_rounds(
    n: int, us: np.ndarray, vs: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield, for each component of a round, the edge that it took and its number in the next.

    Both are -1 for one with no edge out. The first round's components are the vertices.
    """
    edges, us, vs = latest_first(us, vs)
    while len(edges):
        taken, up = hooks(n, us, vs)
        higher = up[up]
        while (higher != up).any():  # pointer jumping: each pass halves every depth
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        yield np.where(taken < 0, -1, edges[taken]), label
        us, vs = label[us], label[vs]
        between = np.flatnonzero(us != vs)
        edges, us, vs = edges[between], us[between], vs[between]


def latest_first(us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the indices and ends of the edges that are no self-loops, in reverse."""
    us, vs = integers(us), integers(vs)
    edges = np.flatnonzero(us != vs)[::-1].copy()
    return edges, us[edges], vs[edges]


def hooks(n: int, us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each vertex's last edge, or -1, and a forest of parents along those edges."""
    # Of several assignments to one place the last stays. np.maximum.at is slow before NumPy 1.25.
    us, vs, places = integers(us), integers(vs), np.arange(len(us), dtype=np.int32)
    by_u, by_v = np.full(n, -1, np.int32), np.full(n, -1, np.int32)
    by_u[us], by_v[vs] = places, places
    taken, own = np.maximum(by_u, by_v).astype(np.intp), np.arange(n)
    up = np.where(taken < 0, own, (us ^ vs)[taken] ^ own)
    # Each tree has one edge that both its ends took. The smaller end becomes the root.
    roots = np.flatnonzero((up[up] == own) & (own < up))
    up[roots] = roots
    return taken, up


def numbered(root: np.ndarray, taken: np.ndarray) -> tuple[int, np.ndarray]:
    """Number the trees from 0, but a vertex with no edge -1. Return their count and the labels."""
    root, taken = integers(root), integers(taken)
    roots = np.flatnonzero((root == np.arange(len(root))) & (taken >= 0))
    number = np.full(len(root), -1)
    number[roots] = np.arange(len(roots))
    return len(roots), number[root]


# --- end templates/numpy_boruvka.py (33f65955) ---


# --- begin templates/numpy_order.py ---
# Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.
#
# >>> stable_order(np.array([30, 10, 20, 10]))
# array([1, 3, 2, 0])
#
# Where a value and its index fit in one integer, those are sorted instead. O(n log n).
def stable_order(values: np.ndarray) -> np.ndarray:
    values = exact_array(values)
    bits = len(values).bit_length()
    if values.dtype.kind == "i" and len(values):
        low = int(values.min())
        if int(values.max()) - low < 1 << 63 - bits:
            keys = (values.astype(np.int64) - low) << bits | np.arange(len(values))
            keys.sort()
            return keys & (1 << bits) - 1
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")


# --- end templates/numpy_order.py (22034807) ---


# --- begin templates/numpy_forest.py ---
# A minimum spanning forest, in whole-array steps.
#
# >>> us, vs, weights = np.array([0, 1, 0]), np.array([1, 2, 2]), np.array([4, 9, 2])
# >>> chosen = spanning_forest(3, us, vs, weights)
# >>> chosen, exact_sum(weights[chosen])
# (array([0, 2]), 6)
#
# It is the forest that Kruskal's algorithm would choose. O((n + m) log m).
def spanning_forest(
    n: int, us: np.ndarray, vs: np.ndarray, weights: np.ndarray | None = None, base: int = 0
) -> np.ndarray:
    """Return the indices of the chosen edges, ascending. With no weights, earlier is cheaper."""
    order: np.ndarray | slice = slice(None) if weights is None else stable_order(weights)
    taken = np.zeros(len(us) + 1, bool)  # the spare slot takes the -1s
    for edges, _ in boruvka_rounds(base + int(n), integers(us)[order], integers(vs)[order]):
        taken[edges] = True
    chosen = np.empty(len(us), bool)
    chosen[order] = taken[:-1]
    return np.flatnonzero(chosen)


def exact_sum(numbers: np.ndarray) -> int:
    """Return the sum of integers of any type, even if it is too large for that type."""
    if not np.can_cast(np.asarray(numbers).dtype, np.int64):
        return sum(whole_numbers(numbers))
    numbers = integers(numbers)
    return (int((numbers >> 32).sum()) << 32) + int((numbers & 0xFFFFFFFF).sum())


# --- end templates/numpy_forest.py (573098f7) ---


# --- begin templates/numpy_text.py ---
# Writes an array of integers as text, with no Python object for each.
#
# >>> joined(np.array([7, -1, 120]), " ")
# '7 -1 120'
# >>> joined(np.array([[1, 2], [3, 4]]), " \n")
# '1 2\n3 4'
#
# The separators are used in turn. A decimal is a TypeError.
def joined(numbers: np.ndarray, separators: str) -> str:
    try:
        numbers = integers(numbers).ravel()
    except TooLargeError:
        each = enumerate(whole_numbers(numbers))
        return "".join([f"{x}{separators[i % len(separators)]}" for i, x in each])[:-1]
    rest = np.abs(numbers).astype(np.uint64)  # right for -2^63 too, which abs leaves as it is
    largest = int(rest.max(initial=0))
    rest = rest.astype(np.min_scalar_type(largest))  # narrow integers divide faster
    # A column for each number: its sign, its digits and a separator. Zero bytes are dropped.
    table = np.zeros((len(str(largest)) + 2, len(numbers)), np.uint8)
    table[0] = (numbers < 0) * np.uint8(45)
    for row in range(len(table) - 2, 0, -1):
        higher = rest // 10
        table[row] = rest - higher * 10 + 48
        if row < len(table) - 2:
            table[row] *= rest > 0
        rest = higher
    for i, separator in enumerate(separators):
        table[-1, i :: len(separators)] = ord(separator)
    return table.T.tobytes().translate(None, b"\0")[:-1].decode()


# --- end templates/numpy_text.py (0885dded) ---


# --- begin templates/reader.py ---
# Fast, checked input. Bad input ends the script with one line on stderr and exit code 2.
#
# >>> reader = Reader()  # input: 2 1 / add 1 2
# >>> n, m = reader.vertex_count(), reader.count("operation count")
# >>> reader.columns(m, ("add", "rem"), range(1, n + 1), int), reader.finish()
# ([['add'], [1], [2]], None)
def bad_input(cause: object) -> SystemExit:  # reports the cause; raise what it returns
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, unless lists of that length would exhaust the memory."""
    if n > 30_000_000:
        raise bad_input(f"too many vertices: {n}, at most 30000000 fit")
    return n


def _shown(token: int | bytes | str) -> str:
    return str(token) if isinstance(token, int) else ascii(token[:40]).lstrip("b")


def _is_integer(token: int | bytes) -> bool:
    return isinstance(token, int) or (len(token) < 4000 and token[token[:1] in b"+-" :].isdigit())


class _JsonRules:
    parse_int = int
    strict = parse_float = parse_constant = object_hook = object_pairs_hook = array_hook = None


def _integers(text: bytes) -> list:
    """Parse digits, minus signs and spaces in the way that is fastest on this interpreter."""
    if sys.implementation.name == "pypy" and b"-" not in text:
        values, value, digits = [], 0, False
        for byte in text + b" ":
            if byte >= 48:
                value, digits = value * 10 + byte - 48, True
            elif digits:
                values.append(value)
                value, digits = 0, False
        return values
    try:  # json's C part makes no string for each token, and unlike json it loads at once
        import _json

        listed = text.strip().translate(bytes.maketrans(b" \n", b",,")).decode()
        return _json.make_scanner(_JsonRules)(f"[{listed}]", 0)[0]  # type: ignore[arg-type]
    except Exception:  # blank lines, leading zeros, another interpreter
        return list(map(int, text.split()))


class Reader:
    """All of stdin as a list of tokens: integers, or bytes where the text holds anything else."""

    def __init__(self) -> None:
        self.tokens: list = []
        self.position = 0
        self.signed = self.wordy = self.underscored = False  # each turns a check on
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self, data: bytes | None = None) -> None:
        data = sys.stdin.buffer.read() if data is None else data
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16", "replace").encode()
        start = 0
        while start < len(data):  # in pieces that stay in the processor's cache
            end = data.find(b"\n", start + 32768) + 1 or len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        others = text.translate(None, b"0123456789 \r\n")
        self.signed |= b"-" in others
        if not others.strip(b"-"):
            try:
                self.tokens += _integers(text)
                return
            except ValueError:
                pass
        self.wordy = True
        if not others.isalpha():
            self.underscored |= b"_" in others
            for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
                text = text.replace(blank, b" ")  # the UTF-8 mark and no-break spaces
        self.tokens += text.split()

    def has(self, count: int) -> bool:
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table. A column's kind is int, a range of vertices or a tuple of operations."""
        width = len(kinds)
        if not self.has(rows * width):
            missing = self.position + rows * width - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start, self.position = self.position, self.position + rows * width
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return the column with its numbers as integers, if all of it is of this kind."""
        if kind in (str, bytes):  # 0011 is 11 by now
            raise TypeError("name the words that may come, as in ('add', 'rem'), or use Scanner")
        named = type(kind[0]) if isinstance(kind, tuple) else int
        if named is str:
            column = [t.decode(errors="replace") if type(t) is bytes else str(t) for t in column]
        elif self.wordy and named is not bytes:
            try:
                if self.underscored and not all(map(_is_integer, column)):  # int() would take 1_0
                    raise ValueError
                column = list(map(int, column))
            except ValueError:
                word = next(token for token in column if not _is_integer(token))
                raise bad_input(f"{_shown(word)} is not an integer") from None
        if isinstance(kind, tuple) and not set(kind).issuperset(column):
            raise bad_input(f"unknown operation {_shown(next(t for t in column if t not in kind))}")
        if isinstance(kind, range) and column:
            for v in min(column) if kind.start or self.signed else 0, max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        token = self.tokens[self.position] if self.position < len(self.tokens) else b""
        value = token if type(token) is int else int(token) if _is_integer(token) else None
        if value is None or (kind is not int and (callable(kind) or value not in kind)):
            return self.columns(1, kind)[0][0]
        self.position += 1
        return value

    def count(self, name: str) -> int:
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (547a5c11) ---


# --- begin templates/numpy_reader.py ---
# A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.
#
# >>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
# >>> reader.arrays(reader.count("row count"), range(1, 3), int)
# [array([1, 2]), array([ 5, -7])]
#
# NumPy parses plain input. All else, errors too, is left to Reader.
LAST_DIGITS = np.array(
    [0x0F0F0F0F0F0F0F0F >> 64 - 8 * k << 64 - 8 * k for k in range(9)], np.uint64
)
STEPS = np.array(
    [
        (10 << 8 | 1, 8, 0x00FF00FF00FF00FF),
        (100 << 16 | 1, 16, 0xFFFF0000FFFF),
        (10000 << 32 | 1, 32, 0xFFFFFFFF),
    ],
    np.uint64,
)


class NumpyReader(Reader):
    def _load(self, data: bytes | None = None) -> None:
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        data = sys.stdin.buffer.read() if data is None else data
        pieces, start = [np.zeros(0, np.int64)], 0
        while start < len(data):  # in pieces that stay in the processor's cache
            end = data.find(b"\n", start + 65536) + 1 or len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                return super()._load(data)
            pieces.append(numbers)
            start = end
        self.tokens, self.signed = np.concatenate(pieces).data, True  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Like columns(). A column's kind is int, a range, or a tuple of numbered operations."""
        start, end = self.position, self.position + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = list(np.asarray(self.tokens[start:end]).reshape(rows, len(kinds)).T.copy())
            if not rows or all(map(_fits, table, kinds)):
                self.position = end
                return table
        columns = self.columns(rows, *kinds)
        for column in filter(None, columns):
            for value in min(column), max(column):
                if abs(value) >= 2**63:
                    raise bad_input(
                        f"{value} does not fit in 64 bits; use the script without NumPy"
                    )
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Parse integers of 64 bits, eight digits at a time; None if there is anything else."""
    signs = piece.translate(None, b"0123456789 \r\n\t")
    if signs.strip(b"-"):
        return None
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= 48
    bounds = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before, last = bounds[::2], bounds[1::2]
    length = last - before
    longest = int(length.max(initial=0))
    if longest > 19:
        return None
    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # one starts at every byte
    total = np.zeros(len(last), np.uint64)
    for done in range(0, longest, 8):
        word = words[last - 7 - done] & LAST_DIGITS.take(length - done, mode="clip")
        for factor, shift, mask in STEPS:  # join neighboring digits, then pairs, then fours
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**done)
    numbers = total.view(np.int64)
    if longest == 19 and numbers.min() < 0:
        return None
    if signs:
        negative = (text[before] == 45) & (text[before - 1] <= 32)
        if np.count_nonzero(negative) != len(signs):
            return None
        numbers[negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    return not isinstance(kind, tuple) or bool(np.isin(column, kind).all())


# --- end templates/numpy_reader.py (611f4a36) ---


if __name__ == "__main__":
    main()
