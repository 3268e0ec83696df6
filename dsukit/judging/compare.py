"""Compares an output with the answer, and says where they first differ.

There are three modes:

- `lines` forgives spaces at the end of a line, CRLF line ends, and blank lines at the very end.
- `tokens` forgives any difference in white space.
- `exact` forgives nothing.

An output may be very large, so it is read a line or a token at a time, and never split whole.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal, DecimalException
from io import BytesIO
from itertools import islice, zip_longest
from typing import NamedTuple

from dsukit.base.inert import clip_line
from dsukit.problems.settings import Margins

NUMBER = re.compile(rb"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
INTEGER = re.compile(rb"[+-]?[0-9]+")
TOKEN = re.compile(rb"\S+")
NO_BREAK_SPACE = "\N{NO-BREAK SPACE}".encode()
CONTEXT_LINES = 2  # shown on each side of a difference

# How far a number may be from the answer's. A float is the user's tolerance: it is both the
# absolute and the relative margin, but two integers must still be equal. Margins come from a
# package, and hold for integers too. With None, numbers are compared as text.
Tolerance = float | Margins | None


@dataclass(frozen=True)
class Difference:
    """Where an output first goes wrong, ready to show."""

    message: str
    expected: list[str]  # the answer's lines around that place, with their numbers
    actual: list[str]  # the same for the output


class Offsets(NamedTuple):
    """The place of the first difference, in bytes from the start of each text."""

    expected: int
    actual: int


def compare(
    expected: bytes,
    actual: bytes,
    mode: str,
    tolerance: Tolerance,
    ignore_case: bool = False,
    ignore_ascii_case: bool = False,
) -> Difference | None:
    """Return the first difference of the actual output from the expected, or None if it is right.

    The mode is "lines", "tokens" or "exact". `ignore_case` holds for every alphabet, and
    `ignore_ascii_case` only for A to Z.
    """
    if expected == actual:
        return None
    compared_expected, compared_actual = expected, actual
    if ignore_case:
        compared_expected, compared_actual = _lower(expected), _lower(actual)
    elif ignore_ascii_case:
        compared_expected, compared_actual = expected.lower(), actual.lower()
    if compared_expected == compared_actual:
        return None

    find_difference = FINDER_BY_MODE[mode]
    offsets = find_difference(compared_expected, compared_actual, tolerance)
    if offsets is None:
        return None

    line = actual.count(b"\n", 0, offsets.actual) + 1
    if _equal_but_for_spacing(compared_expected, compared_actual):
        message = f"line {line} differs, and only in spacing"
    elif _equal_but_for_spacing(_lower(expected), _lower(actual)):
        message = f"line {line} differs, and only in letter case (see --ignore-case)"
    elif not TOKEN.search(actual):
        message = "there is no output"
    elif not TOKEN.search(actual, pos=offsets.actual):
        message = f"the output ends too early, at line {line}"
    else:
        message = f"line {line} differs"
    return Difference(
        message,
        expected=_lines_around(expected, offsets.expected),
        actual=_lines_around(actual, offsets.actual),
    )


def _lower(text: bytes) -> bytes:
    """Return UTF-8 text in lower case, in any alphabet. Invalid bytes stay as they are."""
    return text.decode(errors="surrogateescape").lower().encode(errors="surrogateescape")


# Finding the first difference. Each mode's function returns None if the output is right.


def _find_by_lines(expected: bytes, actual: bytes, tolerance: Tolerance) -> Offsets | None:
    """Find the first difference between the texts' lines, once their ends are trimmed."""
    # A text that has run out of lines supplies its own end, and None for the line.
    for expected_entry, actual_entry in zip_longest(_lines(expected), _lines(actual)):
        expected_start, expected_line = expected_entry or (len(expected), None)
        actual_start, actual_line = actual_entry or (len(actual), None)
        if expected_line == actual_line:
            continue
        if expected_line is None or actual_line is None:
            return Offsets(expected_start, actual_start)

        if tolerance is None or expected_line.count(b" ") != actual_line.count(b" "):
            column = _common_prefix_length(expected_line, actual_line)
            return Offsets(expected_start + column, actual_start + column)

        # The lines have equally many tokens, so they may differ only in numbers that are close.
        expected_offset = expected_start
        actual_offset = actual_start
        for expected_token, actual_token in zip(expected_line.split(b" "), actual_line.split(b" ")):
            if not _tokens_match(expected_token, actual_token, tolerance):
                return Offsets(expected_offset, actual_offset)
            expected_offset += len(expected_token) + 1  # the token, and the space after it
            actual_offset += len(actual_token) + 1
    return None


