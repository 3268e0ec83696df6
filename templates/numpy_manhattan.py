"""At most 4n edges that hold a minimum spanning tree under |dx| + |dy|, in whole-array steps.

>>> us, vs, weights = octant_edges(np.array([0, 5, 1]), np.array([0, 5, 2]))
>>> us, vs, weights
(array([1, 2, 1]), array([2, 0, 0]), array([ 7,  3, 10]))

A point needs only its nearest neighbor in each eighth of the plane, or octant. An edge serves
both its ends, so four octants are enough. The points with 0 <= dy <= dx to the lower left of p
are those that come before p in two orders: by y, and by x - y. The nearest of them has the
largest x + y. The other octants are mirror images.

Coordinates must be within 2^60. O(n log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import TooLargeError, exact_array, integers
from .numpy_order import stable_order


def octant_edges(xs: np.ndarray, ys: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the edges among the points (xs[i], ys[i]) as us, vs, weights. O(n log n).

    Points count from 0. Raise TooLargeError if a coordinate is beyond 2^60.
    """
    xs, ys = _checked_coordinates(xs, ys)
    points, neighbors = [], []
    for mirrored_ys in (ys, -ys):
        # Numbered by x + y, the nearest of the points below and to the left is the largest.
        order = stable_order(xs + mirrored_ys)
        x, y = xs[order], mirrored_ys[order]
        for first_key, second_key in ((y, x - y), (x, y - x)):
            nearest = _largest_before(stable_order(first_key), stable_order(second_key))
            points.append(order[nearest >= 0])
            neighbors.append(order[nearest[nearest >= 0]])
    us, vs = np.concatenate(points), np.concatenate(neighbors)
    return us, vs, np.abs(xs[us] - xs[vs]) + np.abs(ys[us] - ys[vs])


def _checked_coordinates(xs: np.ndarray, ys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return both columns as int64, or both as floats, if no distance can overflow."""
    xs, ys = exact_array(xs), exact_array(ys)
    if len(xs) == 0:
        return integers(xs), integers(ys)
    if xs.dtype.kind == "f" or ys.dtype.kind == "f":  # Floats round as they always do.
        xs, ys = xs.astype(float), ys.astype(float)
    else:
        xs, ys = integers(xs), integers(ys)
    farthest = max(int(xs.max()), -int(xs.min()), int(ys.max()), -int(ys.min()))
    if farthest > 2**60:
        raise TooLargeError("a coordinate is beyond 2^60")
    return xs, ys


def _largest_before(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Given two orders of 0..n-1, return for each item the largest that is before it in both.

    It is -1 if there is none. This is divide and conquer on the second order, with all the parts
    of one size handled at once as the rows of a table.
    """
    n = len(first)
    bits = n.bit_length()
    # Padding fills the rows. It is last in both orders, so it comes before no real item.
    items = np.append(first, np.arange(n, 1 << bits)).astype(np.int32)
    places = np.arange(1 << bits, dtype=np.int32)
    places[second] = np.arange(n)
    places = places[items]  # places[i] is the place of items[i] in the second order
    best = np.full(len(items), -1, np.int32)
    for bit in reversed(range(bits)):
        # A row holds the items whose places agree above this bit, in the first order. One without
        # the bit is before one with it in the second order, so it is offered to those on its right.
        row_length = 2 << bit
        has_bit = (places & (1 << bit)) > 0
        offers = np.maximum.accumulate(np.where(has_bit, -1, items).reshape(-1, row_length), axis=1)
        # Splitting by the bit turns each row into two rows of half the length.
        lower, upper = np.flatnonzero(~has_bit), np.flatnonzero(has_bit)
        best = np.append(best[lower], np.maximum(best[upper], offers.ravel()[upper]))
        order = np.append(lower, upper)
        items, places = items[order], places[order]
    best_by_item = np.empty(len(items), np.intp)
    best_by_item[items] = best
    return best_by_item[:n]
