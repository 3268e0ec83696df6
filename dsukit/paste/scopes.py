"""Says which global names some code binds and uses."""

import ast
import builtins
from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

Definition = ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef
Import = ast.Import | ast.ImportFrom
Code = Sequence[ast.AST]

BUILTIN_NAMES = frozenset(vars(builtins))


class Binding(NamedTuple):
    """A name, and the node that assigns, deletes, defines or imports it."""

    name: str
    node: Any


def walk_scope(code: Code) -> Iterator[ast.AST]:
    """Yield the nodes that run in this scope: not those in the body of a function or class."""
    pending = deque(code)
    while pending:
        node = pending.popleft()
        yield node
        inner = _inner_scope(node)
        pending.extend(child for child in ast.iter_child_nodes(node) if child not in inner)


def bindings(code: Code) -> Iterator[Binding]:
    """Yield each binding of a name in this scope."""
    for node in walk_scope(code):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            yield Binding(node.id, node)
        elif isinstance(node, ast.alias):
            yield Binding(name_bound_by(node), node)
        elif isinstance(node, Definition | ast.ExceptHandler | ast.MatchAs | ast.MatchStar):
            yield Binding(node.name or "", node)


def name_bound_by(alias: ast.alias) -> str:
    """Return the name that one part of an import binds: `import os.path` binds `os`."""
    return alias.asname or alias.name.partition(".")[0]


def bound_names(code: Code) -> set[str]:
    """Return the names that are bound in this scope, in any way."""
    return {binding.name for binding in bindings(code)}


def defined_names(code: Code) -> set[str]:
    """Return the names that are bound in this scope by something other than an import."""
    return {name for name, node in bindings(code) if not isinstance(node, ast.alias)}


def names_declared_global(code: Code) -> set[str]:
    """Return the names in `global` statements, at any depth."""
    names: set[str] = set()
    for statement in code:
        for node in ast.walk(statement):
            if isinstance(node, ast.Global):
                names.update(node.names)
    return names


def global_mentions(code: Code, local_names: frozenset[str] = frozenset()) -> Iterator[ast.Name]:
    """Yield each read or write of a global name, inside functions and classes too."""
    for node in walk_scope(code):
        if isinstance(node, ast.Name) and node.id not in local_names:
            yield node
        inner = _inner_scope(node)
        if inner:
            yield from global_mentions(inner, _local_names_inside(node, local_names))


def global_names(code: Code) -> set[str]:
    """Return the global names that the code reads or writes."""
    return {mention.id for mention in global_mentions(code)}


def unbound_names(code: Code) -> set[str]:
    """Return the global names that the code uses, and that only a star import can supply."""
    supplied = bound_names(code) | names_declared_global(code) | BUILTIN_NAMES | {"__file__"}
    return global_names(code) - supplied


def names_used_at_once(code: Code) -> set[str]:
    """Return the names that are used as soon as the code runs, and not only in a later call.

    Annotations do not count. The body of a class does, and so does that of a lambda, which is often
    called at once, as a sort key is.
    """
    nodes = list(walk_scope(code))
    in_annotations: set[ast.AST] = set()
    for node in nodes:
        for field in ("annotation", "returns"):
            annotation = getattr(node, field, None)
            if annotation is not None:
                in_annotations.update(ast.walk(annotation))

    names = set()
    for node in nodes:
        if isinstance(node, ast.Name) and node not in in_annotations:
            names.add(node.id)
        elif isinstance(node, ast.ClassDef | ast.Lambda):
            names |= names_used_at_once(_inner_scope(node))
    return names


def last_name(node: ast.AST) -> str | None:
    """Return `exit` for both `exit` and `sys.exit`, and None for any other kind of node."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute):
        return node.attr
    return None


def is_star_import(node: ast.AST) -> bool:
    return isinstance(node, ast.ImportFrom) and node.names[0].name == "*"


def is_main_guard(node: ast.AST) -> bool:
    """Tell whether this is `if __name__ == "__main__":`, in any spelling."""
    return isinstance(node, ast.If) and "'__main__'" in ast.unparse(node.test)


def _inner_scope(node: ast.AST) -> Code:
    """Return the body of a function, lambda or class, and nothing for any other node."""
    if isinstance(node, ast.Lambda):
        return [node.body]
    if isinstance(node, Definition):
        return node.body
    return []


def _local_names_inside(node: Any, outer_names: frozenset[str]) -> frozenset[str]:
    """Return the names that are not global in the body of a function, lambda or class."""
    body = _inner_scope(node)
    names = set(outer_names)
    if not isinstance(node, ast.ClassDef):  # The names of a class hide nothing from its methods.
        names |= bound_names(body)
        names |= {part.arg for part in ast.walk(node.args) if isinstance(part, ast.arg)}
    for statement in walk_scope(body):
        if isinstance(statement, ast.Global):
            names -= set(statement.names)
    return frozenset(names)
