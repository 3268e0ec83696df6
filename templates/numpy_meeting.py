"""When, or under what weight, pairs of vertices are first connected, in whole-array steps.

>>> us, vs = np.array([0, 2, 1]), np.array([1, 3, 3])
>>> meeting_edges(5, us, vs, None, np.array([0, 0, 0, 4]), np.array([1, 2, 4, 4]))
array([ 0,  2, -1, -1])

Follow both vertices through Boruvka's rounds until they are in one component. The latest edge
that either of their components took is the one that joined them. O((n + m + q) log m).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds, latest_first
from .numpy_integers import integers
from .numpy_order import stable_order


def meeting_edges(
    n: int,
    us: np.ndarray,
    vs: np.ndarray,
    weights: np.ndarray | None,
    starts: np.ndarray,
    ends: np.ndarray,
    base: int = 0,
) -> np.ndarray:
    """Return the edge that first joined each pair; -1 if none did, or if the two are one vertex.

    With no weights, the edges are added in the order given.
    """
    if weights is not None:
        order = stable_order(weights)
        us, vs = integers(us)[order], integers(vs)[order]
        return np.append(order, -1)[meeting_edges(n, us, vs, None, starts, ends, base)]
    found = np.full(len(starts), -1)
    pairs, a, b = latest_first(starts, ends)
    latest = np.full(len(pairs), -1)
    for edge, label in boruvka_rounds(base + int(n), us, vs):
        latest = np.maximum(latest, np.maximum(edge[a], edge[b]))
        a, b = label[a], label[b]
        alive, same = (a | b) >= 0, a == b
        met = np.flatnonzero(alive & same)
        found[pairs[met]] = latest[met]
        apart = np.flatnonzero(alive & ~same)
        if len(apart) < len(pairs):
            pairs, a, b, latest = pairs[apart], a[apart], b[apart], latest[apart]
    return found
