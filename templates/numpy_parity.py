"""The first edge that closes an odd cycle, in whole-array steps.

>>> first_odd_edge(3, np.array([0, 1, 1, 2]), np.array([1, 2, 0, 0]))
3

Boruvka's rounds, in which each edge also knows whether its two components' roots must differ.
An edge that ends up inside a component is the latest of a cycle. O((n + m) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import hooks, latest_first, numbered
from .numpy_integers import integers


def first_odd_edge(n: int, us: np.ndarray, vs: np.ndarray, base: int = 0) -> int | None:
    """Return the index of the edge after which the graph is not bipartite, or None."""
    n, m, us, vs = base + int(n), len(us), integers(us), integers(vs)
    first = int(np.flatnonzero(np.equal(us, vs)).min(initial=m))
    edges, us, vs = latest_first(us[:first], vs[:first])
    differ = np.ones(len(edges), bool)
    while len(edges):
        taken, up = hooks(n, us, vs)
        flipped = differ[taken] & (up != np.arange(n))  # against the parent, in the end the root
        higher = up[up]
        while (higher != up).any():
            flipped ^= flipped[up]
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        both = 2 * label + flipped  # one look-up for the two
        us, vs = both[us], both[vs]
        differ ^= ((us ^ vs) & 1).astype(bool)
        us, vs = us >> 1, vs >> 1
        first = int(edges[(us == vs) & differ].min(initial=first))
        between = np.flatnonzero((us != vs) & (edges < first))
        edges, us, vs, differ = edges[between], us[between], vs[between], differ[between]
    return first if first < m else None
