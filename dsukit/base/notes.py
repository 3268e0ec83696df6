"""Remarks for the user, on stderr."""

import sys
from collections.abc import Sequence

from dsukit.base.inert import inert

said: set[tuple[str, ...]] = set()  # in this run


def note(message: str, kind: str = "note", details: Sequence[str] = ()) -> None:
    lines = [f"{kind}: {message}", *(f"  {line}" for line in details)]
    print(*map(inert, lines), sep="\n", file=sys.stderr, flush=True)


def note_once(message: str, kind: str = "note", details: Sequence[str] = ()) -> None:
    """For what many scripts or cases of one run may have in common."""
    if (message, *details) not in said:
        said.add((message, *details))
        note(message, kind, details)
