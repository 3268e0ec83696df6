"""A run's three streams: real files at descriptors 0, 1 and 2, so every way of using them works."""

from __future__ import annotations

import os
import sys
from io import BufferedReader, BufferedWriter, FileIO, TextIOWrapper
from os import SEEK_END, SEEK_SET, dup2, ftruncate, lseek, write

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

NEWLINE = None if os.name == "nt" else "\n"
references = getattr(sys, "getrefcount", None)  # PyPy has none, and gets new streams every time


class Streams:
    def __init__(self, files: list[int]) -> None:
        self.files = files
        self.codecs = [(s.encoding, s.errors) for s in (sys.stdin, sys.stdout, sys.stderr)]
        self.open: list[Any] = [None] * 3
        self.states: list[object] = [None] * 3  # of each that may serve again, when it was new

    def begin(self, data: bytes) -> list[Any]:
        """Return stdin with this data, and an empty stdout and stderr."""
        for number, file in enumerate(self.files):
            dup2(file, number)  # the last run may have closed it
            # Making a stream is a tenth of a small run. One that was only written to will do.
            if (data and not number) or self._state(number) != self.states[number]:
                self._renew(number)
                self.states[number] = None if data and not number else self._state(number)
            if data and not number:
                lseek(file, 0, SEEK_SET)
                ftruncate(file, write(file, data))
                lseek(file, 0, SEEK_SET)
            elif lseek(file, 0, SEEK_END):
                ftruncate(file, 0)
                lseek(file, 0, SEEK_SET)
        return self.open

    def _renew(self, number: int) -> None:
        self.open[number] = None  # whatever it still holds goes out now, and is cut off
        mode = "w" if number else "r"
        lseek(number, 0, SEEK_SET)
        raw = FileIO(number, mode, closefd=False)
        buffer = BufferedWriter(raw) if number else BufferedReader(raw)
        stream = self.open[number] = TextIOWrapper(buffer, *self.codecs[number], NEWLINE)
        vars(stream)["mode"] = mode  # fast-IO wrappers look at it

    def _state(self, number: int) -> object:
        """Return what shows if a script has changed a stream or kept a hold on it."""
        stream = self.open[number]
        try:
            stream.flush()  # which fails if it is closed
            buffer = stream.buffer
            holds = references(stream), references(buffer), len(vars(stream)), len(vars(buffer))  # type: ignore[misc]
        except (AttributeError, OSError, TypeError, ValueError):
            return object()
        return holds, stream.encoding, stream.errors, stream.line_buffering, stream.write_through
