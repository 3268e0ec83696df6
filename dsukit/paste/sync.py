"""Writes copies of templates into a script's own file."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import create_file, free_stem, replace_atomically
from dsukit.paste.copies import write_copies
from dsukit.paste.imports import imported_names
from dsukit.paste.library import TEMPLATE_PACKAGES, Library
from dsukit.paste.placement import place_copies
from dsukit.paste.plan import plan_copies
from dsukit.paste.script import Script, read_script, replaced_definitions
from dsukit.paste.source import parse
from dsukit.problems import workspace


@dataclass(frozen=True)
class Change:
    """The old and the new content of a script that is out of date."""

    path: Path
    old: bytes
    new: bytes
    drops_edits: bool  # A copy was edited by hand, and the new content has lost those edits.

    def apply(self) -> Path | None:
        """Write the file. Return the backup, if one was needed to keep the user's edits."""
        if workspace.is_installed(self.path):
            raise UserError(
                f"{self.path} belongs to the installed kit;"
                " copy it to a folder of your own, and sync the copy"
            )
        backup = None
        if self.drops_edits:
            stem = free_stem(self.path.parent, f"{self.path.name}.")
            backup = self.path.with_name(f"{stem}.bak")
            create_file(backup, self.old)
        replace_atomically(self.path, self.new)
        return backup


def needed_change(
    path: Path, warn: Callable[[str], None] = lambda _: None, python: str = sys.executable
) -> Change | None:
    """Return the change that brings a script up to date, or None if it is. Write nothing."""
    old = path.read_bytes()
    script = read_script(parse(path, old, python), Library(path))
    _refuse_other_imports_of_templates(script)
    for message in replaced_definitions(script):
        warn(message)
    new = with_fresh_copies(script)
    if new == old:
        return None
    drops_edits = any(copy.marked.edited for copy in script.copies)
    return Change(path, old, new, drops_edits)


def with_fresh_copies(script: Script) -> bytes:
    """Return the content of a script with today's copy of every template that it needs."""
    plan = plan_copies(script)
    return script.source.encode(write_copies(plan, place_copies(plan)))


def _refuse_other_imports_of_templates(script: Script) -> None:
    """Raise UserError for an import, such as `import templates.dsu`, that no copy can replace.

    It would take changes to the user's other lines, which `sync` never makes.
    """
    replaceable = [each.statement for each in script.imports]
    for imported in imported_names(script.source.tree, skip=replaceable):
        if any(imported.is_within(package) for package in TEMPLATE_PACKAGES):
            raise script.source.error(
                imported.line,
                "sync cannot replace this import;"
                " write `from templates.NAME import ...`, unindented, on a line of its own;"
                " or use `show`, which takes any import",
            )
