"""A package's `problem.yaml`, and what the reader has to tell the user about the package."""

import re
from collections.abc import Collection, Iterable
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import clip_text
from dsukit.problems.packages.kattis.yaml_files import MOST_CHARACTERS, Table, as_words, read_yaml

CONSTANT = re.compile(r"\{\{(?P<name>\w+)(?:\.(?P<variant>\w+))?\}\}")


class Problem:
    """What all parts of the reader share."""

    def __init__(self, manifest: Path) -> None:
        self.manifest = manifest
        self.folder = manifest.parent
        self.table = read_yaml(manifest)
        self.limits = self._inner_table("limits")
        self.constants = self._inner_table("constants")
        self.version = str(self.table.get("problem_format_version", "legacy"))
        self.is_legacy = self.version.startswith("legacy")
        # The newer formats say in `type` what the legacy one says in `validation`.
        self.types = {*as_words(self.table.get("type")), *as_words(self.table.get("validation"))}

        self.notes: list[str] = []
        # A rule that recurs in many files is named once, with the first of them.
        self._place_by_rule: dict[str, Path | None] = {}

    def _inner_table(self, key: str) -> Table:
        table = self.table.get(key) or {}
        if not isinstance(table, dict):
            raise UserError(f"{key} must hold keys and values")
        return table

    @property
    def rules_passed_over(self) -> list[str]:
        """A phrase for each rule of the package that the judge does not apply."""
        return [
            f"{rule} in {self.shown(place)}" if place else rule
            for rule, place in self._place_by_rule.items()
        ]

    def shown(self, path: Path) -> str:
        """Return a path of the package for a message."""
        return short_path(self.folder / clip_text(str(path.relative_to(self.folder))))

    def pass_over(self, rule: str, place: Path | None = None) -> None:
        """Record that a rule, which may stand in the file `place`, is not applied."""
        self._place_by_rule.setdefault(rule, place)

    def pass_over_path(self, path: Path) -> None:
        """Record that a whole file or folder is not applied."""
        self.pass_over(f"the {'folder' if path.is_dir() else 'file'} {self.shown(path)}")

    def pass_over_keys(self, keys: Iterable[object], known: Collection[str], file: Path) -> None:
        """Record that those keys of a file are not applied which are not known."""
        for key in keys:
            if key not in known:
                self.pass_over(f"the key {clip_text(str(key))}", file)

    def uses_constants(self, text: str) -> bool:
        """Return whether a text has a {{name}} that stands for one of the problem's constants."""
        return any(self._value_of(found) is not None for found in CONSTANT.finditer(text))

    def with_constants(self, text: str) -> str:
        """Return a text with the constants filled in. A {{name}} that is none stays as it is."""
        added = 0

        def fill_in(found: re.Match[str]) -> str:
            nonlocal added
            value = self._value_of(found)
            if value is None:
                return found[0]
            added += len(value)
            if added > MOST_CHARACTERS:
                raise UserError(f"constants add more than {MOST_CHARACTERS} characters to a file")
            return value

        return CONSTANT.sub(fill_in, text)

    def _value_of(self, found: re.Match[str]) -> str | None:
        """Return the text for a {{name}} or {{name.variant}}, or None if it is not defined."""
        constant = self.constants.get(found["name"])
        variants = constant if isinstance(constant, dict) else {"value": constant}
        value = variants.get(found["variant"] or "value")
        return None if value is None else str(value)
