"""Compares output with an answer, and says where they first differ."""

import decimal
import re
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from itertools import islice, zip_longest

from dsukit.base.inert import clipped

NUMBER = re.compile(rb"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
INTEGER = re.compile(rb"[+-]?[0-9]+")
TOKEN = re.compile(rb"\S+")
CONTEXT = 2  # lines shown on each side of a difference
# One number is absolute or relative, and spares integers. A pair is the absolute and the relative.
Tolerance = float | tuple[float, float] | None


@dataclass(frozen=True)
class Difference:
    message: str
    expected: list[str]  # numbered lines around the difference, ready to show
    actual: list[str]


def compare(
    expected: bytes, actual: bytes, mode: str, tolerance: Tolerance, ignore_case: bool = False
) -> Difference | None:
    """Return None if the output is right. Nothing is split whole: it may be very large."""
    if expected == actual:
        return None
    find = {"lines": _by_lines, "tokens": _by_tokens, "exact": _by_bytes}[mode]
    wanted, got = (_lower(expected), _lower(actual)) if ignore_case else (expected, actual)
    offsets = None if wanted == got else find(wanted, got, tolerance)
    if offsets is None:
        return None
    line = actual.count(b"\n", 0, offsets[1]) + 1
    if _alike(wanted, got):
        message = f"line {line} differs, and only in spacing"
    elif _alike(_lower(expected), _lower(actual)):
        message = f"line {line} differs, and only in letter case (see --ignore-case)"
    elif not TOKEN.search(actual):
        message = "there is no output"
    elif not TOKEN.search(actual, offsets[1]):
        message = f"the output ends too early, at line {line}"
    else:
        message = f"line {line} differs"
    return Difference(message, _around(expected, offsets[0]), _around(actual, offsets[1]))


def _lower(data: bytes) -> bytes:
    return data.decode(errors="surrogateescape").lower().encode(errors="surrogateescape")


def _same(wanted: bytes, got: bytes, tolerance: Tolerance) -> bool:
    if wanted == got:
        return True
    if tolerance is None or not (NUMBER.fullmatch(wanted) and NUMBER.fullmatch(got)):
        return False
    try:  # floats would round long integers, and take 1e999 for infinity
        a, b = decimal.Decimal(wanted.decode()), decimal.Decimal(got.decode())
        if not isinstance(tolerance, tuple):
            if INTEGER.fullmatch(wanted) and INTEGER.fullmatch(got):
                return a == b
            tolerance = tolerance, tolerance
        absolute, relative = (decimal.Decimal(str(margin)) for margin in tolerance)
        return abs(a - b) <= max(absolute, relative * abs(a))
    except decimal.DecimalException:
        return False


def _lines(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield each line's offset and text, less the spaces and blank lines that are forgiven."""
    offset = 0
    for line in BytesIO(data.rstrip(b" \r\n")):
        yield offset, line.removesuffix(b"\n").removesuffix(b"\r").rstrip(b" ")
        offset += len(line)


def _by_lines(expected: bytes, actual: bytes, tolerance: Tolerance) -> tuple[int, int] | None:
    for left, right in zip_longest(_lines(expected), _lines(actual)):
        if left is None or right is None:
            return left[0] if left else len(expected), right[0] if right else len(actual)
        (i, wanted), (j, got) = left, right
        if wanted == got:
            continue
        if tolerance is None or wanted.count(b" ") != got.count(b" "):
            column = _common_prefix(wanted, got)
            return i + column, j + column
        for a, b in zip(wanted.split(b" "), got.split(b" ")):
            if not _same(a, b, tolerance):
                return i, j
            i, j = i + len(a) + 1, j + len(b) + 1
    return None


def _by_tokens(expected: bytes, actual: bytes, tolerance: Tolerance) -> tuple[int, int] | None:
    for a, b in zip_longest(TOKEN.finditer(expected), TOKEN.finditer(actual)):
        if not (a and b and _same(a[0], b[0], tolerance)):
            return a.start() if a else len(expected), b.start() if b else len(actual)
    return None


def _by_bytes(expected: bytes, actual: bytes, tolerance: Tolerance) -> tuple[int, int] | None:
    if tolerance and TOKEN.sub(b"x", expected) == TOKEN.sub(b"x", actual):
        return _by_tokens(expected, actual, tolerance)
    offset = _common_prefix(expected, actual)
    return offset, offset


def _common_prefix(a: bytes, b: bytes) -> int:
    return next((i for i, (x, y) in enumerate(zip(a, b)) if x != y), min(len(a), len(b)))


def _alike(expected: bytes, actual: bytes) -> bool:
    """Are the two the same but for spacing, no-break spaces included?"""
    texts = (text.replace(b"\xc2\xa0", b" ") for text in (expected, actual))
    return _by_tokens(next(texts), next(texts), None) is None


def _around(data: bytes, offset: int) -> list[str]:
    row = data.count(b"\n", 0, offset)
    column = offset - data.rfind(b"\n", 0, offset) - 1
    shown = [
        f"{'>' if i == row else ' '}{i + 1:>4} | "
        + clipped(line.removesuffix(b"\n"), column if i == row else 0)
        for i, line in islice(enumerate(BytesIO(data)), max(0, row - CONTEXT), row + CONTEXT + 1)
    ]
    if offset == len(data) and column == 0:
        shown.append(f">{row + 1:>4} | (the end)")
    return shown
