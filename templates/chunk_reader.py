"""A Reader for input that does not fit in memory, which checks the same things.

>>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
>>> list(reader.batches(reader.count("edge count"), int, int))
[[[1, 3], [2, 4]]]

It reads another chunk of stdin only when it runs out of tokens, and then forgets those that were
used. batches() gives a long table in small parts, so that the caller need not hold it all either.

Reading costs O(1) for each byte. The memory is that of one chunk, and of the rows asked for.
"""

from __future__ import annotations

import codecs
import sys
from collections.abc import Iterator

from .reader import Reader, bad_input


class ChunkReader(Reader):
    """A Reader that holds only a small part of the input at a time."""

    def _load(self, data: bytes | None = None) -> None:
        """Read nothing yet: has() takes the pieces as it needs them."""
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, in pieces that are cut only between tokens."""
        chunk_size = 8192 if sys.implementation.name == "pypy" else 32768
        longest_token = 1 << 20
        read = sys.stdin.buffer.read
        chunk = read(chunk_size)
        decoder = None
        if chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            decoder = codecs.getincrementaldecoder("utf-16")("replace")
        text = b""  # what has been read, but not yet yielded
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = _after_last_blank(text)
            yield text[:cut]
            text = text[cut:]
            if len(text) > longest_token:
                beginning = repr(text[:40]).lstrip("b")
                raise bad_input(f"{beginning}... is too long to be an integer")
            chunk = read(chunk_size)
        if decoder:
            text += decoder.decode(b"", final=True).encode()
        yield text

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left, reading as far as it takes to tell.

        O(1) for each byte that it reads.
        """
        if not super().has(count):
            self.tokens = self.tokens[self.position :]
            self.position = 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Read a table as columns() does, but yield it 500 rows at a time. O(1) for each token."""
        batch_size = 500  # So few rows stay in the processor's cache.
        for done in range(0, rows, batch_size):
            size = min(batch_size, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # Ask for the rest, so the error counts all that is missing.
            yield self.columns(size, *kinds)


def _after_last_blank(text: bytes) -> int:
    """Return the index after the last line break, or else after the last blank, or else 0."""
    last = text.rfind(b"\n")
    if last < 0:
        last = max(map(text.rfind, b" \t\r\xa0\xaf"))  # A no-break space ends in A0 or AF.
    return last + 1
