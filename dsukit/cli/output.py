"""Prints the output that needs no terminal library, which is slow to import."""

from typing import Any

from dsukit.base.inert import inert


def print_line(line: str) -> None:
    """Print one line of inert text on stdout, at once."""
    print(inert(line), flush=True)


def print_json(value: dict[str, Any]) -> None:
    """Print one JSON object on stdout, at once."""
    import json

    print(json.dumps(value, indent=1), flush=True)
