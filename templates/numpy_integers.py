"""Takes any array or list into NumPy without changing a value, or says why it cannot.

>>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
(array([400, 200]), dtype('O'))

NumPy computes in the type that it is given, and overflows in silence. So the NumPy templates pass
their arguments through these. O(1) for an array of int64, else O(n).
"""

from __future__ import annotations

import numpy as np


class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return an array; of Python's own numbers, if NumPy would round some."""
    array = np.asarray(values)
    if array.dtype.kind in "fO" and array is not values:
        flat = np.array(values, object).flat
        given = [x.item() if isinstance(x, np.generic) else x for x in flat]
        if not any(isinstance(x, float) for x in given) or array.ravel().tolist() != given:
            return np.array(given, object).reshape(array.shape)
    return array


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return all as Python's integers, in one flat list."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return an array of int64."""
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for number in min(numbers, default=0), max(numbers, default=0):
        if not -(2**63) <= number < 2**63:
            raise TooLargeError(f"{number} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)
