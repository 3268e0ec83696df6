"""A problem's settings: `problem.toml`, and the options that override it."""

import json
import math
import re
import shlex
import sys
import tomllib
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError, unknown
from dsukit.base.files import read_clean

FILE_NAME = "problem.toml"
FORMAT = 1
CHOICES = {"compare": ("lines", "tokens", "exact"), "checker_protocol": ("testlib", "kattis", "oj")}
LIMITS = ("time_limit", "memory_limit", "output_limit", "stack_limit", "source_limit")
NOT_KEYS = ("checker_args", "margins")


@dataclass(frozen=True)
class Settings:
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
    directed: bool = False  # for pictures
    shapes: tuple[str, ...] = ()
    input_file: str = ""  # in place of stdin
    output_file: str = ""
    include: tuple[str, ...] = ()  # installed packages that go into the paste
    source_limit: float = 64  # KB
    # Only a package sets the rest.
    checker_args: tuple[str, ...] = ()
    margins: tuple[float, float] | None = None  # an absolute and a relative tolerance

    def generator_arguments(self, seed: int, scale: float = 0) -> tuple[str, ...]:
        """The scale of a small case is 0, and that of a full-size one 1."""
        words = (word.replace("{seed}", str(seed)) for word in split_words(self.generator_args))
        return tuple(word.replace("{scale}", f"{scale:g}") for word in words)


@cache
def split_words(text: str, name: str = "generator_args") -> list[str]:
    """Split as a shell does, but expand nothing."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if sys.platform == "win32":
        lexer.escape = ""  # there a backslash is part of a path
    try:
        words = list(lexer)
    except ValueError as error:
        raise UserError(f"{name} {text!r}: {str(error).lower()}") from None
    if "\0" in text:
        raise UserError(f"{name} holds a NUL character")
    return words


def checked(key: str, value: Any) -> Any:
    """Return a setting's value, or raise UserError if it cannot be one."""
    names = [field.name for field in fields(Settings) if field.name not in NOT_KEYS]
    if key not in names:
        raise unknown("setting", key, names)
    if key in LIMITS or key == "tolerance":
        valid = type(value) in (int, float) and 0 <= value < math.inf
        if not valid or (value == 0 and key in LIMITS):
            raise UserError(f"{key} must be a positive number, not {value!r}")
    elif key in ("shapes", "include"):
        if not isinstance(value, list) or not all(isinstance(name, str) for name in value):
            raise UserError(f"{key} must be a list of names, not {value!r}")
        return tuple(value)
    elif key in ("ignore_case", "many_tests", "directed"):
        if not isinstance(value, bool):
            raise UserError(f"{key} must be true or false, not {value!r}")
    elif not isinstance(value, str):
        raise UserError(f"{key} must be a string, not {value!r}")
    elif key in CHOICES and value not in CHOICES[key]:
        raise UserError(f"{key} must be one of {', '.join(CHOICES[key])}, not {value!r}")
    elif key == "generator_args":
        split_words(value)
    elif key in ("input_file", "output_file") and re.search(r"[/\\:\0]|^\.+$|.{200}", value):
        raise UserError(f"{key} must be a file's name, with no folder, not {value!r}")
    return value


def load(folder: Path, solution: str = "") -> Settings:
    """Read a problem's settings, with those under [solutions.NAME] for this solution."""
    path = folder / FILE_NAME
    if not path.exists():
        return Settings()
    data = read_clean(path)
    try:
        table = tomllib.loads(data.decode())
        version = table.pop("format", FORMAT)
        if version != FORMAT:
            raise UserError(f"format must be {FORMAT}, not {version!r}; for a later one, upgrade")
        own = table.pop("solutions", {})
        if not isinstance(own, dict) or not all(isinstance(part, dict) for part in own.values()):
            raise UserError("solutions must hold tables, such as [solutions.NAME]")
        table |= own.get(solution, {})
        return Settings(**{key: checked(key, value) for key, value in table.items()})
    except UnicodeError:
        raise UserError(f"{path}: not UTF-8 text; save it as UTF-8") from None
    except (tomllib.TOMLDecodeError, UserError) as error:
        raise UserError(f"{path}: {error}") from None


def dumps(settings: Settings) -> str:
    """Return the text of a new settings file."""
    lines = [f"format = {FORMAT}"]
    for key in ("title", "judge", "url", "time_limit", "memory_limit", "input_file", "output_file"):
        if value := getattr(settings, key):
            lines.append(f"{key} = {toml_value(value)}")
    return "\n".join(lines) + "\n"


def toml_value(value: str | float) -> str:
    # A JSON string is a TOML string, but for DEL.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
