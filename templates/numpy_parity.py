"""The first edge that closes an odd cycle, in whole-array steps.

>>> first_odd_edge(3, np.array([0, 1, 1, 2]), np.array([1, 2, 0, 0]))
3

We two-color the graph during Boruvka's rounds. Each edge knows whether the roots of its two
components must differ in color; at first they all must. An edge that ends up inside a component
is the latest of a cycle. If it then asks the root to differ from itself, that cycle is odd.
O((n + m) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import hooks, latest_first, numbered
from .numpy_integers import integers


def first_odd_edge(n: int, us: np.ndarray, vs: np.ndarray, base: int = 0) -> int | None:
    """Return the index of the edge after which the graph is not bipartite, or None.

    The edges us[i], vs[i] are added in order, and vertices count from base. O((n + m) log n).
    """
    n = base + int(n)
    m = len(us)
    us, vs = integers(us), integers(vs)
    # The earliest odd edge that is known, or m. Later edges no longer matter. A self-loop is odd.
    first_odd = int(np.flatnonzero(np.equal(us, vs)).min(initial=m))
    edges, us, vs = latest_first(us[:first_odd], vs[:first_odd])
    must_differ = np.ones(len(edges), bool)
    while len(edges):
        taken, up = hooks(n, us, vs)
        # flipped[v] tells whether v differs in color from up[v], which in the end is its root.
        flipped = must_differ[taken] & (up != np.arange(n))
        higher = up[up]
        while (higher != up).any():  # Pointer jumping: each pass halves every depth.
            flipped ^= flipped[up]
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)

        # Move the ends of each edge to their roots. A flipped end reverses what the edge asks.
        # The flip travels in the lowest bit of the label, so that one look-up fetches both.
        label_and_flip = (label << 1) | flipped
        us, vs = label_and_flip[us], label_and_flip[vs]
        must_differ ^= ((us ^ vs) & 1).astype(bool)
        us, vs = us >> 1, vs >> 1

        first_odd = int(edges[(us == vs) & must_differ].min(initial=first_odd))
        kept = np.flatnonzero((us != vs) & (edges < first_odd))
        edges, us, vs, must_differ = edges[kept], us[kept], vs[kept], must_differ[kept]
    return first_odd if first_odd < m else None
