"""Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.

>>> stable_order(np.array([30, 10, 20, 10]))
array([1, 3, 2, 0])

NumPy sorts plain integers much faster than it sorts indices. So where they fit, a value and its
index are packed into one integer, the value in the upper bits, and those are sorted. O(n log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import exact_array


def stable_order(values: np.ndarray) -> np.ndarray:
    """Return the indices that sort the values, ties by index. nan is a ValueError. O(n log n)."""
    values = exact_array(values)
    n = len(values)  # len() also refuses an iterator, which NumPy takes for one object.
    if values.dtype.kind == "i" and n > 0:
        index_bits = n.bit_length()
        lowest = int(values.min())
        value_bits = (int(values.max()) - lowest).bit_length()
        if value_bits + index_bits <= 63:
            keys = ((values.astype(np.int64) - lowest) << index_bits) | np.arange(n)
            keys.sort()
            index_mask = (1 << index_bits) - 1
            return keys & index_mask
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")
