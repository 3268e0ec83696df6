"""Which global names some code binds and mentions."""

import ast
from collections.abc import Iterator, Sequence
from typing import Any

DEFINITION = ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef
Code = Sequence[ast.AST]


def walk_scope(code: Code) -> Iterator[ast.AST]:
    """Yield the nodes that run in this scope: not those in the body of a function or class."""
    waiting = list(code)
    for node in waiting:
        yield node
        body = _body(node)
        waiting += [child for child in ast.iter_child_nodes(node) if child not in body]


def bindings(code: Code) -> Iterator[tuple[str, Any]]:
    """Yield each name that is bound in this scope, and the node that binds it."""
    for node in walk_scope(code):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            yield node.id, node
        elif isinstance(node, ast.alias):
            yield node.asname or node.name.partition(".")[0], node
        elif isinstance(node, DEFINITION | ast.ExceptHandler | ast.MatchAs | ast.MatchStar):
            yield node.name or "", node


def global_mentions(code: Code, local: frozenset[str] = frozenset()) -> Iterator[ast.Name]:
    """Yield each use of a global name, in functions too."""
    for node in walk_scope(code):
        if isinstance(node, ast.Name) and node.id not in local:
            yield node
        if body := _body(node):
            own = set() if isinstance(node, ast.ClassDef) else {name for name, _ in bindings(body)}
            own |= {
                a.arg for a in ast.walk(getattr(node, "args", ast.Pass())) if isinstance(a, ast.arg)
            }
            declared = [n.names for n in walk_scope(body) if isinstance(n, ast.Global)]
            yield from global_mentions(body, (local | own).difference(*declared))


def declared_global(code: Code) -> set[str]:
    nodes = [node for top in code for node in ast.walk(top) if isinstance(node, ast.Global)]
    return {name for node in nodes for name in node.names}


def read_at_once(code: Code) -> set[str]:
    """Return the names that are read where the code stands, not only in a later call."""
    nodes = list(walk_scope(code))
    hints = [getattr(node, key, None) for node in nodes for key in ("annotation", "returns")]
    unread = {part for hint in hints if hint for part in ast.walk(hint)}
    names = {n.id for n in nodes if isinstance(n, ast.Name) and n not in unread}
    inner = [_body(node) for node in nodes if isinstance(node, ast.ClassDef | ast.Lambda)]
    return names.union(*map(read_at_once, inner))


def _body(node: ast.AST) -> Code:
    return (
        [node.body]
        if isinstance(node, ast.Lambda)
        else node.body
        if isinstance(node, DEFINITION)
        else ()
    )


def defined(code: Code) -> set[str]:
    return {name for name, node in bindings(code) if not isinstance(node, ast.alias)}
