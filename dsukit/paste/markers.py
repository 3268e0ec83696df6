"""The comments that enclose a copy. The checksum tells a stale copy from one edited by hand."""

import re
import zlib
from collections.abc import Collection
from dataclasses import dataclass
from functools import partial

from dsukit.base.errors import unknown
from dsukit.paste.source import Source, UnreadableError

MARKER = re.compile(r"# --- (begin|end) templates/(\w+)\.py (?:\(([0-9a-f]{8})\) )?---")
LOOKS_LIKE_MARKER = re.compile(r"\s*#\W*(begin|end)\W+templates?/|\s*# ?---.*templates/", re.I)


@dataclass(frozen=True)
class Copy:
    name: str
    first: int  # the lines of its two markers, from 1
    last: int
    edited: bool


def checksum(body: str) -> str:
    code = "\n".join(line.rstrip() for line in body.splitlines() if line.strip())
    return f"{zlib.crc32(code.encode()):08x}"


def markers(name: str, body: str) -> tuple[str, str]:
    file = f"templates/{name}.py"
    return f"# --- begin {file} ---\n", f"# --- end {file} ({checksum(body)}) ---\n"


def find_copies(source: Source, known: Collection[str] | None = None) -> list[Copy]:
    if not any("template" in line.lower() for line in source.lines):
        return []
    error = partial(source.error, kind=UnreadableError)
    copies: list[Copy] = []
    opened: tuple[str, int] | None = None
    for line, code in enumerate(source.without_strings(), 1):
        comment = code.decode().rstrip()
        match = MARKER.fullmatch(comment)
        if not match:
            if LOOKS_LIKE_MARKER.match(comment):
                raise error(line, f"damaged marker: {comment.strip()}")
            continue
        kind, name, recorded = match.groups()
        if known is not None and name not in known:
            raise error(line, unknown("template", name, known))
        if opened and (kind, name) != ("end", opened[0]):
            cause = f"the copy of {opened[0]} has not ended where line {line} {kind}s {name}"
            raise error(opened[1], cause)
        if opened:
            body = "".join(source.lines[opened[1] : line - 1])
            copies.append(Copy(name, opened[1], line, recorded != checksum(body)))
            opened = None
        elif kind == "end":
            raise error(line, f"the copy of {name} has no begin marker")
        else:
            opened = name, line
    if opened:
        raise error(opened[1], f"the copy of {opened[0]} has no end marker")
    return copies
