"""Makes text from scripts, files and the browser safe and short enough for a terminal.

A text is inert when it holds no control character, so that printing it cannot move the cursor,
change the colors or send the terminal a command.
"""

import reprlib
from typing import NamedTuple

# `clip_text` and `clip_value` return at most this many characters.
MAX_VALUE_CHARACTERS = 80

# `clip_line` shows at most this many bytes of a line.
MAX_LINE_BYTES = 160
# It shows this many before the column of interest.
CONTEXT_BYTES = MAX_LINE_BYTES // 4

# `fold_repeats` leaves a text of this size or more alone.
FOLDING_LIMIT_BYTES = 100_000
# It finds repeated groups of up to this many lines.
MAX_GROUP_LINES = 6
# It folds a repetition only if that hides at least this many lines.
MIN_HIDDEN_LINES = 3


def inert(text: str | bytes) -> str:
    """Return a text as one line, with escapes in place of control characters and invalid bytes."""
    if isinstance(text, bytes):
        text = text.decode(errors="backslashreplace")
    return "".join(char if char.isprintable() else _escape(char) for char in text)


def _escape(char: str) -> str:
    """Return the escape sequence that stands for an unprintable character in Python source."""
    return ascii(char).strip("'")


def clip_text(text: str | bytes) -> str:
    """Return a user's text for use inside a message: inert, and ending in three dots if cut."""
    shown = inert(text[: MAX_VALUE_CHARACTERS + 1])
    if len(text) <= MAX_VALUE_CHARACTERS and len(shown) <= MAX_VALUE_CHARACTERS:
        return shown
    return shown[: MAX_VALUE_CHARACTERS - len("...")] + "..."


def clip_value(value: object) -> str:
    """Return a short repr() of a value from a user's file, for use inside a message.

    Only the start of a list or a table is looked at. With aliases, a few lines of YAML can stand
    for a list of a billion items, on which repr() and str() would hang.
    """
    shortener = reprlib.Repr()
    shortener.maxlevel = 2
    shortener.maxstring = shortener.maxother = MAX_VALUE_CHARACTERS
    try:
        return clip_text(shortener.repr(value))
    except ValueError:  # Python refuses to write out an integer of thousands of digits.
        return "a value with a huge number"


def clip_line(line: bytes, around: int = 0) -> str:
    """Return a line as inert text. Of a long one, return the part around the column `around`.

    Three dots mark each end at which something was cut off.
    """
    if len(line) <= MAX_LINE_BYTES:
        return inert(line)
    start = max(0, around - CONTEXT_BYTES)
    end = start + MAX_LINE_BYTES
    text = inert(line[start:end])
    if start > 0:
        text = "..." + text
    if end < len(line):
        text += "..."
    return text


def excerpt(data: bytes, head: int = 12, tail: int = 0) -> list[str]:
    """Return the first `head` and the last `tail` lines of a text, each inert and clipped.

    A line between the two parts says how many were left out.
    """
    data = data.removesuffix(b"\n")
    if not data:
        return []
    line_count = data.count(b"\n") + 1
    omitted = line_count - head - tail
    if omitted <= 1:  # To say that one line is missing would take a line too.
        return [clip_line(line) for line in data.split(b"\n")]
    # The text may have millions of lines, so only those that are shown are split off.
    *first_lines, _ = data.split(b"\n", head)
    _, *last_lines = data.rsplit(b"\n", tail)
    return [*map(clip_line, first_lines), f"... {omitted} more lines", *map(clip_line, last_lines)]


class _Repetition(NamedTuple):
    """A group of lines that is followed at once by copies of itself."""

    group: list[bytes]
    copies: int  # The group itself is not counted.

    def summary(self) -> bytes:
        """Return the line that stands for the copies."""
        what = "that line" if len(self.group) == 1 else f"those {len(self.group)} lines"
        times = "time" if self.copies == 1 else "times"
        return f"... {what}, {self.copies} more {times}".encode()


def fold_repeats(data: bytes) -> bytes:
    """Return a text in which each run of equal lines, or equal groups of lines, is shown once.

    A line such as "... that line, 9 more times" takes the place of the copies.
    """
    if len(data) >= FOLDING_LIMIT_BYTES:
        return data
    lines = data.split(b"\n")
    shown = []
    position = 0
    while position < len(lines):
        repetition = _repetition_at(lines, position)
        if repetition is None:
            shown.append(lines[position])
            position += 1
        else:
            shown.extend(repetition.group)
            shown.append(repetition.summary())
            position += len(repetition.group) * (1 + repetition.copies)
    return b"\n".join(shown)


def _repetition_at(lines: list[bytes], start: int) -> _Repetition | None:
    """Return the smallest group that begins at `start` and repeats enough to be worth folding."""
    for size in range(1, MAX_GROUP_LINES + 1):
        group = lines[start : start + size]
        copies = 0
        next_start = start + size
        while lines[next_start : next_start + size] == group:
            copies += 1
            next_start += size
        if copies * size >= MIN_HIDDEN_LINES:
            return _Repetition(group, copies)
    return None
