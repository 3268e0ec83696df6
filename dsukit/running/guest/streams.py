"""Provides the standard streams of each run.

They are real files at descriptors 0, 1 and 2, so every way of using them works: `input()`,
`sys.stdin.buffer`, `open(0)`, `os.read(0, size)` and so on.
"""

from __future__ import annotations

import os
import sys
from io import BufferedReader, BufferedWriter, FileIO, TextIOWrapper
from os import SEEK_END, SEEK_SET, dup2, ftruncate, lseek, write

TYPE_CHECKING = False  # Only mypy reads this block, so `typing` is never imported.
if TYPE_CHECKING:
    from typing import Any

STDIN = 0
NEWLINE = None if os.name == "nt" else "\n"  # as in Python's own standard streams
getrefcount = getattr(sys, "getrefcount", None)  # PyPy has none.


class Streams:
    """Points descriptors 0, 1 and 2 at three open files, and makes a text stream for each.

    Making a stream costs a tenth of a small run, so a stream serves again if the script has done
    no more than write to it. Every list here is indexed by the standard descriptor.
    """

    def __init__(self, stdin_file: int, stdout_file: int, stderr_file: int) -> None:
        """Take the descriptors of the three files."""
        self.files = [stdin_file, stdout_file, stderr_file]
        originals = (sys.stdin, sys.stdout, sys.stderr)
        self.encodings = [stream.encoding for stream in originals]
        self.error_handlers = [stream.errors for stream in originals]
        self.streams: list[Any] = [None, None, None]
        # The fingerprint that each stream had when it was new, or None if it cannot serve again.
        self.fingerprints: list[object] = [None, None, None]

    def begin(self, data: bytes) -> list[Any]:
        """Return the streams for a run: a stdin that holds `data`, an empty stdout and stderr.

        The caller must hold no reference to the streams of the last run.
        """
        for descriptor, file in enumerate(self.files):
            dup2(file, descriptor)  # The last run may have closed it.
            if descriptor == STDIN and data:
                # Reading leaves data in a stream's buffer, so this one serves only once.
                self._replace_stream(STDIN)
                self.fingerprints[STDIN] = None
                lseek(file, 0, SEEK_SET)
                size = write(file, data)
                ftruncate(file, size)
                lseek(file, 0, SEEK_SET)
            else:
                if self._fingerprint(descriptor) != self.fingerprints[descriptor]:
                    self._replace_stream(descriptor)
                    self.fingerprints[descriptor] = self._fingerprint(descriptor)
                size = lseek(file, 0, SEEK_END)
                if size > 0:
                    ftruncate(file, 0)
                    lseek(file, 0, SEEK_SET)
        return self.streams

    def _replace_stream(self, descriptor: int) -> None:
        """Make a new text stream on a standard descriptor."""
        # Dropping the old stream flushes what it still holds, which begin() then cuts off.
        self.streams[descriptor] = None
        lseek(descriptor, 0, SEEK_SET)
        buffer: Any
        if descriptor == STDIN:
            mode = "r"
            buffer = BufferedReader(FileIO(descriptor, mode, closefd=False))
        else:
            mode = "w"
            buffer = BufferedWriter(FileIO(descriptor, mode, closefd=False))
        encoding = self.encodings[descriptor]
        stream = TextIOWrapper(buffer, encoding, self.error_handlers[descriptor], NEWLINE)
        vars(stream)["mode"] = mode  # Contestants' fast-IO wrappers look at it.
        self.streams[descriptor] = stream

    def _fingerprint(self, descriptor: int) -> object:
        """Flush a stream, and return a value that changes if a script alters or keeps the stream.

        If we cannot tell, the value is a new object, which equals no other.
        """
        stream = self.streams[descriptor]
        try:
            stream.flush()
            if getrefcount is None:  # So PyPy gets new streams for every run.
                return object()
            buffer = stream.buffer
            return (
                # These grow if something still refers to the stream, such as a library.
                getrefcount(stream),
                getrefcount(buffer),
                # These grow with an assignment such as `sys.stdout.write = ...`.
                len(vars(stream)),
                len(vars(buffer)),
                # These change with reconfigure().
                stream.encoding,
                stream.errors,
                stream.line_buffering,
                stream.write_through,
            )
        except (AttributeError, OSError, TypeError, ValueError):
            # There is no stream yet, or the script has closed, detached or broken it.
            return object()
