"""Finds and writes the comments that enclose a copy of a template.

The end marker holds a checksum of the copy, which tells a stale copy from one edited by hand.
"""

import re
import zlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from dsukit.base.errors import unknown_name_error
from dsukit.paste.source import Source, UnreadableError

MARKER = re.compile(
    r"# --- (?P<kind>begin|end) templates/(?P<name>\w+)\.py (?:\((?P<checksum>[0-9a-f]{8})\) )?---"
)
LOOKS_LIKE_MARKER = re.compile(r"\s*#\W*(begin|end)\W+templates?/|\s*# ?---.*templates/", re.I)
END_MARKER_START = "# --- end "


@dataclass(frozen=True)
class Copy:
    """A marked copy of a template in a script."""

    name: str
    first: int  # The line of its begin marker, counted from 1.
    last: int  # The line of its end marker.
    edited: bool  # Its text does not match its checksum.


@dataclass(frozen=True)
class Marker:
    line: int
    is_begin: bool
    name: str
    checksum: str | None


def checksum(body: str) -> str:
    """Return the checksum of a copy's text. Blank lines and trailing spaces do not count."""
    code = "\n".join(line.rstrip() for line in body.splitlines() if line.strip())
    return f"{zlib.crc32(code.encode()):08x}"


def begin_marker(name: str) -> str:
    return f"# --- begin templates/{name}.py ---\n"


def end_marker(name: str, body: str) -> str:
    return f"{END_MARKER_START}templates/{name}.py ({checksum(body)}) ---\n"


def find_copies(source: Source, known: Collection[str] | None = None) -> list[Copy]:
    """Return the copies in a file, from the top down.

    Raise UnreadableError if a marker is damaged, has no partner, or names a template that is not
    among those `known`.
    """
    copies = []
    begin: Marker | None = None  # The marker of the copy that we are inside.
    for marker in _find_markers(source):
        if known is not None and marker.name not in known:
            advice = "`dsukit list` shows them all."
            cause = str(unknown_name_error("template", marker.name, known, advice))
            raise source.error(marker.line, cause, UnreadableError)
        if begin is None:
            if not marker.is_begin:
                cause = (
                    f"the copy of {marker.name} has no begin marker."
                    " Put back the comment line that stood above the copy."
                )
                raise source.error(marker.line, cause, UnreadableError)
            begin = marker
        elif marker.is_begin or marker.name != begin.name:
            verb = "begins" if marker.is_begin else "ends"
            cause = (
                f"the copy of {begin.name} has not ended"
                f" where line {marker.line} {verb} {marker.name}"
            )
            raise source.error(begin.line, cause, UnreadableError)
        else:
            body = "".join(source.lines[begin.line : marker.line - 1])
            edited = marker.checksum != checksum(body)
            copies.append(Copy(marker.name, begin.line, marker.line, edited))
            begin = None
    if begin is not None:
        cause = (
            f"the copy of {begin.name} has no end marker."
            " Put back the comment line that stood below the copy."
        )
        raise source.error(begin.line, cause, UnreadableError)
    return copies


def _find_markers(source: Source) -> Iterator[Marker]:
    """Yield the markers of a file. Text inside a string is never one."""
    if not any("template" in line.lower() for line in source.lines):
        return  # This spares most scripts the walk over their whole tree.
    for number, masked in enumerate(source.lines_with_literals_masked(), start=1):
        text = masked.decode().rstrip()
        match = MARKER.fullmatch(text)
        if match:
            yield Marker(number, match["kind"] == "begin", match["name"], match["checksum"])
        elif LOOKS_LIKE_MARKER.match(text):
            raise source.error(number, f"damaged marker: {text.strip()}", UnreadableError)
