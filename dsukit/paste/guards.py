"""Tells whether a file can do without an import, from the `try` statement around it.

The usual case is a debugging aid that is meant to run only at home:

    try:
        from debug import show
    except ImportError:
        def show(*values): pass

A module that is carried needlessly costs time, but one that is wrongly left out breaks the paste.
So whatever is in doubt has no stand-in.
"""

import ast
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from dsukit.paste.imports import names_imported_by
from dsukit.paste.scopes import (
    Code,
    Import,
    defined_names,
    is_main_guard,
    last_name,
    name_bound_by,
    unbound_names,
    walk_scope,
)
from dsukit.paste.source import lines_of

IMPORT_ERRORS = frozenset({"ImportError", "ModuleNotFoundError"})
BROAD_ERRORS = frozenset({"Exception", "BaseException"})
EXIT_FUNCTIONS = frozenset({"exit", "quit", "_exit", "abort"})
PRINT_FUNCTIONS = frozenset({"print", "print_exc", "write"})

Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda


class Need(Enum):
    """How much a file needs one of its imports."""

    ALWAYS = auto()  # The file fails without the module, as soon as it runs.
    WHEN_CALLED = auto()  # A function of the file fails without it.
    PERHAPS = auto()  # The import may not be reached, or its failure may be handled.
    HAS_STAND_IN = auto()  # The file is written to work without it.


@dataclass(frozen=True)
class Guard:
    """A `try` statement, or a `with suppress(...)`, that catches the failure of an import."""

    statement: ast.stmt
    body: Sequence[ast.stmt]  # What runs if the imports succeed, with any `else` clause.
    handler: Sequence[ast.stmt]  # What runs if one fails.
    names_import_error: bool  # It does not merely catch every exception.


class Guards:
    """Answers questions about the imports of one file."""

    def __init__(self, tree: ast.Module) -> None:
        self._tree = tree
        self._parents = {
            child: parent for parent in ast.walk(tree) for child in ast.iter_child_nodes(parent)
        }

    def need_of(self, node: ast.AST) -> Need:
        """Return how much the file needs the import `node`."""
        guard = self._guard_of(node)
        if guard is not None and not _gives_up(guard.handler):
            return Need.HAS_STAND_IN if self._has_stand_in(guard) else Need.PERHAPS

        need = Need.ALWAYS
        for ancestor in self._ancestors(node):
            is_branch = isinstance(ancestor, ast.If | ast.IfExp | ast.Match | ast.ExceptHandler)
            if is_branch and not is_main_guard(ancestor):
                return Need.PERHAPS
            if isinstance(ancestor, Function) or is_main_guard(ancestor):
                need = Need.WHEN_CALLED
        return need

    def _ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        """Yield the nodes around a node, from the inside out."""
        while node in self._parents:
            node = self._parents[node]
            yield node

    def _guard_of(self, node: ast.AST) -> Guard | None:
        """Return the innermost guard that would catch an ImportError from a node."""
        child = node
        for parent in self._ancestors(node):
            if isinstance(parent, Function):
                return None  # A `try` around a definition does not cover the calls.
            if isinstance(parent, ast.Try | ast.With) and child in parent.body:
                guard = _as_guard(parent)
                if guard is not None:
                    return guard
            child = parent
        return None

    def _has_stand_in(self, guard: Guard) -> bool:
        """Tell whether the file is written to work when the imports in a guard fail."""
        if any(names_imported_by(node) for node in walk_scope(guard.handler)):
            return False  # It tries another import.
        from_handler = defined_names(guard.handler)
        if not from_handler and _calls_any(guard.handler, PRINT_FUNCTIONS):
            return False  # It only reports the failure.

        imported = _names_from_other_modules(guard.body)
        is_about_imports = (
            guard.names_import_error
            or not imported.isdisjoint(from_handler)
            or all(_is_import_or_flag(statement) for statement in guard.body)
        )
        if not is_about_imports:
            return False  # It may be there for the end of the input, around the whole solution.

        stand_ins = from_handler | self._names_defined_before(guard)
        if defined_names(guard.body) & stand_ins:
            return True  # A name such as LOCAL has a value either way, and tells what happened.
        if "*" in imported and not from_handler and unbound_names(self._tree.body):
            return False
        still_needed = imported & self._names_read_outside(guard)
        return still_needed.issubset(stand_ins)

    def _names_defined_before(self, guard: Guard) -> set[str]:
        """Return the names that are defined above a guard, in its own block or one around it."""
        names: set[str] = set()
        for ancestor in self._ancestors(guard.statement):
            for child in ast.iter_child_nodes(ancestor):
                if isinstance(child, ast.stmt) and lines_of(child).stop <= guard.statement.lineno:
                    names |= defined_names([child])
        return names

    def _names_read_outside(self, guard: Guard) -> set[str]:
        inside = {node for statement in guard.body for node in ast.walk(statement)}
        return {
            node.id
            for node in ast.walk(self._tree)
            if isinstance(node, ast.Name) and node not in inside
        }


def _as_guard(statement: ast.Try | ast.With) -> Guard | None:
    """Describe a statement as a guard, or return None if an ImportError passes through it."""
    if isinstance(statement, ast.Try):
        for handler in statement.handlers:
            caught = _exception_names(handler.type)
            if caught & (IMPORT_ERRORS | BROAD_ERRORS):
                body = statement.body + statement.orelse
                return Guard(statement, body, handler.body, bool(caught & IMPORT_ERRORS))
        return None
    for item in statement.items:
        call = item.context_expr
        if isinstance(call, ast.Call) and last_name(call.func) == "suppress":
            caught = {last_name(argument) for argument in call.args}
            if caught & (IMPORT_ERRORS | BROAD_ERRORS):
                return Guard(statement, statement.body, [], bool(caught & IMPORT_ERRORS))
    return None


def _exception_names(caught: ast.expr | None) -> set[str | None]:
    """Return the names of the classes that follow the word `except`."""
    if caught is None:
        return {"BaseException"}
    if isinstance(caught, ast.Tuple):
        return {last_name(element) for element in caught.elts}
    return {last_name(caught)}


def _gives_up(handler: Code) -> bool:
    """Tell whether a handler may raise an exception or end the program."""
    raises = any(isinstance(node, ast.Raise | ast.Assert) for node in walk_scope(handler))
    return raises or _calls_any(handler, EXIT_FUNCTIONS)


def _calls_any(code: Code, functions: frozenset[str]) -> bool:
    calls = [node for node in walk_scope(code) if isinstance(node, ast.Call)]
    return any(last_name(call.func) in functions for call in calls)


def _is_import_or_flag(statement: ast.stmt) -> bool:
    """Tell whether a statement is an import, or assigns a constant, as `LOCAL = True` does."""
    if isinstance(statement, ast.Assign):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, Import)


def _names_from_other_modules(code: Code) -> set[str]:
    """Return the names that the code imports from outside the standard library. A star is `*`."""
    names = set()
    for node in walk_scope(code):
        if isinstance(node, Import):
            for alias, imported in zip(node.names, names_imported_by(node)):
                if imported.name.partition(".")[0] not in sys.stdlib_module_names:
                    names.add(name_bound_by(alias))
    return names
