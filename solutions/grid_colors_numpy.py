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
# A sum is an int only if all its terms are, so one call of sum() tests every weight.
#
# It costs O(m), at the speed of sum() for integers.
def all_integers(weights: list) -> bool:
    """Return whether every weight is an int. Raise ValueError if one is nan. O(m)."""
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up.
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # Tuples, say, have no sum, but still have an order.
        pass
    if any(weight != weight for weight in weights):  # Only nan differs from itself.
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False


# --- end templates/weights.py (dfa8eec3) ---


# --- begin templates/argsort.py ---
# Sorts indices by their values, in the way that is fastest on this interpreter.
#
# >>> argsort([30, 10, 2.5, 10])
# [2, 1, 3, 0]
#
# PyPy sorts machine integers many times faster than it sorts with a key. So there, an integer value
# and its index are packed into one number, value * n + index, if all those fit in a machine word.
#
# The sort is stable, and costs O(n log n).
def argsort(values: list) -> list[int]:
    """Return the indices of the values, from the smallest value to the largest. O(n log n).

    Equal values keep their order. Raise ValueError if a value is nan.
    """
    n = len(values)
    are_integers = all_integers(values)  # This also refuses nan, so every interpreter calls it.
    if are_integers and sys.implementation.name == "pypy":
        largest = max(map(abs, values), default=0)
        if largest < 2**62 // (n + 1):
            packed = sorted([values[i] * n + i for i in range(n)])
            return [number % n for number in packed]
    return sorted(range(n), key=values.__getitem__)


# --- end templates/argsort.py (9fe69ab7) ---


