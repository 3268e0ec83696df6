"""Carries what one program writes to another, and keeps a record of it."""

import os
import threading
from collections import deque
from typing import NamedTuple

from dsukit.process.result import KEPT_BYTES

MESSAGES_KEPT = 60  # from each end of a conversation
READ_BYTES = 1 << 16
JOIN_SECONDS = 1  # how long close() waits for a relay's thread


class Message(NamedTuple):
    """What one read from a program's stdout returned: several lines, one, or a part of one."""

    speaker: str
    text: bytes


GAP = Message(speaker="", text=b"...\n")  # stands for the messages that were not kept


class Transcript:
    """The first and the last messages of a conversation."""

    def __init__(self) -> None:
        self.head: list[Message] = []
        self.tail: deque[Message] = deque(maxlen=MESSAGES_KEPT)
        self.message_count = 0  # with those that were not kept

    def add(self, speaker: str, text: bytes) -> None:
        """Record a message. Of a long one, only both ends are kept."""
        self.message_count += 1
        if len(text) > KEPT_BYTES:
            half = KEPT_BYTES // 2
            text = text[:half] + b"\n...\n" + text[-half:]
        if len(self.head) < MESSAGES_KEPT:
            self.head.append(Message(speaker, text))
        else:
            self.tail.append(Message(speaker, text))

    def lines(self) -> list[tuple[str, bytes]]:
        """Return a (speaker, line) pair for each line that was kept, without its line end.

        Where messages are left out, there is a line "..." whose speaker is "".
        """
        messages = list(self.head)
        if self.message_count > 2 * MESSAGES_KEPT:
            messages.append(GAP)
        messages.extend(self.tail)

        lines: list[Message] = []
        for speaker, text in messages:
            if lines and lines[-1].speaker == speaker and not lines[-1].text.endswith(b"\n"):
                unfinished_line = lines.pop()
                text = unfinished_line.text + text
            for line in text.splitlines(keepends=True):
                lines.append(Message(speaker, line))
        return [(line.speaker, line.text.rstrip(b"\r\n")) for line in lines]


class Relay:
    """Copies the stdout of one program, the speaker, to the stdin of another, the listener.

        speaker_stdout --pipe--> source --our thread--> sink --pipe--> listener_stdin

    When the speaker closes its stdout, the listener does not see the end of its input at once,
    but only after allow_end_of_input().
    """

    def __init__(self, speaker: str, transcript: Transcript) -> None:
        self.speaker = speaker  # its name in the transcript
        self.transcript = transcript
        self.source, self.speaker_stdout = os.pipe()
        self.listener_stdin, self.sink = os.pipe()
        self.output = bytearray()  # all that the speaker has written
        self.output_ended = threading.Event()
        self.end_of_input_allowed = threading.Event()
        self.thread = threading.Thread(target=self._copy, daemon=True)
        self.thread.start()

    def close_programs_ends(self) -> None:
        """Close our copies of the programs' descriptors, once both programs have started."""
        os.close(self.speaker_stdout)
        os.close(self.listener_stdin)

    def allow_end_of_input(self) -> None:
        """Let the listener see the end of its input, as soon as the speaker's output has ended."""
        self.end_of_input_allowed.set()

    def close(self) -> None:
        """Let the thread finish, and wait for it. Call this once the speaker has ended."""
        self.allow_end_of_input()
        self.thread.join(JOIN_SECONDS)

    def _copy(self) -> None:
        """Record and pass on all that the speaker writes. This is the thread's work."""
        listener_is_gone = False
        while text := os.read(self.source, READ_BYTES):
            self.output += text
            self.transcript.add(self.speaker, text)
            if listener_is_gone:
                continue
            try:
                _write_all(self.sink, text)
            except OSError:
                # We go on reading, so that the speaker does not die of a broken pipe.
                listener_is_gone = True
        self.output_ended.set()
        self.end_of_input_allowed.wait()
        os.close(self.source)
        os.close(self.sink)


def _write_all(descriptor: int, text: bytes) -> None:
    """Write the whole text, of which one os.write() may take only a part."""
    while text:
        written = os.write(descriptor, text)
        text = text[written:]
