"""Reads catalog.toml, which holds each template's group, question and other names."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Entry:
    """What the catalog says of one template. catalog.toml explains the fields."""

    name: str
    question: str
    cost: str = ""
    also: Sequence[str] = ()
    shown_in: Sequence[str] = ()


@cache
def groups() -> dict[str, list[Entry]]:
    """Return the kit's templates by heading, from the most needed to the least."""
    text = Path(__file__).with_name("catalog.toml").read_text(encoding="utf-8")
    return {
        group["heading"]: [Entry(name, **fields) for name, fields in group["templates"].items()]
        for group in tomllib.loads(text)["group"]
    }


@cache
def entries() -> dict[str, Entry]:
    """Return the kit's templates by name, in the order of the groups."""
    return {entry.name: entry for group in groups().values() for entry in group}