# --- begin templates/union_tree.py ---
# Tells when, or under what weight, two vertices of a fixed graph were first connected.
#
# >>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
# >>> tree = UnionTree(4, us, vs, weights)
# >>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
# (6, None)
#
# That edge is the heaviest one on the best path between the two: the path whose heaviest edge is
# lightest. For the widest path, whose lightest edge is heaviest, pass the negated weights.
#
# Edges are added to a union-find by rising weight, with union by size and no path compression. So
# its forest records the whole history, and is only log n deep. The vertices are then renumbered by
# time, and called nodes: node i is the root that union i absorbed, and the roots that are left come
# last. To find where two nodes met, the lower one climbs until they are equal.
#
# Building costs O(n + m log m), and each question O(log n), online. RegionTree adds the sets
# themselves; KruskalTree has a node for each merge.
#
# Attributes of UnionTree:
#     base: the number of the first vertex.
#     n: the number of nodes, which is base plus the number of vertices. It also stands for no node
#         and no union.
#     node[v]: the node of a vertex.
#     vertex[node]: the vertex of a node.
#     up[node]: the parent of a node, which is a later node, or n for a root.
#     edge[union]: the index of the edge that made a union. Unions count from 0, in order of time.
class UnionTree:
    """The history of a union-find that was given a graph's edges by rising weight."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m log m).

        With no weights, the edges are added in the order given.
        """
        self.base = base
        self.n = n = base + n
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")  # the root that each union absorbed
        self.edge = array("i")
        order = range(len(us)) if weights is None or len(weights) == 0 else argsort(weights)
        for edge in order:
            # The union is written out, as it must not compress paths.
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
        del order  # free its m integers before the lists below are made

        roots = array("i", [v for v in range(n) if parent[v] < 0])
        self.vertex = absorbed + roots
        self.node = node = array("i", [0]) * n
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])
        self.up += array("i", [n]) * len(roots)

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j. O(log n)."""
        up = self.up
        union = self.n
        # Replay history: the node that was absorbed earlier moves up. Union i absorbed node i,
        # so the last node to move names the union.
        while i != j:
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else self.n  # nodes of different trees meet only at n

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b. O(log n).
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge(us[k], vs[k]) for each k. O(log n) a pair."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        edges = []
        for a, b in zip(us, vs):
            # This is joining_union(), written out to spare the calls.
            i, j = node[a], node[b]
            union = n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            edges.append(edge[union] if union < n and i < n else None)
        return edges


# --- end templates/union_tree.py (b2de5b90) ---


# --- begin templates/region_tree.py ---
# Finds a vertex's region in a fixed graph: all that it reaches over edges within some weight.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
# (1, [0, 1], 3)
# >>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
# 2
#
# A region is a set that the union-find of UnionTree held at some time. The nodes are put in a row:
# each node comes first, and then the sets that it absorbed, in order of time. So every set that
# ever existed is a slice of the row. A question climbs to the node that was the root under the
# limit, and a binary search in that node's unions finds how far its slice had grown.
#
# Building costs O(n log n + m log m), and a question O(log n), online. The graph need not be
# connected.
#
# Attributes of RegionTree:
#     position[node]: the place of a node in the row. It is indexed by node, not by vertex: the
#         place of the vertex v is position[node[v]].
#     node_at[position]: the node at a place in the row.
#     weight[union]: the weight of the edge that made a union, negated if at_least is true.
#     at_least: whether a limit is the least weight allowed, and not the greatest.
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


# --- end templates/region_tree.py (8f7561b2) ---


# --- begin templates/sorted_keys.py ---
# A sorted set of integers that tells the neighbors of each key that enters or leaves.
#
# >>> keys = SortedKeys([10, 30], 0, 99)
# >>> keys.add(20), keys.remove(30)
# ((10, 30), (20, 99))
#
# The sorted keys are cut into buckets of at most 512. One binary search finds a key's bucket, and
# another its place there. An insertion or removal then moves only the rest of that bucket.
#
# An operation costs O(log n), plus that short move. A bucket that gets too full splits in two, at
# most once in 256 additions.
class SortedKeys:
    """A sorted set of integers, between two bounds that serve as the outermost neighbors."""

    def __init__(self, values: list[int], low: int, high: int) -> None:
        """Start with the values. Every key must lie strictly between low and high. O(n log n)."""
        keys = [low, *sorted(values), high]
        half_full = 256
        # No bucket is ever empty.
        self.buckets = [keys[i : i + half_full] for i in range(0, len(keys), half_full)]
        self.tops = [bucket[-1] for bucket in self.buckets]  # the largest key of each bucket

    def add(self, key: int) -> tuple[int, int]:
        """Add a key that is not there. Return the keys before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        before = bucket[place - 1] if place else self.tops[which - 1]
        after = bucket[place]
        bucket.insert(place, key)
        if len(bucket) > 512:  # The bucket is too full, so split it.
            half = len(bucket) // 2
            self.buckets[which : which + 1] = [bucket[:half], bucket[half:]]
            self.tops.insert(which, bucket[half - 1])
        return before, after

    def remove(self, key: int) -> tuple[int, int]:
        """Remove a key that is there. Return the keys that were before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        del bucket[place]
        before = bucket[place - 1] if place else self.tops[which - 1]
        if place < len(bucket):
            return before, bucket[place]
        # The key was the largest of its bucket. There is a later bucket, as `high` never leaves.
        after = self.buckets[which + 1][0]
        if bucket:
            self.tops[which] = before
        else:
            del self.buckets[which]
            del self.tops[which]
        return before, after


# --- end templates/sorted_keys.py (f4711720) ---


# --- begin templates/numpy_integers.py ---
# Takes any array or list into NumPy without changing a value, or says why it cannot.
#
# >>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
# (array([400, 200]), dtype('O'))
#
# NumPy computes in the type that it is given, and overflows in silence. It also turns a list into
# floats when no integer type holds all of it. So the NumPy templates pass their arguments through
# these functions. O(1) for an array of int64, else O(n).
class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array, which holds Python's own numbers if NumPy would round some.

    O(1) for an array, which is returned as it is, and O(n) for a list.
    """
    array = np.asarray(values)
    if array is values or array.dtype.kind not in "fO":  # Only floats and objects need a check.
        return array
    flat = np.array(values, object).flat
    given = [value.item() if isinstance(value, np.generic) else value for value in flat]
    has_floats = any(isinstance(value, float) for value in given)
    if has_floats and array.ravel().tolist() == given:
        return array
    return np.array(given, object).reshape(array.shape)


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return the values as a flat list of Python's integers, or raise TypeError. O(n)."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1 != 0:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array of int64. O(1) if they are one already, else O(n).

    Raise TypeError if a value is no integer, and TooLargeError if one does not fit.
    """
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for extreme in (min(numbers, default=0), max(numbers, default=0)):
        if not -(2**63) <= extreme < 2**63:
            raise TooLargeError(f"{extreme} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)


# --- end templates/numpy_integers.py (7799cd51) ---


# --- begin templates/numpy_region_colors.py ---
# RegionColors offline, in whole-array steps: the colors in a region, while vertices are repainted.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> paints, vertices, values = np.array([[0, 1, 0, 0], [0, 1, 0, 0], [4, 3, 4, 9]])
# >>> distinct_colors(tree, np.array([1, 1, 2]), paints == 1, vertices, values)
# array([1, 2, 3])
#
# RegionTree puts the vertices in an order in which every region is a slice. List the vertices of
# one color in that order. For each two neighbors in the list, put a charge on the union that first
# joined them. A region with k vertices of a color then holds k - 1 charges of that color. So the
# number of its colors is the number of its vertices, less the charges on its unions.
#
# A union's charges lie at the position of the node that it absorbed. The unions of the region
# start..end-1 are then at start+1..end-1. A paint takes one charge away and adds one, so a question
# is a sum over a range of positions, of the first charges and of the changes before it.
#
# Only finding a painted vertex's neighbors goes one paint at a time. O((n + q) log n).
def distinct_colors(
    tree: RegionTree,
    initial: np.ndarray,
    paints: np.ndarray,
    vertices: np.ndarray,
    values: np.ndarray,
) -> np.ndarray:
    """Run the operations, and return the answer to each question. O((n + q) log n).

    Where paints[i] is true, operation i gives vertices[i] the color values[i]. Elsewhere it asks
    how many colors vertices[i] reaches under the limit values[i]. `initial` holds the colors at
    the start; initial[0] is the first vertex's color, with either base.
    """
    if not len(paints) == len(vertices) == len(values):
        raise ValueError("paints, vertices and values differ in length")
    if len(initial) not in (tree.n - tree.base, tree.n):
        raise ValueError(f"{len(initial)} colors were given for {tree.n - tree.base} vertices")
    if len(initial) < tree.n:  # The vertices count from 1, and slot 0 may have any color.
        initial = exact_array(initial)
        initial = np.append(initial[:1], initial)
    paints = np.asarray(paints, bool)
    asks = ~paints
    vertices, values = integers(vertices), exact_array(values)

    arrays = _RegionArrays(tree)
    first_charges, changed_at = _find_charges(arrays, initial, vertices[paints], values[paints])
    start, end = arrays.spans(vertices[asks], values[asks])

    # Each operation is two events. A paint has -1 where it takes a charge and +1 where it adds
    # one. A question has 0 at both bounds of its unions, only to learn the sum below each.
    places = np.zeros((len(paints), 2), np.int32)
    amounts = np.zeros((len(paints), 2), np.int32)
    places[paints] = changed_at
    amounts[paints] = (-1, 1)
    places[asks] = np.stack((start + 1, end), axis=1)
    sums = _sums_before(places.ravel(), amounts.ravel()).reshape(-1, 2)
    changes_below_start, changes_below_end = sums[asks].T

    first_charges_below = np.append(0, first_charges.cumsum())
    charges = first_charges_below[end] - first_charges_below[start + 1]
    charges += changes_below_end - changes_below_start
    return (end - start) - charges


class _RegionArrays:
    """A RegionTree as NumPy arrays, which answers many questions at once.

    The number n stands for no node and no union. Its position is n, which lies in no region.
    """

    def __init__(self, tree: RegionTree) -> None:
        self.tree = tree
        self.n = tree.n
        self.up = np.append(tree.up, tree.n).astype(np.intp)
        self.node = np.array(tree.node)
        self.node_at = np.array(tree.node_at)
        self.position = np.array(tree.position)
        self.position[tree.n] = tree.n

    def joining_unions(self, keys: np.ndarray, other_keys: np.ndarray) -> np.ndarray:
        """Return the union that first joined each pair of vertices, given as color * n + position.

        It is n if their colors differ, or if no union did.
        """
        n = self.n
        unions = np.full(len(keys), n)
        pairs = np.flatnonzero(keys // n == other_keys // n)  # those that have not met yet
        i = self.node_at[keys[pairs] % n]
        j = self.node_at[other_keys[pairs] % n]
        while len(pairs):  # As in UnionTree.joining_union, the node absorbed earlier moves up.
            earlier = np.minimum(i, j)
            i, j = self.up[earlier], np.maximum(i, j)
            unions[pairs] = earlier
            unions[pairs[(i == n) & (j == n)]] = n  # Both have passed their roots.
            apart = i != j
            pairs, i, j = pairs[apart], i[apart], j[apart]
        return unions

    def spans(self, vertices: np.ndarray, limits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return RegionTree.span() of each vertex and its limit, as starts and ends."""
        tree = self.tree
        if tree.at_least:  # Such a tree holds its weights negated.
            limits = np.array([negated(limit) for limit in limits.tolist()], object)
        weights, limits = _comparable(tree.weight, limits)
        unions_done = np.searchsorted(weights, limits, "right")

        # Union i absorbed node i. So climb to the first node that is still a root at the limit.
        roots = self.node[vertices]
        while (roots < unions_done).any():
            roots = np.where(roots < unions_done, self.up[roots], roots)
        starts = self.position[roots]

        # A region ends with the last set that its root absorbed. The tree's history lists the
        # unions by the node that grew and then by time, and so do these keys.
        union_count = len(weights)
        history = np.sort(self.up[:union_count] * self.n + np.arange(union_count))
        last_union = history.searchsorted(roots * self.n + unions_done) - 1
        has_grown = last_union >= np.array(tree.starts)[roots]
        history_ends = np.array([*tree.history_ends, 0])  # with a spare slot for the index -1
        return starts, np.where(has_grown, history_ends[last_union], starts + 1)


