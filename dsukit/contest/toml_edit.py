"""Changes one setting in the text of a `problem.toml`, and keeps its comments and its layout."""

import re
import tomllib

from dsukit.problems import settings

TABLE_HEADER = re.compile(r"^\s*\[", re.MULTILINE)
# A string in either kind of quotes, or all up to a space or a comment.
VALUE_PATTERN = r"""("[^"]*"|'[^']*'|[^\s#]+)"""


def with_setting(text: str, key: str, value: str | float) -> str | None:
    """Return valid TOML `text` with a top-level key set to a value, or None if that fails.

    The edit uses patterns that know only the usual ways to write a key and a value. So the result
    is parsed, and must differ from the original in nothing but this key.
    """
    edited = _replace_or_add_line(text, key, value)
    try:
        parsed = tomllib.loads(edited)
    except tomllib.TOMLDecodeError:
        return None
    wanted = tomllib.loads(text) | {key: value}
    return edited if parsed == wanted else None


def _replace_or_add_line(text: str, key: str, value: str | float) -> str:
    """Replace the key's assignment, or else add one. Both happen above the first table."""
    header = TABLE_HEADER.search(text)
    tables_start = header.start() if header else len(text)
    top, tables = text[:tables_start], text[tables_start:]

    assignment = f"{key} = {settings.toml_value(value)}"
    old_assignment = re.compile(rf"^{key} *= *{VALUE_PATTERN}", re.MULTILINE)
    if old_assignment.search(top):
        # The replacement is a function so that backslashes in the value stay as they are.
        return old_assignment.sub(lambda _: assignment, top) + tables
    return f"{top.rstrip()}\n{assignment}\n{tables}"
