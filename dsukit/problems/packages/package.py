"""The `Package` that every format is read into, and the checks that the readers share."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean, short_path
from dsukit.problems import cpp
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers

# The note for a package with points or subtasks.
NO_SCORE = "the package has points or subtasks. Each case is judged alone, and no score is computed"


@dataclass(frozen=True)
class Package:
    """What a contest's package says about its problem."""

    settings: dict[str, Any]  # the fields of `Settings` that the package states
    helpers: Helpers
    cases: list[CaseFile]
    header_folders: tuple[Path, ...] = ()  # where C and C++ files find headers such as testlib.h
    # The settings of single cases, by the path of the input. They replace those above.
    case_settings: dict[Path, dict[str, Any]] = field(default_factory=dict)
    # What the user is told, once and on stderr. A warning is about something that could change a
    # verdict, such as a rule that is `not_applied`. A note is about something that cannot.
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # For rules that depend on the solution's file. It returns more warnings, or raises UserError.
    check_solution: Callable[[Path], list[str]] | None = None

    def settings_of(self, case: CaseFile) -> dict[str, Any]:
        """Return the settings that a case has of its own.

        One file may be linked into two groups, with other settings in each. So links are followed
        only as far as it takes to recognize the case.
        """
        for spelling in _spellings(case.input_path):
            if spelling in self._settings_by_spelling:
                return self._settings_by_spelling[spelling]
        return {}

    @cached_property
    def _settings_by_spelling(self) -> dict[Path, dict[str, Any]]:
        """`case_settings` under each spelling of a path. The more literal one wins a clash."""
        by_spelling: dict[Path, dict[str, Any]] = {}
        for paths in zip(*map(_spellings, self.case_settings)):
            for path, settings in zip(paths, self.case_settings.values()):
                by_spelling.setdefault(path, settings)
        return by_spelling


def _spellings(file: Path) -> tuple[Path, Path, Path]:
    """Return a file's path as it is, with the links among its folders resolved, and with all."""
    return Path(os.path.abspath(file)), file.parent.resolve() / file.name, file.resolve()


def not_applied(what: str) -> str:
    """Return the warning for a rule that the judge passes over: "the key x in problem.yaml"."""
    return f"{what} is not applied, so the contest's own judge may give another verdict"


def unsupported(what: str) -> UserError:
    """Return the error for a feature of a package that the judge does not have."""
    return UserError(f"{what} is not supported")


def not_generated(missing: Path) -> UserError:
    """Return the error for a package whose own tools have not made its tests yet."""
    return UserError(
        f"the tests are not generated yet: {short_path(missing)} is missing."
        " Generate them with the package's own tools, or download the full package."
    )


def existing_case(name: str, input_path: Path, answer_path: Path) -> CaseFile:
    """Return a case that a manifest lists. Raise UserError if one of its files is missing."""
    for path in (input_path, answer_path):
        if not path.is_file():
            raise not_generated(path)
    return CaseFile(name, input_path, answer_path)


def read_text(path: Path) -> str:
    """Return the text of a file. Raise UserError if it cannot be decoded."""
    try:
        return read_clean(path).decode()
    except UnicodeError:
        raise UserError(f"{path.name} is not UTF-8 text; save it as UTF-8") from None


def runnable(path: Path) -> Path:
    """Return the path of a checker or interactor. Raise UserError if the judge cannot run it."""
    if not path.is_file():
        raise UserError(f"{short_path(path)} is missing")
    if path.suffix.lower() not in (".py", *cpp.SUFFIXES):
        raise unsupported(f"{path.name}, a validator in another language than C, C++ or Python,")
    first_line, _, _ = path.read_bytes().partition(b"\n")
    if b"python2" in first_line:
        raise unsupported(f"{path.name}, a validator in Python 2,")
    return path
