"""A Reader for input that does not fit in memory. It holds one chunk, and checks the same things.

>>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
>>> list(reader.batches(reader.count("edge count"), int, int))
[[[1, 3], [2, 4]]]
"""

from __future__ import annotations

import codecs
import sys
from collections.abc import Iterator

from .reader import Reader, bad_input


class ChunkReader(Reader):
    def _load(self, data: bytes | None = None) -> None:
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, cut only between tokens."""
        read, size = sys.stdin.buffer.read, 8192 if sys.implementation.name == "pypy" else 32768
        chunk = read(size)
        utf16 = chunk[:2] in (b"\xff\xfe", b"\xfe\xff")
        decoder = codecs.getincrementaldecoder("utf-16")("replace") if utf16 else None
        text = b""
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = 1 + text.rfind(b"\n") or 1 + max(map(text.rfind, b" \t\r\xa0\xaf"))
            yield text[:cut]
            text = text[cut:]
            if len(text) > 1 << 20:
                raise bad_input(f"{repr(text[:40])[1:]}... is too long to be an integer")
            chunk = read(size)
        yield text + (decoder.decode(b"", True).encode() if decoder else b"")

    def has(self, count: int) -> bool:
        if not super().has(count):
            self.tokens, self.position = self.tokens[self.position :], 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Like columns(), 500 rows at a time, so that they stay in the processor's cache."""
        for done in range(0, rows, 500):
            size = min(500, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # so that the error counts all that is missing
            yield self.columns(size, *kinds)