def _find_charges(
    arrays: _RegionArrays, initial: np.ndarray, painted: np.ndarray, new_colors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the charges at each position at the start, and the changes that the paints make.

    Paint i gives the vertex painted[i] the color new_colors[i]. Row i of the changes holds the
    position where it takes a charge away, and then the position where it adds one.
    """
    n, position = arrays.n, arrays.position
    # With the colors numbered from 0, the key color * n + position sorts the vertices by color,
    # and those of one color in the tree's order.
    _, colors = np.unique(np.append(*_comparable(initial, new_colors)), return_inverse=True)
    keys = colors * n + position[arrays.node[np.append(np.arange(n), painted)]]
    first_keys, new_keys = keys[:n], keys[n:]

    sorted_keys = np.sort(first_keys)
    charged_unions = arrays.joining_unions(sorted_keys[:-1], sorted_keys[1:])
    first_charges = np.bincount(position[charged_unions], minlength=n + 1)

    # A paint moves two keys: the old one leaves, and the new one enters. Note each, followed by
    # its two neighbors. The outermost neighbors have colors that no vertex has.
    present = SortedKeys(sorted_keys.tolist(), -1, len(keys) * n)
    key_of = first_keys.tolist()
    moves: list[int] = []
    for v, new_key in zip(painted.tolist(), new_keys.tolist()):
        old_key = key_of[v]
        moves += (old_key, *present.remove(old_key), new_key, *present.add(new_key))
        key_of[v] = new_key
    moved, before, after = np.array(moves, np.intp).reshape(-1, 3).T

    # A vertex has a union with each neighbor of its color. The later of the two also joins the
    # neighbors to each other, so only the charge on the earlier one changes.
    changed = np.minimum(arrays.joining_unions(moved, before), arrays.joining_unions(moved, after))
    return first_charges, position[changed].reshape(-1, 2)


def _comparable(a: np.ndarray | list, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return a and b as arrays that NumPy compares without rounding either."""
    a = exact_array(a)
    if a.dtype.kind == b.dtype.kind:
        return a, b
    return a.astype(object), b.astype(object)


def _sums_before(places: np.ndarray, amounts: np.ndarray) -> np.ndarray:
    """Return, for each event, the sum of the amounts of the earlier events at lower places.

    This does the work of a Fenwick tree offline, with one pass for each bit of a place. A pair of
    events is counted at the highest bit in which their places differ.
    """
    events = np.arange(len(places), dtype=np.int32)
    sums = np.zeros(len(places), np.int32)
    bits = int(places.max(initial=0)).bit_length()
    for bit in reversed(range(bits)):
        # The events whose places agree above this bit are a group: together, and in order of time.
        # In a group, one that has the bit collects the amounts of the earlier ones that do not.
        # Multiplying by a mask zeroes the items where it is False, with no branch for each item.
        has_bit = (places & (1 << bit)) > 0
        running = np.cumsum(amounts * ~has_bit, dtype=np.int32)
        group_starts = np.flatnonzero(np.diff(places >> (bit + 1), prepend=-1))
        group_sizes = np.diff(group_starts, append=len(places))
        running -= np.append(0, running)[group_starts].repeat(group_sizes)  # Each starts from 0.
        sums += running * has_bit
        # Splitting by the bit makes the groups of the next pass.
        order = np.append(np.flatnonzero(~has_bit), np.flatnonzero(has_bit))
        events, places, amounts, sums = events[order], places[order], amounts[order], sums[order]
    sums_by_event = np.empty_like(sums)
    sums_by_event[events] = sums
    return sums_by_event


# --- end templates/numpy_region_colors.py (bbbd1dfa) ---


# --- begin templates/numpy_boruvka.py ---
# Boruvka's rounds in whole-array steps: each component takes its earliest edge out.
#
# >>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
# ...     print(edge, label)
# [0 0 1 1] [0 0 1 1]
# [2 2] [0 0]
#
# A union-find takes one edge at a time, which NumPy cannot speed up. In a round of Boruvka's
# algorithm all components act at once. Each hooks itself under the component at the other end of
# its earliest edge. The hooks form trees, and each tree is one vertex of the next round.
#
# A round at least halves the components that still have edges. O((n + m) log n), and more often
# O(n + m) a few times over. The other NumPy templates are built on it.
def boruvka_rounds(
    n: int, us: np.ndarray, vs: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Contract the graph with vertices 0..n-1, and yield (edge, label) for each round.

    edge[c] is the index of the edge that component c took, and label[c] is the number of c in the
    next round. Both are -1 if c has no edge out. The first round's components are the vertices.
    O((n + m) log n).
    """
    edges, us, vs = latest_first(us, vs)  # so the last edge in the arrays is the earliest
    while len(edges):
        taken, up = hooks(n, us, vs)
        higher = up[up]
        while (higher != up).any():  # Pointer jumping: each pass halves every depth.
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        yield np.where(taken < 0, -1, edges[taken]), label

        us, vs = label[us], label[vs]
        between = np.flatnonzero(us != vs)  # the edges that still join two components
        edges, us, vs = edges[between], us[between], vs[between]


def latest_first(us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Drop the self-loops, and return the other edges in reverse, as indices, us, vs. O(m)."""
    us, vs = integers(us), integers(vs)
    edges = np.flatnonzero(us != vs)[::-1].copy()
    return edges, us[edges], vs[edges]


def hooks(n: int, us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Hook each vertex under the other end of its last edge. Return (taken, up). O(n + m).

    taken[v] is the index of that edge, or -1 if v has none. up[v] is the parent of v, and a root
    is its own parent. There must be at least one edge, and no self-loop.
    """
    us, vs = integers(us), integers(vs)
    edges = np.arange(len(us), dtype=np.int32)
    # Of several assignments to one place the last stays. np.maximum.at is slow before NumPy 1.25.
    last_as_u = np.full(n, -1, np.int32)
    last_as_v = np.full(n, -1, np.int32)
    last_as_u[us] = edges
    last_as_v[vs] = edges
    taken = np.maximum(last_as_u, last_as_v).astype(np.intp)

    vertices = np.arange(n)
    # The xor of an edge's two ends with one of them is the other end.
    up = np.where(taken < 0, vertices, (us ^ vs)[taken] ^ vertices)
    # Each tree has one edge that both its ends took. The smaller end becomes the root.
    roots = np.flatnonzero((up[up] == vertices) & (vertices < up))
    up[roots] = roots
    return taken, up


def numbered(root: np.ndarray, taken: np.ndarray) -> tuple[int, np.ndarray]:
    """Number the trees of hooks() from 0. Return their count, and each vertex's number. O(n).

    root[v] is the root of the tree of v. A vertex that took no edge is in no tree, and gets -1.
    """
    root, taken = integers(root), integers(taken)
    roots = np.flatnonzero((root == np.arange(len(root))) & (taken >= 0))
    number = np.full(len(root), -1)
    number[roots] = np.arange(len(roots))
    return len(roots), number[root]


# --- end templates/numpy_boruvka.py (6f0225ee) ---


# --- begin templates/numpy_order.py ---
# Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.
#
# >>> stable_order(np.array([30, 10, 20, 10]))
# array([1, 3, 2, 0])
#
# NumPy sorts plain integers much faster than it sorts indices. So where they fit, a value and its
# index are packed into one integer, the value in the upper bits, and those are sorted. O(n log n).
def stable_order(values: np.ndarray) -> np.ndarray:
    """Return the indices that sort the values, ties by index. nan is a ValueError. O(n log n)."""
    values = exact_array(values)
    n = len(values)  # len() also refuses an iterator, which NumPy takes for one object.
    if values.dtype.kind == "i" and n > 0:
        index_bits = n.bit_length()
        lowest = int(values.min())
        value_bits = (int(values.max()) - lowest).bit_length()
        if value_bits + index_bits <= 63:
            keys = ((values.astype(np.int64) - lowest) << index_bits) | np.arange(n)
            keys.sort()
            index_mask = (1 << index_bits) - 1
            return keys & index_mask
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")


# --- end templates/numpy_order.py (d1a9d851) ---


# --- begin templates/numpy_forest.py ---
# A minimum spanning forest, in whole-array steps.
#
# >>> us, vs, weights = np.array([0, 1, 0]), np.array([1, 2, 2]), np.array([4, 9, 2])
# >>> chosen = spanning_forest(3, us, vs, weights)
# >>> chosen, exact_sum(weights[chosen])
# (array([0, 2]), 6)
#
# Once the edges are sorted by weight, a component's earliest edge out is its cheapest. So the edges
# that Boruvka's rounds take are the forest that Kruskal's algorithm would choose. O((n + m) log m).
def spanning_forest(
    n: int, us: np.ndarray, vs: np.ndarray, weights: np.ndarray | None = None, base: int = 0
) -> np.ndarray:
    """Return the indices of the edges of a minimum spanning forest, ascending. O((n + m) log m).

    Edge i joins us[i] and vs[i], and vertices count from base. Among equal weights, or with no
    weights, the earlier edge is the cheaper.
    """
    # A slice leaves the edges as they are, and makes no copy.
    order: np.ndarray | slice = slice(None) if weights is None else stable_order(weights)
    taken = np.zeros(len(us) + 1, bool)  # in sorted order, with a spare slot for the edge -1
    for edges, _ in boruvka_rounds(base + int(n), integers(us)[order], integers(vs)[order]):
        taken[edges] = True
    chosen = np.empty(len(us), bool)  # in the order given
    chosen[order] = taken[:-1]
    return np.flatnonzero(chosen)


def exact_sum(numbers: np.ndarray) -> int:
    """Return the sum of integers of any type, even if it is too large for that type. O(n)."""
    if not np.can_cast(np.asarray(numbers).dtype, np.int64):
        return sum(whole_numbers(numbers))
    # Summed apart, the upper and the lower 32 bits of the numbers do not overflow.
    numbers = integers(numbers)
    upper_sum = int((numbers >> 32).sum())
    lower_sum = int((numbers & 0xFFFFFFFF).sum())
    return (upper_sum << 32) + lower_sum


# --- end templates/numpy_forest.py (740f9ae9) ---


# --- begin templates/numpy_text.py ---
# Writes an array of integers as text, with no Python object for each.
#
# >>> joined(np.array([7, -1, 120]), " ")
# '7 -1 120'
# >>> joined(np.array([[1, 2], [3, 4]]), " \n")
# '1 2\n3 4'
#
# The characters go into a table of bytes, with a column for each number: its sign, its digits and a
# separator. One division of the whole array fills a row of digits. Unused cells hold a zero byte,
# and are dropped when the table is read out. O(n) for each digit of the longest number.
def joined(numbers: np.ndarray, separators: str) -> str:
    """Return the integers as text, row by row. One that is not whole is a TypeError. O(n).

    The characters of `separators` go between the numbers in turn. None follows the last number.
    """
    try:
        numbers = integers(numbers).ravel()
    except TooLargeError:
        return _joined_one_by_one(whole_numbers(numbers), separators)
    rest = np.abs(numbers).astype(np.uint64)  # right for -2^63 too, which abs leaves as it is
    largest = int(rest.max(initial=0))
    rest = rest.astype(np.min_scalar_type(largest))  # Narrow integers divide faster.

    # Row 0 holds the signs, rows 1..digits the digits, and the last row the separators.
    # Multiplying by a mask zeroes the cells where it is False, with no branch for each cell.
    digits = len(str(largest))
    table = np.zeros((digits + 2, len(numbers)), np.uint8)
    table[0] = (numbers < 0) * np.uint8(ord("-"))
    for row in range(digits, 0, -1):
        quotient = rest // 10
        table[row] = rest - quotient * 10 + ord("0")
        if row < digits:  # Drop the leading zeros. The units digit stays even if it is 0.
            table[row] *= rest > 0
        rest = quotient
    for i, separator in enumerate(separators):
        table[-1, i :: len(separators)] = ord(separator)
    return table.T.tobytes().translate(None, b"\0")[:-1].decode()


def _joined_one_by_one(numbers: list[int], separators: str) -> str:
    """Do what joined() does, for integers that do not fit in 64 bits."""
    pieces = [f"{number}{separators[i % len(separators)]}" for i, number in enumerate(numbers)]
    return "".join(pieces)[:-1]


# --- end templates/numpy_text.py (a387363a) ---


# --- begin templates/reader.py ---
# Fast, checked input, where bad input ends the script with one line on stderr and exit code 2.
#
# >>> reader = Reader()  # input: 2 1 / add 1 2
# >>> n, m = reader.vertex_count(), reader.count("operation count")
# >>> reader.columns(m, ("add", "rem"), range(1, n + 1), int), reader.finish()
# ([['add'], [1], [2]], None)
#
# All of stdin is split into tokens at once, so line breaks do not matter. A table is then sliced
# into columns, and each column is checked as a whole, which is much faster than a call for each
# token.
#
# Reading costs O(1) for each byte. It waits for the end of the input, so it cannot be interactive.
def bad_input(cause: object) -> SystemExit:
    """Print the cause on stderr. Return the exception to raise, which exits with code 2. O(1)."""
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, or exit if lists of that length would exhaust the memory. O(1)."""
    limit = 30_000_000
    if n > limit:
        raise bad_input(f"too many vertices: {n}, at most {limit} fit")
    return n


def _shown(token: int | bytes | str) -> str:
    """Return a token as a message shows it: a word is cut short, escaped and quoted."""
    if isinstance(token, int):
        return str(token)
    return ascii(token[:40]).lstrip("b")  # Bytes would show as b'word'.


def _is_integer(token: int | bytes) -> bool:
    """Return whether a token is an int, or digits after at most one sign."""
    if isinstance(token, int):
        return True
    digits = token[1:] if token[:1] in b"+-" else token
    return len(token) < 4000 and digits.isdigit()  # int() may refuse a longer number.


class _JsonRules:
    """The settings that json's scanner asks for."""

    parse_int = int
    strict = parse_float = parse_constant = object_hook = object_pairs_hook = array_hook = None


def _parse_as_json(text: bytes) -> list[int]:
    """Parse integers as a JSON list, which unlike split() makes no string for each."""
    import _json  # This is the C part of json, which loads much faster than json itself.

    items = text.strip().translate(bytes.maketrans(b" \n", b",,")).decode()
    scan = _json.make_scanner(_JsonRules)  # type: ignore[arg-type]
    values, _end = scan(f"[{items}]", 0)
    return values


def _parse_integers(text: bytes) -> list[int]:
    """Parse digits, minus signs and blanks. Raise ValueError if a sign is out of place."""
    if sys.implementation.name != "cpython":  # Only CPython has _json.
        return list(map(int, text.split()))
    try:
        return _parse_as_json(text)
    except Exception:  # JSON allows no blank lines or leading zeros, and _json may change.
        return list(map(int, text.split()))


class Reader:
    """The tokens of stdin. Each method exits with code 2 if they are not what it expects."""

    def __init__(self) -> None:
        """Read all of stdin, which must not be empty. O(1) for each byte."""
        self.tokens: list = []  # ints, or bytes from the pieces of input that hold anything else
        self.position = 0  # of the next token
        # Each flag turns on some work that most input does not need.
        self.wordy = False  # Some tokens are bytes.
        self.underscored = False  # The input has an underscore.
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self, data: bytes | None = None) -> None:
        """Turn the data, or else all of stdin, into tokens."""
        if data is None:
            data = sys.stdin.buffer.read()
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):  # These marks begin a file in UTF-16.
            data = data.decode("utf-16", "replace").encode()
        piece_size = 32768  # Whole lines of about this many bytes stay in the processor's cache.
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + piece_size)
            end = newline + 1 if newline >= 0 else len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        """Append the tokens of a piece of input: as ints if all are integers, or else as bytes."""
        others = text.translate(None, b"0123456789 \r\n")  # all but the digits and blanks
        if not others.strip(b"-"):
            try:
                self.tokens += _parse_integers(text)
                return
            except ValueError:  # A token such as 1-2 is kept as a word.
                pass
        self.wordy = True
        if not others.isalpha():
            if b"_" in others:
                self.underscored = True
            # The UTF-8 mark and the no-break spaces count as blanks.
            for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
                text = text.replace(blank, b" ")
        self.tokens += text.split()

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left. O(1)."""
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table with a column for each kind, and return the columns. O(1) for each token.

        A kind is int, a range of vertices, or a tuple of operations: all str, bytes or int.
        """
        width = len(kinds)
        size = rows * width
        if not self.has(size):
            missing = self.position + size - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start = self.position
        self.position += size
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return a column of tokens as values of a kind, as columns() does. O(1) for each."""
        if kind in (str, bytes):  # A word such as 0011 has become 11 by now.
            raise TypeError("name the words that may come, as in ('add', 'rem'), or use Scanner")
        if isinstance(kind, tuple):
            return self._as_operations(column, kind)
        column = self._as_integers(column)
        if isinstance(kind, range) and column:
            for v in min(column), max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def _as_integers(self, column: list) -> list[int]:
        """Return the tokens as ints, or exit if one is not an integer."""
        if not self.wordy:
            return column
        try:
            if self.underscored and not all(map(_is_integer, column)):  # int() would take 1_0.
                raise ValueError
            return list(map(int, column))
        except ValueError:
            word = next(token for token in column if not _is_integer(token))
            raise bad_input(f"{_shown(word)} is not an integer") from None

    def _as_operations(self, column: list, names: tuple) -> list:
        """Return the tokens in the type that the names have, or exit if one is not a name."""
        if type(names[0]) is str:
            column = [
                token.decode(errors="replace") if type(token) is bytes else str(token)
                for token in column
            ]
        elif type(names[0]) is not bytes:
            column = self._as_integers(column)
        if not set(names).issuperset(column):
            unknown = next(token for token in column if token not in names)
            raise bad_input(f"unknown operation {_shown(unknown)}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read and return one value of a kind, as columns() would. O(1)."""
        # A valid integer is spared the table. All else, errors too, is left to columns().
        value = self.tokens[self.position] if self.position < len(self.tokens) else b""
        if type(value) is not int and _is_integer(value):
            value = int(value)
        if type(value) is int and (kind is int or (not callable(kind) and value in kind)):
            self.position += 1
            return value
        return self.columns(1, kind)[0][0]

    def count(self, name: str) -> int:
        """Read and return an integer that is not negative. An error calls it by the name. O(1)."""
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        """Read and return a number of vertices, which must be within vertex_limit(). O(1)."""
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        """Warn on stderr if any tokens are left. O(1)."""
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (501f3a45) ---


