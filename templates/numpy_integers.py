"""Takes any array or list into NumPy without changing a value, or says why it cannot.

>>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
(array([400, 200]), dtype('O'))

NumPy computes in the type that it is given, and overflows in silence. It also turns a list into
floats when no integer type holds all of it. So the NumPy templates pass their arguments through
these functions. O(1) for an array of int64, else O(n).
"""

from __future__ import annotations

import numpy as np


class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array, which holds Python's own numbers if NumPy would round some.

    O(1) for an array, which is returned as it is, and O(n) for a list.
    """
    array = np.asarray(values)
    if array is values or array.dtype.kind not in "fO":  # Only floats and objects need a check.
        return array
    flat = np.array(values, object).flat
    given = [value.item() if isinstance(value, np.generic) else value for value in flat]
    has_floats = any(isinstance(value, float) for value in given)
    if has_floats and array.ravel().tolist() == given:
        return array
    return np.array(given, object).reshape(array.shape)


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return the values as a flat list of Python's integers, or raise TypeError. O(n)."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1 != 0:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array of int64. O(1) if they are one already, else O(n).

    Raise TypeError if a value is no integer, and TooLargeError if one does not fit.
    """
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for extreme in (min(numbers, default=0), max(numbers, default=0)):
        if not -(2**63) <= extreme < 2**63:
            raise TooLargeError(f"{extreme} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)
