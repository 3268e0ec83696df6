"""Offline range-parallel unions, in whole-array steps: operation i joins us[i] + j with vs[i] + j.

>>> merging_pairs(5, np.array([0, 1]), np.array([2, 3]), np.array([3, 2]))
(array([0, 1, 2]), array([2, 3, 4]), array([0, 0, 0]))

From long blocks down to single vertices: a level keeps only the spanning forest, by time, of its
pairs of blocks, and hands their halves to the level below. O((q + n log n) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_forest import spanning_forest
from .numpy_integers import integers


def merging_pairs(
    n: int, us: np.ndarray, vs: np.ndarray, lengths: np.ndarray, base: int = 0
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the pairs of vertices that merge two sets, in order: us, vs and their operations."""
    us, vs, lengths = integers(us), integers(vs), integers(lengths)
    starts = times = np.zeros(0, np.intp)
    shifts = vs - us
    for level in range(int(lengths.max(initial=0)).bit_length() - 1, -1, -1):
        size = 1 << level
        new = np.flatnonzero(lengths >> level == 1)  # covered by two blocks, which may overlap
        firsts = np.append(starts, us[new])
        seconds = np.append(starts + size, us[new] + lengths[new] - size)
        times = np.append(times, new)
        order = np.argsort(times, kind="stable")  # which merges two sorted runs quickly
        starts = np.stack((firsts[order], seconds[order]), axis=1).ravel()
        times = times[order].repeat(2)
        kept = spanning_forest(n, starts, starts + shifts[times], None, base)
        starts, times = starts[kept], times[kept]
    return starts, starts + shifts[times], times
