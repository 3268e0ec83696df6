"""A Python file as lines and a syntax tree, with what is needed to write it back unchanged."""

import ast
import io
import marshal
import subprocess
import sys
import tokenize
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import short_path

# Run by an interpreter that knows newer syntax than ours: the tree as plain values.
DESCRIBE = """
import ast, marshal, sys
def plain(x):
    if isinstance(x, ast.AST):
        return type(x).__name__, {key: plain(value) for key, value in vars(x).items()}
    return list(map(plain, x)) if isinstance(x, list) else x
sys.stdout.buffer.write(marshal.dumps(plain(ast.parse(sys.stdin.buffer.read().decode())), 2))
"""


class UnreadableError(UserError):
    """A file whose syntax or markers we cannot follow. Python may run it all the same."""


class Line(NamedTuple):
    text: str  # with its end; several lines, or none, may have one origin
    path: Path
    number: int


@dataclass(frozen=True)
class Source:
    path: Path
    lines: list[str]  # with their own line ends
    tree: ast.Module
    encoding: str

    @property
    def newline(self) -> str:
        return "\r\n" if self.lines and self.lines[0].endswith("\r\n") else "\n"

    def new(self, text: str, number: int = 1) -> Line:
        return Line(text.replace("\n", self.newline), self.path, number)

    def encoded(self, lines: list[Line]) -> bytes:
        try:
            return "".join(line.text for line in lines).encode(self.encoding)
        except UnicodeError:
            raise self.error(1, f"its imports do not fit in {self.encoding}; use UTF-8") from None

    def place(self, line: int) -> str:
        return f"{short_path(self.path)}:{line}"

    def error(self, line: int, cause: object, kind: type[UserError] = UserError) -> UserError:
        return kind(f"{self.place(line)}: {cause}")

    def is_alone(self, node: ast.stmt) -> bool:
        """Is this a top-level statement that shares no line with another?"""
        own = lines_of(node)
        near = [s for s in self.tree.body if s.lineno < own.stop and own.start < lines_of(s).stop]
        return near == [node]

    def without_strings(self) -> list[bytes]:
        """Return the lines with each byte of a literal, line ends too, turned into a quote."""
        lines = [bytearray(line.encode()) for line in self.lines]
        waiting: list[Any] = [self.tree]
        for node in waiting:
            if type(node).__name__ not in ("Constant", "JoinedStr", "TemplateStr"):
                waiting += ast.iter_child_nodes(node)
                continue
            for number in lines_of(node):
                line = lines[number - 1]
                start = node.col_offset if number == node.lineno else 0
                end = node.end_col_offset if number == node.end_lineno else len(line)
                line[start:end] = b'"' * (end - start)
        return list(map(bytes, lines))


def parse(path: Path, data: bytes, python: str = sys.executable, strict: bool = True) -> Source:
    """Unless strict, a file with a syntax error has an empty tree."""
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        text = data.decode(encoding)
    except (SyntaxError, UnicodeError):
        raise UnreadableError(
            f"{short_path(path)}: Python cannot read it; save it as UTF-8"
        ) from None
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
    except (SyntaxError, ValueError, RecursionError) as error:
        done = subprocess.run([python, "-Ic", DESCRIBE], input=text.encode(), capture_output=True)
        if done.returncode and strict:
            line, cause = getattr(error, "lineno", None) or 1, getattr(error, "msg", error)
            raise UnreadableError(f"{short_path(path)}:{line}: {cause}") from None
        tree = ast.Module([], []) if done.returncode else _node(marshal.loads(done.stdout))
    return Source(path, list(io.StringIO(text, newline="")), tree, encoding)


def _node(plain: Any) -> Any:
    if not isinstance(plain, tuple):
        return list(map(_node, plain)) if isinstance(plain, list) else plain
    name, fields = plain
    kind: Any = getattr(ast, name, None) or type(name, (ast.AST,), {})
    node = kind.__new__(kind)
    vars(node).update({key: _node(value) for key, value in fields.items()}, _fields=tuple(fields))
    return node


def lines_of(node: Any) -> range:
    first = min(part.lineno for part in (node, *getattr(node, "decorator_list", ())))
    return range(first, node.end_lineno + 1)
