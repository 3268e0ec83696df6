"""Writes copies of templates into a script's own file."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import create, free_stem, replace_whole
from dsukit.paste.copies import with_copies
from dsukit.paste.library import KIT, Library
from dsukit.paste.modules import imported_names
from dsukit.paste.plan import Plan
from dsukit.paste.source import parse
from dsukit.problems import workspace


@dataclass(frozen=True)
class Change:
    path: Path
    old: bytes
    new: bytes
    drops_edits: bool  # a copy was edited by hand

    def apply(self) -> Path | None:
        """Write the file. Return the backup, if one was needed to keep the user's edits."""
        if workspace.is_installed(self.path):
            raise UserError(f"{self.path} belongs to the installed kit; sync a copy of it")
        backup = None
        if self.drops_edits:
            backup = self.path.with_name(free_stem(self.path.parent, f"{self.path.name}.") + ".bak")
            create(backup, self.old)
        replace_whole(self.path, self.new)
        return backup


def needed_change(
    path: Path, warn: Callable[[str], None] = lambda _: None, python: str = sys.executable
) -> Change | None:
    old = path.read_bytes()
    plan = Plan(script := parse(path, old, python), Library(path))
    for line, name in imported_names(script, plan.imports):  # it changes no line but an import's
        if f"{name}.".startswith(tuple(f"{package}." for package in KIT)):
            cause = "write `from templates.NAME import ...`, unindented, on a line of its own"
            raise script.error(line, f"{cause}; or use `show`, which takes any import")
    for clash in plan.clashes():
        warn(clash)
    new = script.encoded(with_copies(plan))
    return None if new == old else Change(path, old, new, any(copy.edited for copy in plan.old))
