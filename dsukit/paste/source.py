"""A Python file as lines and a syntax tree, with what is needed to write it back unchanged."""

import ast
import io
import marshal
import subprocess
import sys
import tokenize
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import short_path

# A program for an interpreter that knows newer syntax than ours. It parses its input, and prints
# the tree as plain values: each node becomes a pair of its class's name and a dict of its fields.
DUMP_TREE = """
import ast, marshal, sys
def plain(x):
    if isinstance(x, ast.AST):
        return type(x).__name__, {key: plain(value) for key, value in vars(x).items()}
    return list(map(plain, x)) if isinstance(x, list) else x
sys.stdout.buffer.write(marshal.dumps(plain(ast.parse(sys.stdin.buffer.read().decode())), 2))
"""
# These node classes are given by name, as our own Python may not have them all.
LITERAL_NODES = ("Constant", "JoinedStr", "TemplateStr")


class UnreadableError(UserError):
    """A file whose syntax or markers we cannot follow. Python may run it all the same."""


class Line(NamedTuple):
    """A piece of output, and the line of a file that it came from."""

    text: str  # It includes its line end. Text that we generate may be several lines, or empty.
    path: Path
    number: int


@dataclass(frozen=True)
class Source:
    """A parsed Python file. Its lines are numbered from 1."""

    path: Path
    lines: list[str]  # Each has its own line end.
    tree: ast.Module
    encoding: str

    @property
    def newline(self) -> str:
        """The line end that the file uses, going by its first line."""
        if self.lines and self.lines[0].endswith("\r\n"):
            return "\r\n"
        return "\n"

    @property
    def statements_after_docstring(self) -> list[ast.stmt]:
        """The top-level statements, without the docstring if there is one."""
        if ast.get_docstring(self.tree) is None:
            return self.tree.body
        return self.tree.body[1:]

    def new_line(self, text: str, number: int = 1) -> Line:
        """Return generated text with this file's line ends, credited to its line `number`."""
        return Line(text.replace("\n", self.newline), self.path, number)

    def encode(self, lines: Iterable[Line]) -> bytes:
        """Join the lines, in this file's encoding."""
        try:
            return "".join(line.text for line in lines).encode(self.encoding)
        except UnicodeError:
            raise self.error(1, f"its imports do not fit in {self.encoding}; use UTF-8") from None

    def place(self, line: int) -> str:
        """Return `file:line`, for a message."""
        return f"{short_path(self.path)}:{line}"

    def error(self, line: int, cause: object, kind: type[UserError] = UserError) -> UserError:
        """Return an error that names this file and a line of it."""
        return kind(f"{self.place(line)}: {cause}")

    def is_alone(self, statement: ast.stmt) -> bool:
        """Tell whether this is a top-level statement that shares no line with another."""
        lines = lines_of(statement)
        on_these_lines = [
            other
            for other in self.tree.body
            if other.lineno < lines.stop and lines.start < lines_of(other).stop
        ]
        return on_these_lines == [statement]

    def lines_with_literals_masked(self) -> list[bytes]:
        """Return the lines in UTF-8, with each byte of a literal turned into a quote.

        Line ends inside a literal are masked too. So any `#` that is left starts a comment, and a
        line that is blank is not part of a string.
        """
        lines = [bytearray(line.encode()) for line in self.lines]
        pending: list[Any] = [self.tree]
        while pending:
            node = pending.pop()
            if type(node).__name__ not in LITERAL_NODES:
                pending.extend(ast.iter_child_nodes(node))
                continue
            for number in lines_of(node):
                line = lines[number - 1]
                start = node.col_offset if number == node.lineno else 0
                end = node.end_col_offset if number == node.end_lineno else len(line)
                line[start:end] = b'"' * (end - start)
        return [bytes(line) for line in lines]


def parse(path: Path, data: bytes, python: str = sys.executable, strict: bool = True) -> Source:
    """Parse `data`, the content of the file `path`.

    Syntax that our own interpreter rejects is given to `python`, which may be newer. If that
    rejects it too, raise UnreadableError; or, unless `strict`, return a Source with an empty tree.
    """
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        text = data.decode(encoding)
    except (SyntaxError, UnicodeError):
        message = f"{short_path(path)}: Python cannot read it; save it as UTF-8"
        raise UnreadableError(message) from None

    tree: ast.Module | None
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
    except (SyntaxError, ValueError, RecursionError) as error:
        tree = _parse_with(python, text)
        if tree is None and strict:
            line = getattr(error, "lineno", None) or 1
            cause = getattr(error, "msg", error)
            raise UnreadableError(f"{short_path(path)}:{line}: {cause}") from None
    if tree is None:
        tree = ast.Module(body=[], type_ignores=[])
    lines = list(io.StringIO(text, newline=""))
    return Source(path, lines, tree, encoding)


def lines_of(node: Any) -> range:
    """Return the numbers of the lines that a node covers, with its decorators."""
    decorators = getattr(node, "decorator_list", [])
    first = min(part.lineno for part in [node, *decorators])
    return range(first, node.end_lineno + 1)


def _parse_with(python: str, text: str) -> ast.Module | None:
    """Have another interpreter parse the text. Return None if it cannot."""
    done = subprocess.run([python, "-Ic", DUMP_TREE], input=text.encode(), capture_output=True)
    if done.returncode != 0:
        return None
    return _rebuild_tree(marshal.loads(done.stdout))


def _rebuild_tree(dumped: Any) -> Any:
    """Turn the output of DUMP_TREE back into nodes. A class that we lack is made up."""
    if isinstance(dumped, list):
        return [_rebuild_tree(item) for item in dumped]
    if not isinstance(dumped, tuple):
        return dumped
    class_name, fields = dumped
    node_class: Any = getattr(ast, class_name, None) or type(class_name, (ast.AST,), {})
    node = node_class.__new__(node_class)
    node._fields = tuple(fields)
    for field, value in fields.items():
        vars(node)[field] = _rebuild_tree(value)
    return node
