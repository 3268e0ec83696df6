"""Reads the YAML files of a package, in a time that is bounded whatever they hold."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_line
from dsukit.problems.packages.package import read_text

if TYPE_CHECKING:
    from yaml import Node

Table = dict[Any, Any]  # the keys and values of a YAML file

# An alias repeats an earlier value, so a few lines can stand for billions of values. The limit is
# for the text, and again for its values with all aliases written out.
MOST_CHARACTERS = 100_000
MOST_DIGITS = 300
NUMBER_TAGS = ("tag:yaml.org,2002:int", "tag:yaml.org,2002:float")
# Beside its own errors, PyYAML raises these for a date that does not exist or a tag that is wrong.
VALUE_ERRORS = (ValueError, LookupError, AttributeError, TypeError, OverflowError)


def read_yaml(path: Path) -> Table:
    """Return the keys and values of a YAML file. An empty file has none."""
    return parse_yaml(read_text(path), path.name)


def parse_yaml(text: str, name: str) -> Table:
    """Return the keys and values in the text of the file `name`."""
    import yaml

    if len(text) > MOST_CHARACTERS:
        raise _too_long(name)
    try:
        loader = yaml.SafeLoader(text)
        root = loader.get_single_node()
        if root is None:
            return {}
        _check_size(root, name)
        table = loader.construct_document(root) or {}
    except RecursionError:
        raise UserError(f"{name} is nested too deeply") from None
    except (yaml.YAMLError, *VALUE_ERRORS) as error:
        raise UserError(f"{name} is not valid YAML: {_describe(error)}") from None
    if not isinstance(table, dict):
        raise UserError(f"{name} must hold keys and values")
    return table


def _check_size(root: "Node", name: str) -> None:
    """Raise UserError if a document is too long once its aliases are written out."""
    size = 0
    waiting = [root]
    while waiting:
        node = waiting.pop()
        size += len(node.value)
        if size > MOST_CHARACTERS:
            raise _too_long(name)
        if isinstance(node.value, list):
            for item in node.value:  # an item of a table is a key with its value
                waiting.extend(item if isinstance(item, tuple) else [item])
        elif node.tag in NUMBER_TAGS and len(node.value) > MOST_DIGITS:
            raise UserError(f"{name} holds a number of more than {MOST_DIGITS} digits")


def _too_long(name: str) -> UserError:
    return UserError(
        f"{name} is too long: it may have {MOST_CHARACTERS} characters,"
        " with each alias (*name) written out"
    )


def _describe(error: Exception) -> str:
    """Return one short line for an error of PyYAML's, which may quote much of the file."""
    cause = getattr(error, "problem", None) or str(error)
    line = clip_line(" ".join(cause.split()).encode(errors="backslashreplace"))
    mark = getattr(error, "problem_mark", None)
    return f"{line}, in line {mark.line + 1}" if mark else line


def as_words(value: Any) -> list[str]:
    """Return the words of a YAML value that is a list, a string of words, or missing."""
    if value is None:
        return []
    items = value if isinstance(value, list) else str(value).split()
    if isinstance(value, dict) or any(isinstance(item, list | dict) for item in items):
        raise UserError("types, languages and flags must be words, or a list of words")
    words = [str(item) for item in items]
    if not all(word.replace("\n", "").replace("\t", "").isprintable() for word in words):
        raise UserError("types, languages and flags must not hold control characters")
    return words
