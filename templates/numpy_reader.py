"""A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.

>>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
>>> reader.arrays(reader.count("row count"), range(1, 3), int)
[array([1, 2]), array([ 5, -7])]

NumPy parses plain input, with no Python object for each number. It loads the last eight bytes of
every number as one 64-bit word, and three multiplications turn those eight digits into their
value. Longer numbers take more words. All other input, and every error, is left to Reader.
O(the length of the input).
"""

from __future__ import annotations

import sys

import numpy as np

from .reader import Reader, bad_input

# LAST_DIGITS[k] is a mask that keeps the last k bytes of a little-endian word, which are its
# highest. Of each it keeps the low four bits, which turns a digit's character into its value.
LAST_DIGITS = np.array(
    [(0x0F0F0F0F0F0F0F0F >> (64 - 8 * k)) << (64 - 8 * k) for k in range(9)], np.uint64
)
# Each row is a factor, a shift and a mask that join neighboring groups of digits in a word. The
# factor adds 10, 100 or 10000 times each group to the next, and the mask keeps every other sum.
STEPS = np.array(
    [
        ((10 << 8) | 1, 8, 0x00FF00FF00FF00FF),  # eight digits become four pairs,
        ((100 << 16) | 1, 16, 0x0000FFFF0000FFFF),  # then two groups of four,
        ((10000 << 32) | 1, 32, 0x00000000FFFFFFFF),  # and then one number
    ],
    np.uint64,
)
_NUMPY_PIECE_BYTES = 65536  # Pieces of this size stay in the processor's cache.
_INT64_DIGITS = 19  # the length of 2^63


class NumpyReader(Reader):
    """A Reader that also reads tables into arrays. Creating it reads all of stdin."""

    def _load(self, data: bytes | None = None) -> None:
        """Parse the data, or stdin. If NumPy could do it, self.tokens is a memoryview of int64."""
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        if data is None:
            data = sys.stdin.buffer.read()
        pieces = [np.zeros(0, np.int64)]
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + _NUMPY_PIECE_BYTES)
            end = newline + 1 if newline >= 0 else len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                super()._load(data)
                return
            pieces.append(numbers)
            start = end
        # A memoryview gives Python's integers, so the methods of Reader work on it as on a list.
        self.tokens = np.concatenate(pieces).data  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Read a table as columns() does, and return each column as an array of int64.

        A column's kind is int, a range, or a tuple of numbered operations. O(the table's size).
        """
        start = self.position
        end = start + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = np.asarray(self.tokens[start:end]).reshape(rows, len(kinds))
            arrays = list(table.T.copy())  # The copy makes each column contiguous.
            if rows == 0 or all(map(_fits, arrays, kinds)):
                self.position = end
                return arrays

        # The input is unusual or wrong. Reader accepts it, or reports the cause.
        columns = self.columns(rows, *kinds)
        for column in columns:
            for value in (min(column, default=0), max(column, default=0)):
                if abs(value) >= 2**63:
                    cause = f"{value} does not fit in 64 bits; use the script without NumPy"
                    raise bad_input(cause)
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Return the integers of a text as int64, or None if a token is no integer that fits."""
    other_bytes = piece.translate(None, b"0123456789 \r\n\t")
    sign_count = other_bytes.count(b"-")
    if sign_count < len(other_bytes):
        return None
    # The spaces in front leave room to load three words that end in the first number.
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= ord("0")  # White space and the minus sign have lower codes.
    changes = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before_first = changes[::2]  # for each number, the place before its first digit
    last = changes[1::2]  # and the place of its last digit
    lengths = last - before_first
    longest = int(lengths.max(initial=0))
    if longest > _INT64_DIGITS:
        return None

    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # words[i] is text[i : i + 8]
    total = np.zeros(len(last), np.uint64)
    for digits_done in range(0, longest, 8):  # from the right
        # "clip" brings the count of digits left into 0..8, so a finished number adds nothing.
        digit_mask = LAST_DIGITS.take(lengths - digits_done, mode="clip")
        word = words[last - 7 - digits_done] & digit_mask
        for factor, shift, mask in STEPS:
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**digits_done)
    numbers = total.view(np.int64)
    if longest == _INT64_DIGITS and numbers.min() < 0:  # From 2^63 on, a number looks negative.
        return None

    if sign_count:
        # Every minus sign must stand between white space and a digit.
        is_negative = (text[before_first] == ord("-")) & (text[before_first - 1] <= ord(" "))
        if np.count_nonzero(is_negative) != sign_count:
            return None
        numbers[is_negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    """Return whether all of a column, which must not be empty, is of this kind."""
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    if isinstance(kind, tuple):
        return bool(np.isin(column, kind).all())
    return True
