"""Carries what one program writes to another, and keeps a record of it."""

import os
import threading
from collections import deque

from dsukit.process.runner import KEPT

ENDS = 60  # pieces kept from each end of a conversation


class Transcript:
    def __init__(self) -> None:
        self.head: list[tuple[str, bytes]] = []  # each a speaker and a piece
        self.tail: deque[tuple[str, bytes]] = deque(maxlen=ENDS)
        self.count = 0

    def add(self, speaker: str, piece: bytes) -> None:
        self.count += 1
        if len(piece) > KEPT:
            piece = piece[: KEPT // 2] + b"\n...\n" + piece[-KEPT // 2 :]
        (self.head if len(self.head) < ENDS else self.tail).append((speaker, piece))

    def lines(self) -> list[tuple[str, bytes]]:
        """Return each line with its speaker. A gap has no speaker."""
        gap = [("", b"...\n")] * (self.count > 2 * ENDS)
        found: list[tuple[str, bytes]] = []
        for speaker, piece in [*self.head, *gap, *self.tail]:
            if found and found[-1][0] == speaker and not found[-1][1].endswith(b"\n"):
                piece = found.pop()[1] + piece
            found += [(speaker, line) for line in piece.splitlines(keepends=True)]
        return [(speaker, line.rstrip(b"\r\n")) for speaker, line in found]


class Relay:
    """Two pipes, and a thread between them. The end of the input is held back until release()."""

    def __init__(self, speaker: str, transcript: Transcript) -> None:
        self.speaker, self.transcript = speaker, transcript
        self.source, self.speakers_end = os.pipe()
        self.listeners_end, self.sink = os.pipe()
        self.said = bytearray()
        self.ended, self.released = threading.Event(), threading.Event()
        self.thread = threading.Thread(target=self._carry, daemon=True)
        self.thread.start()

    @property
    def size(self) -> int:
        return len(self.said)

    def close_their_ends(self) -> None:
        """Call this once both programs have started."""
        os.close(self.speakers_end)
        os.close(self.listeners_end)

    def release(self) -> None:
        self.released.set()

    def _carry(self) -> None:
        heard = True
        while piece := os.read(self.source, 1 << 16):
            self.said += piece
            self.transcript.add(self.speaker, piece)
            try:
                while heard and piece:
                    piece = piece[os.write(self.sink, piece) :]
            except OSError:  # the listener is gone; the speaker must not die of that
                heard = False
        self.ended.set()
        self.released.wait()
        os.close(self.source)
        os.close(self.sink)
