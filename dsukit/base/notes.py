"""Prints notes, warnings and errors for the user, on stderr."""

import sys
from collections.abc import Sequence

from dsukit.base.inert import inert

# What `note_once` has printed. Each entry is a message followed by its details.
_already_printed: set[tuple[str, ...]] = set()


def note(message: str, kind: str = "note", details: Sequence[str] = ()) -> None:
    """Print "kind: message" as inert text, and under it each line of the details, indented."""
    lines = [f"{kind}: {message}"]
    lines.extend(f"  {line}" for line in details)
    print("\n".join(map(inert, lines)), file=sys.stderr, flush=True)


def note_once(message: str, kind: str = "note", details: Sequence[str] = ()) -> None:
    """Print a note unless this function has printed the same one before.

    Use it for what many scripts or cases of one run may have in common.
    """
    entry = (message, *details)
    if entry not in _already_printed:
        _already_printed.add(entry)
        note(message, kind, details)


def forget_notes() -> None:
    """Let `note_once` print each note again, as it should when `--watch` starts another run."""
    _already_printed.clear()
