"""Reads a Kattis package, which `problem.yaml` describes. DOMjudge and the ICPC use it too.

Both the legacy format and the newer ones are read. Kattis calls a checker or an interactor an
*output validator*, and so does this file. A package without one is judged by Kattis's default
validator, a comparison that flags such as `case_sensitive` adjust.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.problems.cases import CaseFile, find_cases
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import (
    Package,
    not_generated,
    read_text,
    runnable,
    unsupported,
)
from dsukit.problems.packages.time_limit_files import time_limit_in
from dsukit.problems.settings import Margins, check_setting

Table = dict[str, Any]  # the keys and values of a YAML file

SUPPORTED_TYPES = {"pass-fail", "default", "custom", "interactive"}
TYPE_DESCRIPTIONS = {"multi-pass": "a multi-pass problem, with several passes,", "score": "scoring"}
SETTING_BY_LIMIT = {"time_limit": "time_limit", "memory": "memory_limit", "output": "output_limit"}

# Each of these has the newer name first, and then the legacy one.
GROUP_FILES = ("test_group.yaml", "testdata.yaml")
FLAG_KEYS = ("output_validator_args", "output_validator_flags")
VALIDATOR_FOLDERS = ("output_validator", "output_validators")

# What may lie in a validator's folder without being a program.
NOT_A_PROGRAM = re.compile(r"\..*|.*\.(h|hpp|md|txt|pyc|ya?ml)|__pycache__|README|LICENSE")
IMPORT_LINE = re.compile(r"(?m)^\s*(?:from|import) .*")


def read(manifest: Path) -> Package:
    """Return the package that a `problem.yaml` describes."""
    folder = manifest.parent
    problem = _read_yaml(manifest)
    # The newer formats have the key `type`, where the legacy one has `validation`.
    types = {*_as_words(problem.get("type")), *_as_words(problem.get("validation"))}
    _refuse_unsupported(folder, types)
    is_interactive = "interactive" in types

    validator = _find_validator(folder, problem, is_required=is_interactive or "custom" in types)
    cases = _find_cases(folder, needs_answers=not is_interactive)
    test_data = DataFolder(folder / "data", problem, has_validator=validator is not None)

    settings = _limits(folder, problem) | test_data.settings_for(test_data.path)
    if validator:
        settings["checker_protocol"] = "kattis"
    helpers = Helpers(interactor=validator) if is_interactive else Helpers(checker=validator)
    case_settings = {
        case.input_path.resolve(): test_data.settings_for(case.input_path) for case in cases
    }
    return Package(settings, helpers, cases, case_settings=case_settings)


def _read_yaml(path: Path) -> Table:
    """Return the keys and values of a YAML file. An empty file has none."""
    import yaml

    try:
        table = yaml.safe_load(read_text(path)) or {}
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        one_line = " ".join(str(error).split())
        raise UserError(f"{path.name} is no valid YAML: {one_line}") from None
    if not isinstance(table, dict):
        raise UserError(f"{path.name} must hold keys and values")
    return table


def _as_words(value: Any) -> list[str]:
    """Return the words of a YAML value that is a list, a string of words, or missing."""
    if value is None:
        return []
    items = value if isinstance(value, list) else str(value).split()
    if isinstance(value, dict) or any(isinstance(item, list | dict) for item in items):
        raise UserError("types and flags must be words, or a list of words")
    return [str(item) for item in items]


def _refuse_unsupported(folder: Path, types: set[str]) -> None:
    """Raise UserError if the problem is of a kind that the judge would get wrong."""
    if unknown_types := types - SUPPORTED_TYPES:
        first = min(unknown_types)
        raise unsupported(TYPE_DESCRIPTIONS.get(first, first))
    if any(path.is_file() for path in folder.glob("include/*/*")):
        raise unsupported("code in include/, which is added to the solution,")


def _find_cases(folder: Path, needs_answers: bool) -> list[CaseFile]:
    """Return the sample cases and then the secret ones. Raise UserError if files are missing."""
    data = folder / "data"
    samples = _cases_of_group(data / "sample")
    secret = _cases_of_group(data / "secret")
    has_generators = (folder / "generators/generators.yaml").exists()
    if not secret and (has_generators or not samples):
        raise not_generated(data / "secret/*.in")

    cases = samples + secret
    for case in cases:
        if needs_answers and not case.answer_path:
            raise not_generated(case.input_path.with_suffix(".ans"))
    return cases


def _cases_of_group(group: Path) -> list[CaseFile]:
    """Return the cases in a folder, with the folder's name before theirs: `secret/01`."""
    cases = find_cases(group, warn_as=group)
    return [replace(case, name=f"{group.name}/{case.name}") for case in cases]


def _limits(folder: Path, problem: Table) -> dict[str, Any]:
    """Return the settings for the limits that the package states."""
    stated = problem.get("limits") or {}
    if not isinstance(stated, dict):
        raise UserError("limits must hold keys and values")

    limits = dict(stated)
    if "time_limit" not in limits and (seconds := time_limit_in(folder)):
        limits["time_limit"] = seconds

    settings = {}
    for limit, setting in SETTING_BY_LIMIT.items():
        if limit in limits:
            settings[setting] = check_setting(setting, limits[limit])
    return settings


