"""Reads the files in which contest systems keep the time limit of a legacy Kattis package."""

import re
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_value
from dsukit.problems.packages.package import read_text
from dsukit.problems.settings import check_setting

# Each pattern takes all of the value, up to a comment, so that no part of it passes for the whole.
VALUE_PATTERNS = {
    ".timelimit": re.compile(r"\A\s*([^#;\n]*)"),
    "domjudge-problem.ini": re.compile(r"(?m)^[ \t]*timelimit\b[ \t]*[=:]?([^#;\n]*)"),
}
BARE_NUMBER = re.compile(r"\+?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")


def time_limit_in(folder: Path) -> float | None:
    """Return the seconds that such a file in a package's folder states, if one does."""
    for name, pattern in VALUE_PATTERNS.items():
        path = folder / name
        values = pattern.findall(read_text(path)) if path.is_file() else []
        # Of a key that is repeated, DOMjudge takes the last.
        text = values[-1].strip(" \t\r'\"") if values else ""
        if text:
            return _seconds(text, name)
    return None


def _seconds(text: str, file_name: str) -> float:
    """Return the time limit that a text such as ".5" or "500ms" stands for."""
    value = float(text) if BARE_NUMBER.fullmatch(text) else text
    try:
        return float(check_setting("time_limit", value))
    except UserError:
        raise UserError(
            f"the time limit in {file_name} must be a positive number of seconds, such as 2.5, "
            f"not {clip_value(text)}"
        ) from None