# --- begin templates/numpy_reader.py ---
# A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.
#
# >>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
# >>> reader.arrays(reader.count("row count"), range(1, 3), int)
# [array([1, 2]), array([ 5, -7])]
#
# NumPy parses plain input, with no Python object for each number. It loads the last eight bytes of
# every number as one 64-bit word, and three multiplications turn those eight digits into their
# value. Longer numbers take more words. All other input, and every error, is left to Reader.
# O(the length of the input).
# LAST_DIGITS[k] is a mask that keeps the last k bytes of a little-endian word, which are its
# highest. Of each it keeps the low four bits, which turns a digit's character into its value.
LAST_DIGITS = np.array(
    [(0x0F0F0F0F0F0F0F0F >> (64 - 8 * k)) << (64 - 8 * k) for k in range(9)], np.uint64
)
# Each row is a factor, a shift and a mask that join neighboring groups of digits in a word. The
# factor adds 10, 100 or 10000 times each group to the next, and the mask keeps every other sum.
STEPS = np.array(
    [
        ((10 << 8) | 1, 8, 0x00FF00FF00FF00FF),  # eight digits become four pairs,
        ((100 << 16) | 1, 16, 0x0000FFFF0000FFFF),  # then two groups of four,
        ((10000 << 32) | 1, 32, 0x00000000FFFFFFFF),  # and then one number
    ],
    np.uint64,
)
_NUMPY_PIECE_BYTES = 65536  # Pieces of this size stay in the processor's cache.
_INT64_DIGITS = 19  # the length of 2^63


