"""Boruvka's rounds in whole-array steps: each component takes its earliest edge out.

>>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
...     print(edge, label)
[0 0 1 1] [0 0 1 1]
[2 2] [0 0]

A round at least halves the components that still have edges. O((n + m) log n), and more often
O(n + m) a few times over. The other NumPy templates are built on it.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .numpy_integers import integers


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
