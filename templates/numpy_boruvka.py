"""Boruvka's rounds in whole-array steps: each component takes its earliest edge out.

>>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
...     print(edge, label)
[0 0 1 1] [0 0 1 1]
[2 2] [0 0]

A union-find takes one edge at a time, which NumPy cannot speed up. In a round of Boruvka's
algorithm all components act at once. Each hooks itself under the component at the other end of
its earliest edge. The hooks form trees, and each tree is one vertex of the next round.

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
