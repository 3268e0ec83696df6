"""At most 4n edges that hold a minimum spanning tree under |dx| + |dy|, in whole-array steps.

>>> us, vs, weights = octant_edges(np.array([0, 5, 1]), np.array([0, 5, 2]))
>>> us, vs, weights
(array([1, 2, 1]), array([2, 0, 0]), array([ 7,  3, 10]))

A point needs only its nearest neighbor in each eighth of the plane. The points of an eighth are
those that come before it in two orders. Coordinates must be within 2^60. O(n log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import TooLargeError, exact_array, integers
from .numpy_order import stable_order


def octant_edges(xs: np.ndarray, ys: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the edges as us, vs, weights."""
    xs, ys = exact_array(xs), exact_array(ys)
    if "f" in (xs.dtype.kind, ys.dtype.kind) and len(xs):  # decimals round as they always do
        xs, ys = xs.astype(float), ys.astype(float)
    else:
        xs, ys = integers(xs), integers(ys)
    if len(xs) and max(max(int(c.max()), -int(c.min())) for c in (xs, ys)) > 2**60:
        raise TooLargeError("a coordinate is beyond 2^60")
    starts, ends = [], []
    for flipped in ys, -ys:
        # Numbered by x + y, the nearest of the points below and to the left is the last.
        point = stable_order(xs + flipped)
        x, y = xs[point], flipped[point]
        for first, second in (y, x - y), (x, y - x):
            nearest = _last_before(stable_order(first), stable_order(second))
            starts.append(point[nearest >= 0])
            ends.append(point[nearest[nearest >= 0]])
    us, vs = np.concatenate(starts), np.concatenate(ends)
    return us, vs, np.abs(xs[us] - xs[vs]) + np.abs(ys[us] - ys[vs])


def _last_before(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each item, return the largest one that is before it in both orders, or -1."""
    n, bits = len(first), len(first).bit_length()
    padding = np.arange(n, 1 << bits)  # last in both orders, so before nothing
    place = np.arange(1 << bits, dtype=np.int32)
    place[second] = np.arange(n)
    item = np.append(first, padding).astype(np.int32)
    place, best = place[item], np.full(len(item), -1, np.int32)
    # A row holds, in the first order, a stretch of the second. Its lower half serves its upper.
    for bit in range(bits - 1, -1, -1):
        upper = (place & 1 << bit) > 0
        offers = np.maximum.accumulate(np.where(upper, -1, item).reshape(-1, 2 << bit), axis=1)
        low, high = np.flatnonzero(~upper), np.flatnonzero(upper)
        best = np.append(best[low], np.maximum(best[high], offers.ravel()[high]))
        halves = np.append(low, high)
        item, place = item[halves], place[halves]
    found = np.empty(len(item), np.intp)
    found[item] = best
    return found[:n]
