"""A ChunkReader for integers and single letters, which on PyPy never become strings.

>>> reader = LetterReader()  # input: 1 N / 2 E
>>> reader.columns(2, int, (b"N", b"E")) == [[1, 2], [-ord("N"), -ord("E")]]
True

A letter comes back as minus its code. At the first sign of anything else, such as a minus sign or
an error, the tokens become text again, and Reader's own checks take over.
"""

from __future__ import annotations

import gc
import sys
from operator import itemgetter

from .chunk_reader import ChunkReader

# A blank is of kind 0, a digit 1, a letter 3, all else 4. Two neighbors may add up to at most 3.
KINDS = [
    0 if b in b" \t\r\n" else 1 if 48 <= b < 58 else 3 if 65 <= b < 123 else 4 for b in range(256)
]
WORTH = [b - 48 if b < 58 else -b for b in range(256)]


class LetterReader(ChunkReader):
    coded = sys.implementation.name == "pypy"  # on CPython, split() is quicker than a loop

    def __init__(self) -> None:
        self.tables: dict = {}  # for each kind: what its usual tokens stand for
        self.unswept = 0
        super().__init__()

    def _parse(self, text: bytes) -> None:
        self.unswept += len(text)
        if self.unswept > 1 << 22:  # PyPy would let garbage grow to many times the CPU's cache
            self.unswept = 0
            gc.collect()
        tokens = _scanned(text) if self.coded else None
        if tokens is None:
            self._decode()
            super()._parse(text)
        else:
            self.tokens += tokens

    def _decode(self) -> None:
        if self.coded:
            self.coded, self.wordy, self.tokens = False, True, _as_text(self.tokens)

    def check(self, column: list, kind: type | range | tuple) -> list:
        names = kind if isinstance(kind, tuple) else ()
        codes = {name: -name[0] for name in names if isinstance(name, bytes)}
        if self.coded and column:
            if sum(map(column.count, codes.values())) == len(column):
                return column
            if (
                isinstance(kind, range)
                and max(kind.start, 0) <= min(column) <= max(column) < kind.stop
            ):
                return column
            column, self.wordy = _as_text(column), True
        if kind not in self.tables:
            short = kind if isinstance(kind, range) and kind.stop - kind.start < 1 << 16 else ()
            self.tables[kind] = codes or {b"%d" % v: v for v in short}
        try:  # one look-up converts a token and checks it
            if len(column) > 1:
                return list(itemgetter(*column)(self.tables[kind]))
            return [self.tables[kind][token] for token in column]
        except KeyError:
            return super().check(column, kind)  # which takes 007, and names what is wrong

    def integer(self, kind: type | range | tuple = int) -> int:
        return self.columns(1, kind)[0][0]

    def finish(self) -> None:
        self._decode()
        super().finish()


def _as_text(tokens: list[int]) -> list[bytes]:
    return [b"%d" % token if token >= 0 else bytes([-token]) for token in tokens]


def _scanned(text: bytes) -> list[int] | None:
    """Return the tokens, if each is digits or one letter. Arithmetic is quicker than branches."""
    tokens = [0] * (len(text) // 2 + 2)
    count = value = last = 0
    for byte in text + b" ":
        kind = KINDS[byte]
        if last + kind > 3 or value > 10**17:
            return None
        tokens[count] = value
        count += last & ~kind & 1  # a blank after a token
        value = (value * 10 + WORTH[byte]) * (kind & 1)
        last = kind
    return tokens[:count]
