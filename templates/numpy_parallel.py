"""Offline range-parallel unions, in whole-array steps: operation i joins us[i] + j with vs[i] + j.

>>> merging_pairs(5, np.array([0, 1]), np.array([2, 3]), np.array([3, 2]))
(array([0, 1, 2]), array([2, 3, 4]), array([0, 0, 0]))

Any range is covered by two blocks, which may overlap, whose size is a power of two. So an
operation is two joins of blocks of one size. We go from the long blocks down to single vertices.
Among the joins of one size, one that closes a cycle of earlier joins changes nothing. So only a
spanning forest is kept, of fewer than n joins, and each of those becomes two joins of half
blocks.

O((q + n log n) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_forest import spanning_forest
from .numpy_integers import integers


def merging_pairs(
    n: int, us: np.ndarray, vs: np.ndarray, lengths: np.ndarray, base: int = 0
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the pairs of vertices that merge two sets, in order, as us, vs and their operations.

    Operation i joins us[i] + j with vs[i] + j for each j below lengths[i]. Both ranges must lie
    among the n vertices, which count from base. O((q + n log n) log n).
    """
    us, vs, lengths = integers(us), integers(vs), integers(lengths)
    shifts = vs - us
    # Join k belongs to operations[k]. It joins the block that begins at starts[k] with the block
    # that lies that operation's shift further on. The joins are sorted by operation.
    starts = np.zeros(0, np.intp)
    operations = np.zeros(0, np.intp)
    levels = int(lengths.max(initial=0)).bit_length()
    for level in reversed(range(levels)):
        size = 1 << level
        # Two blocks cover each join of the level above, and each range that enters at this level.
        entering = np.flatnonzero((lengths >> level) == 1)  # size <= length < 2 * size
        left_blocks = np.append(starts, us[entering])
        right_blocks = np.append(starts + size, us[entering] + lengths[entering] - size)
        operations = np.append(operations, entering)
        order = np.argsort(operations, kind="stable")  # which merges two sorted runs quickly
        starts = np.stack((left_blocks[order], right_blocks[order]), axis=1).ravel()
        operations = operations[order].repeat(2)

        kept = spanning_forest(n, starts, starts + shifts[operations], base=base)
        starts, operations = starts[kept], operations[kept]
    return starts, starts + shifts[operations], operations
