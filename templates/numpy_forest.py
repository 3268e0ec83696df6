"""A minimum spanning forest, in whole-array steps.

>>> us, vs, weights = np.array([0, 1, 0]), np.array([1, 2, 2]), np.array([4, 9, 2])
>>> chosen = spanning_forest(3, us, vs, weights)
>>> chosen, exact_sum(weights[chosen])
(array([0, 2]), 6)

It is the forest that Kruskal's algorithm would choose. O((n + m) log m).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds
from .numpy_integers import integers, whole_numbers
from .numpy_order import stable_order


def spanning_forest(
    n: int, us: np.ndarray, vs: np.ndarray, weights: np.ndarray | None = None, base: int = 0
) -> np.ndarray:
    """Return the indices of the chosen edges, ascending. With no weights, earlier is cheaper."""
    order: np.ndarray | slice = slice(None) if weights is None else stable_order(weights)
    taken = np.zeros(len(us) + 1, bool)  # the spare slot takes the -1s
    for edges, _ in boruvka_rounds(base + int(n), integers(us)[order], integers(vs)[order]):
        taken[edges] = True
    chosen = np.empty(len(us), bool)
    chosen[order] = taken[:-1]
    return np.flatnonzero(chosen)


def exact_sum(numbers: np.ndarray) -> int:
    """Return the sum of integers of any type, even if it is too large for that type."""
    if not np.can_cast(np.asarray(numbers).dtype, np.int64):
        return sum(whole_numbers(numbers))
    numbers = integers(numbers)
    return (int((numbers >> 32).sum()) << 32) + int((numbers & 0xFFFFFFFF).sum())
