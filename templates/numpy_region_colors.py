"""RegionColors offline, in whole-array steps: the colors in a region, while vertices are repainted.

>>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
>>> paints, vertices, values = np.array([[0, 1, 0, 0], [0, 1, 0, 0], [4, 3, 4, 9]])
>>> distinct_colors(tree, np.array([1, 1, 2]), paints == 1, vertices, values)
array([1, 2, 3])

RegionTree puts the vertices in an order in which every region is a slice. List the vertices of
one color in that order. For each two neighbors in the list, put a charge on the union that first
joined them. A region with k vertices of a color then holds k - 1 charges of that color. So the
number of its colors is the number of its vertices, less the charges on its unions.

A union's charges lie at the position of the node that it absorbed. The unions of the region
start..end-1 are then at start+1..end-1. A paint takes one charge away and adds one, so a question
is a sum over a range of positions, of the first charges and of the changes before it.

Only finding a painted vertex's neighbors goes one paint at a time. O((n + q) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import exact_array, integers
from .region_tree import RegionTree, negated
from .sorted_keys import SortedKeys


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