# The output validator


def _find_validator(folder: Path, problem: Table, is_required: bool) -> Path | None:
    """Return the source file of the output validator, or None if the default one is used.

    The legacy format uses a validator only if the problem's type requires one. The newer formats
    use any that is there.
    """
    programs = []
    for name in VALIDATOR_FOLDERS:
        programs += _programs_in(folder / name)
    is_legacy = str(problem.get("problem_format_version", "legacy")).startswith("legacy")
    if not is_required and (is_legacy or not programs):
        return None

    while len(programs) == 1 and programs[0].is_dir():  # a program may have a folder to itself
        programs = _programs_in(programs[0])
    if not programs:
        raise UserError("it needs an output validator, and has none")
    for path in programs:
        if path.name in ("build", "run"):
            raise unsupported(f"a validator with a script of its own, {short_path(path)},")

    validator = runnable(_main_file(programs))
    if problem.get("constants") and b"{{" in validator.read_bytes():
        raise unsupported("a validator with {{constants}}")
    return validator


def _programs_in(folder: Path) -> list[Path]:
    """Return the files and folders in a folder that may be programs."""
    return sorted(path for path in folder.glob("*") if not NOT_A_PROGRAM.fullmatch(path.name))


def _main_file(programs: list[Path]) -> Path:
    """Return the one of a validator's files that starts it. Raise UserError if that is unclear."""
    if len(programs) == 1:
        return programs[0]
    mains = [path for path in programs if path.name in ("__main__.py", "main.py")]
    if not mains:
        mains = [path for path in programs if path.is_file() and _imports_the_rest(path, programs)]
    if len(mains) != 1:
        names = ", ".join(path.name for path in programs)
        raise unsupported(f"a validator of several programs ({names})")
    return mains[0]


def _imports_the_rest(path: Path, programs: list[Path]) -> bool:
    """Return whether a file's import lines name every one of the other programs."""
    import_lines = IMPORT_LINE.findall(path.read_text("latin-1"))  # latin-1 decodes any bytes
    imported_names = re.findall(r"\w+", " ".join(import_lines))
    return all(other.stem in imported_names for other in programs if other != path)


# The validator's flags


class DataFolder:
    """A package's data/, in which any case or folder may have a YAML file with its own flags."""

    def __init__(self, path: Path, problem: Table, has_validator: bool) -> None:
        self.path = path
        self.problem = problem
        self.has_validator = has_validator
        self._tables: dict[Path, Table] = {}  # a folder's file is read once for all of its cases

    def settings_for(self, place: Path) -> dict[str, Any]:
        """Return the settings that the flags give to an input file, or to data/ as a whole."""
        tables = [self._table(file) for file in self._yaml_files(place)]
        if any(table.get("args") for table in tables) or place.with_suffix(".files").is_dir():
            raise unsupported("a test that gives the solution arguments or files")
        if any(table.get("grading") == "custom" for table in tables):
            raise unsupported("scoring by a custom grader")

        flags = _as_words(self.problem.get("validator_flags")) + _first_flags(tables)
        if self.has_validator:
            return {"checker_args": tuple(flags)}
        return _default_validator_settings(flags)

    def _yaml_files(self, place: Path) -> list[Path]:
        """Return the YAML files that apply to an input file or to data/, the nearest first."""
        files = []
        if place != self.path:
            files.append(place.with_suffix(".yaml"))
        for group in (place, *place.parents):
            if group.is_relative_to(self.path):
                files += [group / name for name in GROUP_FILES]
        return [file for file in files if file.is_file()]

    def _table(self, file: Path) -> Table:
        if file not in self._tables:
            self._tables[file] = _read_yaml(file)
        return self._tables[file]


def _first_flags(tables: list[Table]) -> list[str]:
    """Return the validator's flags from the first table that has a key for them."""
    for table in tables:
        for key in FLAG_KEYS:
            if key in table:
                return _as_words(table[key])
    return []


def _default_validator_settings(flags: list[str]) -> dict[str, Any]:
    """Return the settings that compare as Kattis's default validator does under these flags."""
    mode = "tokens"
    ignore_case = True
    tolerances: dict[str, float] = {}

    words = iter(flags)
    for flag in words:
        if flag == "case_sensitive":
            ignore_case = False
        elif flag == "space_change_sensitive":
            mode = "exact"
        elif flag == "float_absolute_tolerance":
            tolerances["absolute"] = _take_tolerance(words, flag)
        elif flag == "float_relative_tolerance":
            tolerances["relative"] = _take_tolerance(words, flag)
        elif flag == "float_tolerance":
            tolerances["absolute"] = tolerances["relative"] = _take_tolerance(words, flag)
        else:
            raise unsupported(f"the validator flag {flag}")

    margins = None
    if tolerances:
        margins = Margins(tolerances.get("absolute", 0), tolerances.get("relative", 0))
    return {"compare": mode, "ignore_case": ignore_case, "margins": margins}


def _take_tolerance(words: Iterator[str], flag: str) -> float:
    """Consume the word that follows a flag, and return it as a tolerance."""
    try:
        return check_setting("tolerance", float(next(words, "")))
    except ValueError:
        raise UserError(f"{flag} needs a number after it") from None