class NumpyReader(Reader):
    """A Reader that also reads tables into arrays. Creating it reads all of stdin."""

    def _load(self, data: bytes | None = None) -> None:
        """Parse the data, or stdin. If NumPy could do it, self.tokens is a memoryview of int64."""
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        if data is None:
            data = sys.stdin.buffer.read()
        pieces = [np.zeros(0, np.int64)]
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + _NUMPY_PIECE_BYTES)
            end = newline + 1 if newline >= 0 else len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                super()._load(data)
                return
            pieces.append(numbers)
            start = end
        # A memoryview gives Python's integers, so the methods of Reader work on it as on a list.
        self.tokens = np.concatenate(pieces).data  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Read a table as columns() does, and return each column as an array of int64.

        A column's kind is int, a range, or a tuple of numbered operations. O(the table's size).
        """
        start = self.position
        end = start + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = np.asarray(self.tokens[start:end]).reshape(rows, len(kinds))
            arrays = list(table.T.copy())  # The copy makes each column contiguous.
            if rows == 0 or all(map(_fits, arrays, kinds)):
                self.position = end
                return arrays

        # The input is unusual or wrong. Reader accepts it, or reports the cause.
        columns = self.columns(rows, *kinds)
        for column in columns:
            for value in (min(column, default=0), max(column, default=0)):
                if abs(value) >= 2**63:
                    cause = f"{value} does not fit in 64 bits; use the script without NumPy"
                    raise bad_input(cause)
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Return the integers of a text as int64, or None if a token is no integer that fits."""
    other_bytes = piece.translate(None, b"0123456789 \r\n\t")
    sign_count = other_bytes.count(b"-")
    if sign_count < len(other_bytes):
        return None
    # The spaces in front leave room to load three words that end in the first number.
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= ord("0")  # White space and the minus sign have lower codes.
    changes = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before_first = changes[::2]  # for each number, the place before its first digit
    last = changes[1::2]  # and the place of its last digit
    lengths = last - before_first
    longest = int(lengths.max(initial=0))
    if longest > _INT64_DIGITS:
        return None

    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # words[i] is text[i : i + 8]
    total = np.zeros(len(last), np.uint64)
    for digits_done in range(0, longest, 8):  # from the right
        # "clip" brings the count of digits left into 0..8, so a finished number adds nothing.
        digit_mask = LAST_DIGITS.take(lengths - digits_done, mode="clip")
        word = words[last - 7 - digits_done] & digit_mask
        for factor, shift, mask in STEPS:
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**digits_done)
    numbers = total.view(np.int64)
    if longest == _INT64_DIGITS and numbers.min() < 0:  # From 2^63 on, a number looks negative.
        return None

    if sign_count:
        # Every minus sign must stand between white space and a digit.
        is_negative = (text[before_first] == ord("-")) & (text[before_first - 1] <= ord(" "))
        if np.count_nonzero(is_negative) != sign_count:
            return None
        numbers[is_negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    """Return whether all of a column, which must not be empty, is of this kind."""
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    if isinstance(kind, tuple):
        return bool(np.isin(column, kind).all())
    return True


# --- end templates/numpy_reader.py (35b759c7) ---


if __name__ == "__main__":
    main()
