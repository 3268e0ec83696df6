"""The templates that a script can import, and what each of their global names stands for."""

import ast
import builtins
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import unknown
from dsukit.paste.scopes import bindings, declared_global, global_mentions
from dsukit.paste.source import Source, parse
from dsukit.problems import workspace

Import = ast.Import | ast.ImportFrom
KIT: tuple[str, ...] = "templates", "dsukit.templates"


class Symbol(NamedTuple):
    """One value, under the name that it would like to have."""

    origin: str  # the template that defines it, or else an import, such as `from math import inf`
    name: str


@dataclass(eq=False)
class Template:
    name: str
    source: Source
    symbols: dict[str, Symbol]  # by the names that its text uses
    needs: list["Template"]

    @property
    def exports(self) -> dict[str, Symbol]:
        unbound = "from builtins ", "from __future__ "
        return {name: s for name, s in self.symbols.items() if not s.origin.startswith(unbound)}


class Library:
    def __init__(self, script: Path | None = None) -> None:
        self.folders = [root / "templates" for root in workspace.template_roots(script)]
        self.paths = workspace.templates(script)
        self.loaded: dict[str, Template] = {}
        self.loading: list[str] = []

    def template(self, name: str) -> Template:
        if name not in self.paths:
            raise unknown("template", name, self.paths)
        if name not in self.loaded:
            self.loading.append(name)
            self.loaded[name] = self._read(name)
            self.loading.pop()
        return self.loaded[name]

    def imports_of(self, source: Source) -> dict[ast.ImportFrom, Template]:
        """Find each `from templates.NAME import ...` that has its unindented lines to itself."""
        found, packages = {}, KIT + (".",) * (source.path in self.paths.values())
        for node in source.tree.body:
            if not isinstance(node, ast.ImportFrom) or not source.is_alone(node):
                continue
            package, _, name = ("." * (2 * node.level) + (node.module or "")).rpartition(".")
            if package not in packages or any((folder / name).is_dir() for folder in self.folders):
                continue
            if name in self.loading:
                raise source.error(node.lineno, f"templates import each other: {self.loading}")
            if name not in self.paths:
                raise source.error(node.lineno, unknown("template", name, self.paths))
            found[node] = template = self.template(name)
            for wrong in {alias.name for alias in node.names} - {"*", *template.exports}:
                raise source.error(node.lineno, unknown("name", wrong, template.exports))
        return found

    def _read(self, name: str) -> Template:
        source = parse(self.paths[name], self.paths[name].read_bytes())
        imports, body = self.imports_of(source), source.tree.body
        used = [n.id for n in global_mentions(body) if n.id in vars(builtins) and "__" not in n.id]
        symbols = {own: Symbol(f"from builtins import {own}", own) for own in used}
        for node in body:
            if isinstance(node, ast.ImportFrom) and node in imports:
                symbols |= brought(imports[node], node)
            elif isinstance(node, Import):
                symbols |= {symbol.name: symbol for symbol in library_symbols(node)}
            elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
                for own in sorted({own for own, _ in bindings([node])} | declared_global([node])):
                    symbols[own] = Symbol("" if own == "TYPE_CHECKING" else name, own)  # shared
        return Template(name, source, symbols, list(dict.fromkeys(imports.values())))


def brought(template: Template, node: ast.ImportFrom) -> dict[str, Symbol]:
    """Return what an import from a template binds."""
    if node.names[0].name == "*":
        return {name: symbol for name, symbol in template.exports.items() if name[0] != "_"}
    return {alias.asname or alias.name: template.exports[alias.name] for alias in node.names}


def library_symbols(node: Import) -> list[Symbol]:
    """Return what any other import binds. The name of a star is a star."""
    start = f"from {node.module} " if isinstance(node, ast.ImportFrom) else ""
    return [Symbol(f"{start}import {alias.name}", name) for name, alias in bindings(node.names)]
