"""A NumpyReader for input whose operations are words, up to nine of them.

>>> reader = NumpyWordReader(b"add", b"rem")  # input: rem 5 / add 6
>>> reader.operations(2, range(9))
[array([1, 0]), array([5, 6])]

NumPy parses only numbers, so the words are first replaced by the codes -1, -2 and so on. If a
negative number is then out of place, the input is parsed again as it was, so that errors name
what it really holds. O(the length of the input) for each word.
"""

from __future__ import annotations

import sys

import numpy as np

from .numpy_reader import NumpyReader, _fits
from .reader import Reader


class NumpyWordReader(NumpyReader):
    """A NumpyReader that also reads rows that begin with a word."""

    def __init__(self, *words: bytes) -> None:
        """Read all of stdin, in which the given words name the operations. O(1) a byte."""
        self.words = words
        super().__init__()

    def _load(self, data: bytes | None = None) -> None:
        """Parse stdin with codes in place of the words or, if that fails, as it is."""
        data = sys.stdin.buffer.read()
        self.original = data
        self.coded = True  # until _parse_original() has run
        if b"-" not in data:  # A negative number of the input's own would pass for a code.
            for index, word in enumerate(self.words):
                data = data.replace(word, b"%d" % (-1 - index))
            super()._load(data)
        if not isinstance(self.tokens, memoryview):
            self._parse_original()

    def _parse_original(self) -> None:
        """Replace the coded tokens by those that Reader makes. The position stays as it is."""
        if self.coded:
            self.coded = False
            self.tokens = []
            Reader._load(self, self.original)

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read one integer of this kind, as Reader does. A word in its place is an error. O(1)."""
        if self.coded and self.has(1) and self.tokens[self.position] < 0:
            self._parse_original()
        return super().integer(kind)

    def operations(self, rows: int, *kinds: range) -> list[np.ndarray]:
        """Read rows of a word and one vertex for each range given. O(the table's size).

        Return the columns as arrays of int64. The first holds the index of each row's word.
        """
        width = 1 + len(kinds)
        size = rows * width
        if self.coded and rows > 0 and self.has(size):
            rest = np.asarray(self.tokens[self.position :])
            table = rest[:size].reshape(rows, width).T
            codes = range(-len(self.words), 0)
            if all(map(_fits, table, (codes, *kinds))):
                self.position += size
                return [-1 - table[0], *table[1:].copy()]

        # The input is unusual or wrong. Reader accepts it, or reports the cause.
        self._parse_original()
        words, *columns = self.columns(rows, self.words, *kinds)
        word_indices = list(map(self.words.index, words))
        return list(np.array([word_indices, *columns], np.int64))

    def finish(self) -> None:
        """Warn on stderr if tokens are left over, and show the first as it was written. O(1)."""
        if self.has(1):
            self._parse_original()
        super().finish()
