"""Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.

>>> stable_order(np.array([30, 10, 20, 10]))
array([1, 3, 2, 0])

Where a value and its index fit in one integer, those are sorted instead. O(n log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import exact_array


def stable_order(values: np.ndarray) -> np.ndarray:
    values = exact_array(values)
    bits = len(values).bit_length()
    if values.dtype.kind == "i" and len(values):
        low = int(values.min())
        if int(values.max()) - low < 1 << 63 - bits:
            keys = (values.astype(np.int64) - low) << bits | np.arange(len(values))
            keys.sort()
            return keys & (1 << bits) - 1
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")
