"""RegionColors offline, in whole-array steps: the colors in a region, while vertices are repainted.

>>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
>>> paints, vertices, values = np.array([[0, 1, 0, 0], [0, 1, 0, 0], [4, 3, 4, 9]])
>>> distinct_colors(tree, np.array([1, 1, 2]), paints == 1, vertices, values)
array([1, 2, 3])

Each two vertices that follow each other in one color are charged to the union that joined them.
Only finding those neighbors goes one paint at a time. O((n + q) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import exact_array, integers
from .region_tree import RegionTree
from .sorted_keys import SortedKeys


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
