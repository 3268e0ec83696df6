"""A problem's settings, and how they are checked, read from `problem.toml` and written to it."""

import json
import re
import shlex
import sys
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError, unknown_name_error
from dsukit.base.files import read_clean, short_path
from dsukit.base.inert import clip_value
from dsukit.base.notes import note_once
from dsukit.base.toml_text import parse_toml
from dsukit.problems.units import UNITS_BY_LIMIT

FILE_NAME = "problem.toml"
FORMAT = 1  # the version of that file's format

# The settings, by the kind of value that they take. `tolerance` is a number, and others are text.
LIMIT_KEYS = tuple(UNITS_BY_LIMIT)
LIST_KEYS = ("shapes", "include")
BOOLEAN_KEYS = ("ignore_case", "many_tests", "directed")
FILE_NAME_KEYS = ("input_file", "output_file")
CHOICES = {
    "compare": ("lines", "tokens", "exact"),
    "checker_protocol": ("testlib", "kattis", "oj"),
}
# Neither problem.toml nor an option sets these.
PACKAGE_ONLY_FIELDS = (
    "checker_args",
    "margins",
    "ignore_ascii_case",
    "checker_needs",
    "output_limit_is_total",
)
NEW_FILE_KEYS = ("title", "judge", "url", "time_limit", "memory_limit", *FILE_NAME_KEYS)

# A name with a separator or a NUL in it, a name of dots alone, or one of 200 characters or more.
BAD_FILE_NAME = re.compile(r"[/\\:\0]|^\.+$|.{200}")


class Margins(NamedTuple):
    """An absolute and a relative tolerance. A number is right if it lies within either."""

    absolute: float
    relative: float


class Needs(NamedTuple):
    """What a checker or an interactor may use, even if that is more than a helper usually gets."""

    seconds: float = 0
    memory_mb: float = 0
    output_mb: float = 0


@dataclass(frozen=True)
class Settings:
    """A problem's limits, and how its outputs are judged. docs/judge.md describes each key."""

    title: str = ""
    judge: str = ""
    url: str = ""
    time_limit: float = 5  # seconds of CPU time
    memory_limit: float = 1024  # MB
    output_limit: float = 128  # MB, for each of stdout and stderr
    stack_limit: float | None = None  # MB; by default the memory limit
    compare: str = "lines"
    ignore_case: bool = False
    tolerance: float | None = None
    checker_protocol: str = "testlib"
    generator_args: str = "{seed}"
    many_tests: bool = False  # an input is a count, then that many of the generator's tests
    directed: bool = False  # whether pictures show the edges as arrows
    shapes: tuple[str, ...] = ()  # the kinds of full-size input that the generator knows
    input_file: str = ""  # in place of stdin
    output_file: str = ""  # in place of stdout
    include: tuple[str, ...] = ()  # modules that go into the paste, though they would be left out
    source_limit: float = 64  # KB
    # Only a contest's package sets the rest.
    checker_args: tuple[str, ...] = ()
    margins: Margins | None = None  # used if `tolerance` is not set
    checker_needs: Needs | None = None
    ignore_ascii_case: bool = False  # `ignore_case` for A to Z alone, as Kattis has it
    output_limit_is_total: bool = False  # whether it is for stdout and stderr together

    def generator_arguments(self, seed: int, scale: float = 0) -> tuple[str, ...]:
        """Return the words of `generator_args`, with {seed} and {scale} filled in.

        The scale of a small case is 0, and that of a full-size one is 1.
        """
        return tuple(
            word.replace("{seed}", str(seed)).replace("{scale}", f"{scale:g}")
            for word in split_words(self.generator_args)
        )


@cache
def split_words(text: str, name: str = "generator_args") -> list[str]:
    """Split text into words as a shell does, but expand nothing.

    `name` says where the text is from, for the UserError that bad text raises. The list is
    cached, so the caller must not change it.
    """
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split = True
    lexer.commenters = ""
    if sys.platform == "win32":
        lexer.escape = ""  # there a backslash is part of a path
    try:
        words = list(lexer)
    except ValueError as error:
        raise UserError(f"{name} {clip_value(text)}: {str(error).lower()}") from None
    if "\0" in text:
        raise UserError(f"{name} holds a NUL character")
    return words


