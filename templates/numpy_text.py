"""Writes an array of integers as text, with no Python object for each.

>>> joined(np.array([7, -1, 120]), " ")
'7 -1 120'
>>> joined(np.array([[1, 2], [3, 4]]), " \\n")
'1 2\\n3 4'

The characters go into a table of bytes, with a column for each number: its sign, its digits and a
separator. One division of the whole array fills a row of digits. Unused cells hold a zero byte,
and are dropped when the table is read out. O(n) for each digit of the longest number.
"""

from __future__ import annotations

import numpy as np

from .numpy_integers import TooLargeError, integers, whole_numbers


def joined(numbers: np.ndarray, separators: str) -> str:
    """Return the integers as text, row by row. One that is not whole is a TypeError. O(n).

    The characters of `separators` go between the numbers in turn. None follows the last number.
    """
    try:
        numbers = integers(numbers).ravel()
    except TooLargeError:
        return _joined_one_by_one(whole_numbers(numbers), separators)
    rest = np.abs(numbers).astype(np.uint64)  # right for -2^63 too, which abs leaves as it is
    largest = int(rest.max(initial=0))
    rest = rest.astype(np.min_scalar_type(largest))  # Narrow integers divide faster.

    # Row 0 holds the signs, rows 1..digits the digits, and the last row the separators.
    # Multiplying by a mask zeroes the cells where it is False, with no branch for each cell.
    digits = len(str(largest))
    table = np.zeros((digits + 2, len(numbers)), np.uint8)
    table[0] = (numbers < 0) * np.uint8(ord("-"))
    for row in range(digits, 0, -1):
        quotient = rest // 10
        table[row] = rest - quotient * 10 + ord("0")
        if row < digits:  # Drop the leading zeros. The units digit stays even if it is 0.
            table[row] *= rest > 0
        rest = quotient
    for i, separator in enumerate(separators):
        table[-1, i :: len(separators)] = ord(separator)
    return table.T.tobytes().translate(None, b"\0")[:-1].decode()


def _joined_one_by_one(numbers: list[int], separators: str) -> str:
    """Do what joined() does, for integers that do not fit in 64 bits."""
    pieces = [f"{number}{separators[i % len(separators)]}" for i, number in enumerate(numbers)]
    return "".join(pieces)[:-1]
