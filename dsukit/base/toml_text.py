"""Parses TOML. An error shows the wrong line, and how to mend it if the mistake is a usual one."""

import re
import tomllib
from collections.abc import Iterator
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text

# How an error of tomllib's ends. At the end of the text, it gives no line.
PLACE = re.compile(r" \(at (?:line (?P<line>\d+), column \d+|end of document)\)$")
# The key in an error such as "Cannot declare ('a',) twice". The line that we show has it too.
QUOTED_KEY = re.compile(r" \(['\"].*\)")
# A line that tries to give a key a value, as in `key = value`, `key: value` or `key value`.
ASSIGNMENT = re.compile(r"(?P<key>[\w-]+)(?:\s*[=:]\s*|\s+)(?P<value>[^\s=:#].*)")
KEY_WITHOUT_VALUE = re.compile(r"[\w-]+\s*[=:]?")
BOOLEANS = {"true": "true", "yes": "true", "false": "false", "no": "false"}
QUOTES = (
    "\"'\N{LEFT DOUBLE QUOTATION MARK}\N{RIGHT DOUBLE QUOTATION MARK}"
    "\N{LEFT SINGLE QUOTATION MARK}\N{RIGHT SINGLE QUOTATION MARK}"
)


def parse_toml(text: str) -> dict[str, Any]:
    """Return the table in a text, or raise UserError. The caller adds the name of the file."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UserError(_describe(str(error), text)) from None
    except ValueError:
        raise UserError("a number has too many digits") from None
    except RecursionError:
        raise UserError("lists or tables are nested too deeply") from None


def _describe(error: str, text: str) -> str:
    """Return the message for an error that tomllib found in a text."""
    place = PLACE.search(error)
    cause = clip_text(QUOTED_KEY.sub("", PLACE.sub("", error)))
    lines = text.split("\n")
    has_line = place is not None and place["line"] is not None
    number = int(place["line"]) if place and has_line else text.rstrip().count("\n") + 1
    line = lines[number - 1].strip(" \t\r")

    found = f"cannot read `{clip_text(line)}` at line {number}"
    if cause.startswith("Cannot overwrite"):
        return f"{found}. An earlier line sets the same key; delete one of the two."
    if not has_line and _is_toml(line):  # the last line is not to blame
        return f"the file ends too early ({cause}). Close each quote and each bracket."
    if advice := _advice(line):
        return f"{found}. {advice}"
    return f'{found} ({cause}). The file is in TOML, with lines such as key = 2 or key = "text".'


def _advice(line: str) -> str | None:
    """Return a sentence that says how to mend a line, or None if its mistake is no usual one."""
    if "\N{NO-BREAK SPACE}" in line:
        return r"\xa0 is a no-break space, as copied from a web page. Type a plain space there."
    if not line.expandtabs().isprintable() or _is_toml(line):
        return None
    line = line.partition(" #")[0].rstrip()
    if KEY_WITHOUT_VALUE.fullmatch(line):
        return "The key has no value. Write `key = value`, or delete the line."
    if assignment := ASSIGNMENT.fullmatch(line):
        for reason, value in _mended_values(assignment["value"]):
            mended = f"{assignment['key']} = {value}"
            if _is_toml(mended):
                return f"{reason}, so write: {clip_text(mended)}"
    return None


def _mended_values(value: str) -> Iterator[tuple[str, str]]:
    """Yield what a value may have been meant as, each after its reason, the likeliest first."""
    yield "A key and its value need = between them", value
    if value.lower() in BOOLEANS:
        yield "A switch is true or false, in lower case", BOOLEANS[value.lower()]
    if re.fullmatch(r"\.\d+", value):
        yield "A number needs a digit before its point", f"0{value}"
    if re.fullmatch(r"\d+,\d+", value):
        yield "A decimal number has a point", value.replace(",", ".")

    if value.startswith("["):
        words = [word.strip().strip(QUOTES) for word in value.strip("[]").split(",")]
        items = ", ".join(f'"{word}"' for word in words if word)
        yield "A list needs brackets, and its words need quotes", f"[{items}]"
    elif "\\" in value:
        yield "Text with a backslash needs single quotes", f"'{value.strip(QUOTES)}'"
    elif re.fullmatch(r"[\d.]+ ?[A-Za-z]+", value):
        yield "A number with a unit needs quotes", f'"{value}"'
    else:
        yield "Text needs plain quotes at both ends", f'"{value.strip(QUOTES)}"'


def _is_toml(line: str) -> bool:
    try:
        tomllib.loads(line)
    except (ValueError, RecursionError):
        return False
    return True
