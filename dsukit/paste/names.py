"""Fits templates into a script's namespace. The script keeps its names; ours get a prefix."""

import ast
import builtins
import importlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence

from dsukit.paste.library import Import, Symbol, Template, library_symbols
from dsukit.paste.scopes import DEFINITION, declared_global, defined, global_mentions, walk_scope

PREFIX, OWN = "kit_", "the script"


def holders(code: Sequence[ast.AST], imported: Iterable[tuple[str, Symbol]] = ()) -> dict[str, str]:
    """Map each global that code binds to its origin, which is OWN unless it is only imported."""
    origins = defaultdict(set)
    for node in walk_scope(code):
        if isinstance(node, Import):
            for origin, name in library_symbols(node):
                for own in _starred(origin.split()[1]) if name == "*" else [name]:
                    origins[own].add(origin.replace("*", own))
    for name, symbol in imported:
        origins[name].add(symbol.origin if name == symbol.name else OWN)
    found = {name: own.pop() if len(own) == 1 else OWN for name, own in origins.items()}
    return found | dict.fromkeys(defined(code) | declared_global(code), OWN)


def allot(templates: Iterable[Template], held: dict[str, str]) -> dict[Symbol, str]:
    """Give each symbol its name in the script. Two share one only if they are the same value."""
    final: dict[Symbol, str] = {}
    held = dict(held)
    for symbol in dict.fromkeys(s for template in templates for s in template.symbols.values()):
        name = symbol.name
        while name != "*" and held.setdefault(name, symbol.origin) != symbol.origin:
            name = PREFIX + name
        final[symbol] = name
    return final


def needed_imports(final: dict[Symbol, str], templates: Iterable[Template]) -> set[str]:
    """Return an import, of one name, for each thing that the copies take from elsewhere."""
    found = set()
    for symbol in {symbol for template in templates for symbol in template.symbols.values()}:
        origin, name = symbol.origin, final[symbol]
        if " " not in origin and name != symbol.name and symbol.name in vars(builtins):
            origin = f"from builtins import {symbol.name}"  # as for `input = wrap(input)`
        if " " in origin and origin != f"from builtins import {name}":
            found.add(import_of(origin, name))
    return found


def import_of(origin: str, name: str) -> str:
    return origin if origin.split()[-1].partition(".")[0] == name else f"{origin} as {name}"


def renamed_lines(template: Template, final: dict[Symbol, str]) -> list[str]:
    new = {old: final[s] for old, s in template.symbols.items() if final[s] != old}
    lines, body = [line.encode() for line in template.source.lines], template.source.tree.body
    spots = [(n.lineno, n.col_offset, n.id) for n in global_mentions(body)]
    spots += [
        (n.lineno, n.col_offset, n.name) for n in walk_scope(body) if isinstance(n, DEFINITION)
    ]
    statements = [n for n in ast.walk(template.source.tree) if isinstance(n, ast.Global)]
    spots += [(n.lineno, n.col_offset, name) for n in statements for name in n.names]
    for number, column, old in sorted((spot for spot in spots if spot[2] in new), reverse=True):
        line, word = lines[number - 1], rb"\b%s\b" % old.encode()
        lines[number - 1] = line[:column] + re.sub(word, new[old].encode(), line[column:], count=1)
    return [line.decode() for line in lines]


def _starred(module: str) -> list[str]:
    """Return what `from module import *` brings, for the libraries that are safe to load."""
    top = module.partition(".")[0]
    if top in ("antigravity", "this") or top not in {*sys.stdlib_module_names, "numpy"}:
        return []
    try:
        loaded = importlib.import_module(module)
    except ImportError:
        return []
    return list(getattr(loaded, "__all__", [n for n in vars(loaded) if not n.startswith("_")]))
