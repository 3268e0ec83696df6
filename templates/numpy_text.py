"""Writes an array of integers as text, with no Python object for each.

>>> joined(np.array([7, -1, 120]), " ")
'7 -1 120'
>>> joined(np.array([[1, 2], [3, 4]]), " \\n")
'1 2\\n3 4'

The separators are used in turn. A decimal is a TypeError.
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import TooLargeError, integers, whole_numbers


def joined(numbers: np.ndarray, separators: str) -> str:
    try:
        numbers = integers(numbers).ravel()
    except TooLargeError:
        each = enumerate(whole_numbers(numbers))
        return "".join([f"{x}{separators[i % len(separators)]}" for i, x in each])[:-1]
    rest = np.abs(numbers).astype(np.uint64)  # right for -2^63 too, which abs leaves as it is
    largest = int(rest.max(initial=0))
    rest = rest.astype(np.min_scalar_type(largest))  # narrow integers divide faster
    # A column for each number: its sign, its digits and a separator. Zero bytes are dropped.
    table = np.zeros((len(str(largest)) + 2, len(numbers)), np.uint8)
    table[0] = (numbers < 0) * np.uint8(45)
    for row in range(len(table) - 2, 0, -1):
        higher = rest // 10
        table[row] = rest - higher * 10 + 48
        if row < len(table) - 2:
            table[row] *= rest > 0
        rest = higher
    for i, separator in enumerate(separators):
        table[-1, i :: len(separators)] = ord(separator)
    return table.T.tobytes().translate(None, b"\0")[:-1].decode()