def _lines(text: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield the offset and the contents of each line, without what the mode `lines` forgives."""
    # These are plain tuples, as a named one for each of a million lines would be slow.
    offset = 0
    for line in BytesIO(text.rstrip(b" \r\n")):
        yield offset, line.removesuffix(b"\n").removesuffix(b"\r").rstrip(b" ")
        offset += len(line)


def _find_by_tokens(expected: bytes, actual: bytes, tolerance: Tolerance) -> Offsets | None:
    """Find the first token that does not match, or that only one of the texts has."""
    pairs = zip_longest(TOKEN.finditer(expected), TOKEN.finditer(actual))
    for expected_match, actual_match in pairs:
        if expected_match is None:
            return Offsets(len(expected), actual_match.start())
        if actual_match is None:
            return Offsets(expected_match.start(), len(actual))
        if not _tokens_match(expected_match[0], actual_match[0], tolerance):
            return Offsets(expected_match.start(), actual_match.start())
    return None


def _find_by_bytes(expected: bytes, actual: bytes, tolerance: Tolerance) -> Offsets | None:
    """Find the first byte that differs between two texts, which must not be equal.

    A Kattis package may ask for exact spacing together with a tolerance. If the spacing is the
    same, the tokens then decide.
    """
    has_tolerance = tolerance is not None and tolerance != 0
    if has_tolerance and _spacing_of(expected) == _spacing_of(actual):
        return _find_by_tokens(expected, actual, tolerance)
    offset = _common_prefix_length(expected, actual)
    return Offsets(offset, offset)


FINDER_BY_MODE = {"lines": _find_by_lines, "tokens": _find_by_tokens, "exact": _find_by_bytes}


def _spacing_of(text: bytes) -> bytes:
    """Return a text with an x in place of each token."""
    return TOKEN.sub(b"x", text)


def _common_prefix_length(first: bytes, second: bytes) -> int:
    for index, (first_byte, second_byte) in enumerate(zip(first, second)):
        if first_byte != second_byte:
            return index
    return min(len(first), len(second))


def _tokens_match(expected: bytes, actual: bytes, tolerance: Tolerance) -> bool:
    """Return whether two tokens are equal, or are numbers within the tolerance of each other."""
    if expected == actual:
        return True
    if tolerance is None or not NUMBER.fullmatch(expected) or not NUMBER.fullmatch(actual):
        return False

    # Floats would round long integers, and would take 1e999 for infinity.
    try:
        expected_number = Decimal(expected.decode())
        actual_number = Decimal(actual.decode())
        if isinstance(tolerance, Margins):
            absolute = Decimal(str(tolerance.absolute))
            relative = Decimal(str(tolerance.relative))
        elif INTEGER.fullmatch(expected) and INTEGER.fullmatch(actual):
            return expected_number == actual_number
        else:
            absolute = relative = Decimal(str(tolerance))
        allowed_error = max(absolute, relative * abs(expected_number))
        return abs(expected_number - actual_number) <= allowed_error
    except DecimalException:  # an exponent is too large even for a Decimal
        return False


# Describing the difference


def _equal_but_for_spacing(expected: bytes, actual: bytes) -> bool:
    """Return whether two texts have the same tokens, if a no-break space counts as a space."""
    expected = expected.replace(NO_BREAK_SPACE, b" ")
    actual = actual.replace(NO_BREAK_SPACE, b" ")
    return _find_by_tokens(expected, actual, tolerance=None) is None


def _lines_around(text: bytes, offset: int) -> list[str]:
    """Return the lines near an offset, numbered from 1. A `>` marks the one that holds it."""
    marked_row = text.count(b"\n", 0, offset)
    line_start = text.rfind(b"\n", 0, offset) + 1
    column = offset - line_start

    first_row = max(0, marked_row - CONTEXT_LINES)
    last_row = marked_row + CONTEXT_LINES
    nearby_lines = islice(BytesIO(text), first_row, last_row + 1)

    shown = []
    for row, line in enumerate(nearby_lines, start=first_row):
        line = line.removesuffix(b"\n")
        if row == marked_row:
            shown.append(f">{row + 1:>4} | {clip_line(line, column)}")
        else:
            shown.append(f" {row + 1:>4} | {clip_line(line)}")

    is_past_last_line = offset == len(text) and column == 0
    if is_past_last_line:
        shown.append(f">{marked_row + 1:>4} | (the end)")
    return shown
