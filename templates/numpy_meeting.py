"""When, or under what weight, pairs of vertices are first connected, in whole-array steps.

>>> us, vs = np.array([0, 2, 1]), np.array([1, 3, 3])
>>> meeting_edges(5, us, vs, None, np.array([0, 0, 0, 4]), np.array([1, 2, 4, 4]))
array([ 0,  2, -1, -1])

Follow both vertices through Boruvka's rounds until they are in one component. A component takes
its earliest edge out, so no path leaves it sooner. Hence the latest edge that either of their
components took on the way is the one that joined them. O((n + m + q) log m).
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
    """Return, for each pair starts[i], ends[i], the index of the edge that first joined it.

    It is -1 if no edge did, or if the two are one vertex. The edges us[e], vs[e] are added by
    rising weight or, with no weights, in the order given. O((n + m + q) log m).
    """
    if weights is not None:
        order = stable_order(weights)
        us, vs = integers(us)[order], integers(vs)[order]
        ranks = meeting_edges(n, us, vs, None, starts, ends, base)
        return np.append(order, -1)[ranks]  # The rank -1 finds the -1 at the end.

    answers = np.full(len(starts), -1)
    # For each pair that has not met: its index, its two components, and their latest edge so far.
    pairs, a, b = latest_first(starts, ends)
    latest = np.full(len(pairs), -1)
    for edge, label in boruvka_rounds(base + int(n), us, vs):
        latest = np.maximum(latest, np.maximum(edge[a], edge[b]))
        a, b = label[a], label[b]
        can_meet = (a | b) >= 0  # Neither is -1, the label of a component with no edge out.
        together = a == b
        met = np.flatnonzero(can_meet & together)
        answers[pairs[met]] = latest[met]
        apart = np.flatnonzero(can_meet & ~together)
        if len(apart) < len(pairs):
            pairs, a, b, latest = pairs[apart], a[apart], b[apart], latest[apart]
    return answers
