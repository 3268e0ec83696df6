"""A ChunkReader for integers and single letters, which on PyPy never become strings.

>>> reader = LetterReader()  # input: 1 N / 2 E
>>> reader.columns(2, int, (b"N", b"E")) == [[1, 2], [-ord("N"), -ord("E")]]
True

A letter comes back as its code, which is minus its ASCII value. So every token is an integer, and
a letter cannot be taken for a vertex. There are two ways to get there, with the same results.

On PyPy, one loop over the bytes makes those integers directly; the reader is then "coded". At the
first sign of anything else, such as a minus sign or an error, the tokens turn back into text.

Tokens that are text, as they are on CPython from the start, are looked up in a dict of all that
their column may hold, which converts and checks them in one step. If one is missing from it,
Reader's own checks take over.

Reading costs O(1) for each byte. Name the letters of a column as a tuple of bytes.
"""

from __future__ import annotations

import gc
import sys
from operator import itemgetter

from .chunk_reader import ChunkReader

# The kinds of byte. Their numbers let _scan_coded() compute, which is quicker than to branch:
# - A kind is odd if the byte is part of a token.
# - Two neighbors add up to more than _LETTER just if one is _OTHER, or if a letter is not alone.
_BLANK = 0
_DIGIT = 1
_LETTER = 3
_OTHER = 4

_MAX_CODED_VALUE = 10**17  # Up to here, one more digit still fits in a machine integer.
_MAX_TABLE_SIZE = 1 << 16  # A longer range gets no dict of its tokens.
_BYTES_PER_COLLECTION = 1 << 22  # Garbage is collected after this much input.


def _kind_of_byte(byte: int) -> int:
    """Return _BLANK, _DIGIT, _LETTER or _OTHER. The signs between Z and a pass as letters."""
    if byte in b" \t\r\n":
        return _BLANK
    if ord("0") <= byte <= ord("9"):
        return _DIGIT
    if ord("A") <= byte <= ord("z"):
        return _LETTER
    return _OTHER


# By byte: its kind.
KINDS = [_kind_of_byte(byte) for byte in range(256)]
# By byte: what it adds to its token, which is the value of a digit or the code of a letter.
WORTH = [byte - ord("0") if byte <= ord("9") else -byte for byte in range(256)]


class LetterReader(ChunkReader):
    """A ChunkReader that returns each letter as minus its ASCII value."""

    # Whether the tokens are held as integers and codes. On CPython, split() beats the loop.
    coded = sys.implementation.name == "pypy"

    def __init__(self) -> None:
        """Start to read stdin, which must not be empty. O(1)."""
        self.tables: dict = {}  # by kind of column: a dict from its usual tokens to their values
        self.bytes_since_collection = 0
        super().__init__()

    def _parse(self, text: bytes) -> None:
        """Append the tokens of a piece of input: coded while that works, and then as text."""
        self.bytes_since_collection += len(text)
        if self.bytes_since_collection > _BYTES_PER_COLLECTION:
            # PyPy would let garbage grow to many times the size of the processor's cache.
            self.bytes_since_collection = 0
            gc.collect()
        if self.coded:
            tokens = _scan_coded(text)
            if tokens is not None:
                self.tokens += tokens
                return
            self._switch_to_text()
        super()._parse(text)

    def _switch_to_text(self) -> None:
        """Turn the coded tokens back into text, and code no more."""
        if self.coded:
            self.coded = False
            self.wordy = True
            self.tokens = _as_text(self.tokens)

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Do as Reader.check(), but return a letter as minus its ASCII value. O(1) a token."""
        if self.coded and column:
            if _is_valid_coded(column, kind):
                return column
            column = _as_text(column)
            self.wordy = True
        if kind not in self.tables:
            self.tables[kind] = _token_table(kind)
        table = self.tables[kind]
        try:
            if len(column) > 1:  # itemgetter is faster, but gives a tuple only for two or more.
                return list(itemgetter(*column)(table))
            return [table[token] for token in column]
        except KeyError:  # Reader takes unusual forms such as 007, and names what is wrong.
            return super().check(column, kind)

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read and return one value of a kind, as columns() would. O(1)."""
        # Reader's shortcut would take the code of a letter for a negative number.
        return self.columns(1, kind)[0][0]

    def finish(self) -> None:
        """Warn on stderr if any tokens are left. O(1)."""
        self._switch_to_text()  # The warning must show a letter, not its code.
        super().finish()


def _token_table(kind: type | range | tuple) -> dict[bytes, int]:
    """Return the value of each token that a kind allows. It is empty if they are too many."""
    if isinstance(kind, tuple):
        return {letter: -letter[0] for letter in kind if isinstance(letter, bytes)}
    if isinstance(kind, range) and kind.stop - kind.start < _MAX_TABLE_SIZE:
        return {b"%d" % value: value for value in kind}
    return {}


def _is_valid_coded(column: list[int], kind: type | range | tuple) -> bool:
    """Return True if a quick test shows that the coded tokens, at least one, fit the kind."""
    if isinstance(kind, tuple):
        codes = _token_table(kind).values()
        return sum(map(column.count, codes)) == len(column)
    if isinstance(kind, range):
        lowest_allowed = max(kind.start, 0)  # A negative token is a letter.
        return lowest_allowed <= min(column) and max(column) < kind.stop
    return False


def _as_text(tokens: list[int]) -> list[bytes]:
    """Return coded tokens as the text that they stand for."""
    return [b"%d" % token if token >= 0 else bytes([-token]) for token in tokens]


def _scan_coded(text: bytes) -> list[int] | None:
    """Return the coded tokens of a text, or None unless each is digits or a single letter."""
    tokens = [0] * (len(text) // 2 + 2)  # A token and its blank take at least two bytes.
    count = 0  # the number of finished tokens
    value = 0  # the token that is being read
    previous_kind = _BLANK
    for byte in text + b" ":
        kind = KINDS[byte]
        if previous_kind + kind > _LETTER or value > _MAX_CODED_VALUE:
            return None
        # Always store the value, but move on to the next place only when the token has ended.
        tokens[count] = value
        count += previous_kind & ~kind & 1  # 1 for a blank just after a token, and else 0
        in_token = kind & 1  # 0 for a blank, which resets the value, and else 1
        value = (value * 10 + WORTH[byte]) * in_token
        previous_kind = kind
    return tokens[:count]
