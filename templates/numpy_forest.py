"""A minimum spanning forest, in whole-array steps.

>>> us, vs, weights = np.array([0, 1, 0]), np.array([1, 2, 2]), np.array([4, 9, 2])
>>> chosen = spanning_forest(3, us, vs, weights)
>>> chosen, exact_sum(weights[chosen])
(array([0, 2]), 6)

Once the edges are sorted by weight, a component's earliest edge out is its cheapest. So the edges
that Boruvka's rounds take are the forest that Kruskal's algorithm would choose. O((n + m) log m).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds
from .numpy_integers import integers, whole_numbers
from .numpy_order import stable_order


def spanning_forest(
    n: int, us: np.ndarray, vs: np.ndarray, weights: np.ndarray | None = None, base: int = 0
) -> np.ndarray:
    """Return the indices of the edges of a minimum spanning forest, ascending. O((n + m) log m).

    Edge i joins us[i] and vs[i], and vertices count from base. Among equal weights, or with no
    weights, the earlier edge is the cheaper.
    """
    # A slice leaves the edges as they are, and makes no copy.
    order: np.ndarray | slice = slice(None) if weights is None else stable_order(weights)
    taken = np.zeros(len(us) + 1, bool)  # in sorted order, with a spare slot for the edge -1
    for edges, _ in boruvka_rounds(base + int(n), integers(us)[order], integers(vs)[order]):
        taken[edges] = True
    chosen = np.empty(len(us), bool)  # in the order given
    chosen[order] = taken[:-1]
    return np.flatnonzero(chosen)


def exact_sum(numbers: np.ndarray) -> int:
    """Return the sum of integers of any type, even if it is too large for that type. O(n)."""
    if not np.can_cast(np.asarray(numbers).dtype, np.int64):
        return sum(whole_numbers(numbers))
    # Summed apart, the upper and the lower 32 bits of the numbers do not overflow.
    numbers = integers(numbers)
    upper_sum = int((numbers >> 32).sum())
    lower_sum = int((numbers & 0xFFFFFFFF).sum())
    return (upper_sum << 32) + lower_sum
