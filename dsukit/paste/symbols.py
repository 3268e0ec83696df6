"""Says what value a global name stands for.

A script and its copies share one namespace. Two of them may use the same name only if it has the
same origin in both, as when each has `from math import inf`.
"""

import ast
import importlib
import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto

from dsukit.paste.scopes import (
    Code,
    Import,
    defined_names,
    is_star_import,
    name_bound_by,
    names_declared_global,
    walk_scope,
)

# We import a module to learn what a star brings from it, so that must have no effect.
SAFE_TO_IMPORT = (sys.stdlib_module_names | {"numpy"}) - {"antigravity", "this"}


@dataclass(frozen=True)
class FromTemplate:
    """The origin of a value that a template defines."""

    template: str


@dataclass(frozen=True)
class FromImport:
    """The origin of an imported value: `from MODULE import NAME`, or else `import NAME`."""

    module: str | None
    name: str

    def clause(self, bound_as: str) -> str:
        """Return what must follow the word `import` to bind the value to the name `bound_as`."""
        if self.name.partition(".")[0] == bound_as:
            return self.name
        return f"{self.name} as {bound_as}"


class Owner(Enum):
    """The origins that need no details."""

    SCRIPT = auto()  # The user's own code defines the value.
    ALL_TEMPLATES = auto()  # Every template that defines it gives it the same value.


Origin = FromTemplate | FromImport | Owner


@dataclass(frozen=True)
class Symbol:
    """One value, and the name that it has unless that name is taken."""

    origin: Origin
    name: str


def builtin(name: str) -> FromImport:
    """Return the origin of one of Python's built-in names."""
    return FromImport("builtins", name)


def imported_symbols(statement: Import) -> list[Symbol]:
    """Return what an import of ordinary modules binds. A star gives one symbol, named `*`."""
    module = None
    if isinstance(statement, ast.ImportFrom):
        module = "." * statement.level + (statement.module or "")
    return [
        Symbol(FromImport(module, alias.name), name_bound_by(alias)) for alias in statement.names
    ]


def origins_of_globals(
    code: Code, from_templates: Iterable[Mapping[str, Symbol]] = ()
) -> dict[str, Origin]:
    """Return the origin of each global name that the user's code binds.

    `from_templates` holds what each of its imports of a template binds. A name keeps the origin of
    an import only if nothing else binds it. Every other name belongs to the script.
    """
    candidates: dict[str, set[Origin]] = defaultdict(set)
    for node in walk_scope(code):
        if isinstance(node, Import):
            for symbol in _imported_symbols_with_star_expanded(node):
                candidates[symbol.name].add(symbol.origin)
    for symbols in from_templates:
        for name, symbol in symbols.items():
            is_alias = name != symbol.name
            candidates[name].add(Owner.SCRIPT if is_alias else symbol.origin)
    for name in defined_names(code) | names_declared_global(code):
        candidates[name].add(Owner.SCRIPT)

    return {
        name: origins.pop() if len(origins) == 1 else Owner.SCRIPT
        for name, origins in candidates.items()
    }


def _imported_symbols_with_star_expanded(statement: Import) -> list[Symbol]:
    """Return what an import binds. A star from a module that we do not dare load binds nothing."""
    if not (isinstance(statement, ast.ImportFrom) and is_star_import(statement)):
        return imported_symbols(statement)
    module_name = statement.module or ""
    if statement.level > 0 or module_name.partition(".")[0] not in SAFE_TO_IMPORT:
        return []
    try:
        module = importlib.import_module(module_name)
    except ImportError:
        return []
    public_names = [name for name in vars(module) if not name.startswith("_")]
    names = getattr(module, "__all__", public_names)
    return [Symbol(FromImport(module_name, name), name) for name in names]