def check_setting(key: str, value: Any) -> Any:
    """Return a value as `Settings` holds it. Raise UserError if the key or the value is wrong."""
    keys = [field.name for field in fields(Settings) if field.name not in PACKAGE_ONLY_FIELDS]
    if key not in keys:
        raise unknown_name_error("setting", key, keys)
    if key in LIMIT_KEYS:
        return _check_limit(key, value)
    if requirement := _unmet_requirement(key, value):
        raise UserError(f"{key} must be {requirement}, not {clip_value(value)}")
    if key == "generator_args":
        split_words(value)  # this raises if a quote is left open
    return tuple(value) if key in LIST_KEYS else value


def _check_limit(key: str, value: Any) -> Any:
    """Return a limit as a bare number. It may be given as one, or as a string with a unit."""
    units = UNITS_BY_LIMIT[key]
    number: Any = units.parse(value) if isinstance(value, str) else value
    if not (_is_finite_number(number) and number > 0):
        raise UserError(f"{key} must be {units.describe()}, not {clip_value(value)}")
    return number


def _unmet_requirement(key: str, value: Any) -> str | None:
    """Return what a setting must be, such as "a string", or None if the value is that."""
    if key == "tolerance":
        return None if _is_finite_number(value) and value >= 0 else "a positive number"
    if key in LIST_KEYS:
        is_list_of_names = isinstance(value, list) and all(isinstance(name, str) for name in value)
        return None if is_list_of_names else 'a list of names, such as ["a", "b"]'
    if key in BOOLEAN_KEYS:
        return None if isinstance(value, bool) else "true or false"

    if not isinstance(value, str):
        return "a string"
    if key in CHOICES and value not in CHOICES[key]:
        return f"one of {', '.join(CHOICES[key])}"
    if key in FILE_NAME_KEYS and BAD_FILE_NAME.search(value):
        return "a file's name, with no folder"
    return None


def _is_finite_number(value: Any) -> bool:
    # isinstance() would let True pass as an integer.
    return type(value) in (int, float) and abs(value) <= sys.float_info.max


def load(folder: Path, solution: str = "") -> Settings:
    """Read the settings of a problem's folder. Without a settings file, they are the defaults.

    The keys under [solutions.NAME] replace the general ones for the solution with that name.
    A limit that seems to be in the wrong unit gets a warning.
    """
    path = folder / FILE_NAME
    if not path.exists():
        return Settings()
    data = read_clean(path)
    try:
        values = _values_for(solution, parse_toml(data.decode()))
        settings = Settings(**{key: check_setting(key, value) for key, value in values.items()})
    except UnicodeError:
        raise UserError(f"{short_path(path)}: not UTF-8 text; save it as UTF-8") from None
    except UserError as error:
        raise UserError(f"{short_path(path)}: {error}") from None
    _warn_of_wrong_units(path, values)
    return settings


def _warn_of_wrong_units(path: Path, values: dict[str, Any]) -> None:
    """Warn of each limit in a file that has no unit, and was surely meant in another one."""
    for key, units in UNITS_BY_LIMIT.items():
        is_bare = _is_finite_number(values.get(key))
        if is_bare and (doubt := units.doubt(values[key])):
            note_once(f"{short_path(path)}: {key} = {doubt}", "warning")


def _values_for(solution: str, table: dict[str, Any]) -> dict[str, Any]:
    """Return the unchecked values that the table of a settings file gives to one solution."""
    version = table.pop("format", FORMAT)
    if version != FORMAT:
        shown = clip_value(version)
        raise UserError(
            f"format must be {FORMAT}, not {shown}; to read a later format, upgrade dsukit"
        )

    by_solution = table.pop("solutions", {})
    holds_tables = isinstance(by_solution, dict) and all(
        isinstance(entry, dict) for entry in by_solution.values()
    )
    if not holds_tables:
        raise UserError("solutions must hold tables, such as [solutions.NAME]")
    table.update(by_solution.get(solution, {}))
    return table


def dumps(settings: Settings) -> str:
    """Return the text of a new settings file, which holds what a problem's statement tells."""
    lines = [f"format = {FORMAT}"]
    for key in NEW_FILE_KEYS:
        if value := getattr(settings, key):
            lines.append(f"{key} = {toml_value(value)}")
    return "\n".join(lines) + "\n"


def toml_value(value: str | float) -> str:
    """Return a string or a number as it is written in TOML."""
    # JSON writes them in the same way, except that TOML wants the character DEL escaped.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
