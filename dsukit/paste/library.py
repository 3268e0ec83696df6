"""Reads the templates that a script can import, and what each of their global names stands for."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import unknown_name_error
from dsukit.paste.scopes import (
    BUILTIN_NAMES,
    Import,
    bound_names,
    global_mentions,
    is_star_import,
    names_declared_global,
)
from dsukit.paste.source import Source, parse
from dsukit.paste.symbols import FromImport, FromTemplate, Owner, Symbol, builtin, imported_symbols
from dsukit.problems import workspace
from dsukit.reference.lookup import unknown_template_error

TEMPLATE_PACKAGES = ("templates", "dsukit.templates")


@dataclass(frozen=True, eq=False)
class Template:
    """One file of `templates/`. A Library reads each once, so they are compared by identity."""

    name: str
    source: Source
    symbols: Mapping[str, Symbol]  # Each global name in its text, with the built-in ones it uses.
    needs: tuple["Template", ...]  # The templates that it imports.

    @property
    def exports(self) -> dict[str, Symbol]:
        """The names that can be imported from it."""
        exports = {}
        for name, symbol in self.symbols.items():
            origin = symbol.origin
            if isinstance(origin, FromImport) and origin.module in ("builtins", "__future__"):
                continue
            exports[name] = symbol
        return exports

    def symbols_bound_by(self, statement: ast.ImportFrom) -> dict[str, Symbol]:
        """Return the names that an import from this template binds, and the value of each."""
        exports = self.exports
        if is_star_import(statement):
            return {name: symbol for name, symbol in exports.items() if not name.startswith("_")}
        return {alias.asname or alias.name: exports[alias.name] for alias in statement.names}


TemplateImports = Mapping[ast.ImportFrom, Template]


class Library:
    """The templates that serve a script: the user's, then the kit's. Each is read on first use."""

    def __init__(self, script: Path | None = None) -> None:
        self.folders = [root / "templates" for root in workspace.template_roots(script)]
        self.paths = workspace.templates(script)
        self._cache: dict[str, Template] = {}
        self._being_read: list[str] = []  # Each of these imports the next.

    def template(self, name: str) -> Template:
        """Return the template of this name. Raise UserError if there is none."""
        if name not in self.paths:
            raise unknown_template_error(name, self.paths)
        if name not in self._cache:
            self._being_read.append(name)
            self._cache[name] = self._read(name)
            self._being_read.pop()
        return self._cache[name]

    def template_imports(self, source: Source) -> TemplateImports:
        """Find the imports that a copy can replace, and check the names in them.

        Such an import is `from templates.NAME import ...`, unindented and on lines of its own.
        """
        imports = {}
        for statement in source.tree.body:
            if not isinstance(statement, ast.ImportFrom) or not source.is_alone(statement):
                continue
            name = self._template_named_by(statement, source)
            if name is None:
                continue
            line = statement.lineno
            if name in self._being_read:
                raise source.error(line, f"templates import each other: {self._being_read}")
            if name not in self.paths:
                raise source.error(line, unknown_template_error(name, self.paths))
            template = self.template(name)
            for alias in statement.names:
                if alias.name != "*" and alias.name not in template.exports:
                    advice = f"`dsukit doc {name}` shows what that template has."
                    error = unknown_name_error("name", alias.name, template.exports, advice)
                    raise source.error(line, error)
            imports[statement] = template
        return imports

    def _template_named_by(self, statement: ast.ImportFrom, source: Source) -> str | None:
        """Return the name of the template that a statement imports from, or None."""
        package, _, name = (statement.module or "").rpartition(".")
        if statement.level == 0:
            is_in_templates = package in TEMPLATE_PACKAGES
        else:  # One template imports another as `from .dsu import DSU`.
            is_sibling = statement.level == 1 and not package
            is_in_templates = is_sibling and source.path in self.paths.values()
        if not is_in_templates:
            return None
        is_subpackage = any((folder / name).is_dir() for folder in self.folders)
        return None if is_subpackage else name

    def _read(self, name: str) -> Template:
        path = self.paths[name]
        source = parse(path, path.read_bytes())
        imports = self.template_imports(source)

        # The built-in names count, as the script may have given one of them another meaning.
        symbols = {}
        for mention in global_mentions(source.tree.body):
            if mention.id in BUILTIN_NAMES and "__" not in mention.id:
                symbols[mention.id] = Symbol(builtin(mention.id), mention.id)

        for statement in source.tree.body:
            if isinstance(statement, ast.ImportFrom) and statement in imports:
                symbols |= imports[statement].symbols_bound_by(statement)
            elif isinstance(statement, Import):
                symbols |= {symbol.name: symbol for symbol in imported_symbols(statement)}
            elif not _is_only_for_type_checkers(statement):
                symbols |= _symbols_defined_by(statement, name)

        needs = tuple(dict.fromkeys(imports.values()))
        return Template(name, source, symbols, needs)


def _is_only_for_type_checkers(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and ast.unparse(statement.test) == "TYPE_CHECKING"


def _symbols_defined_by(statement: ast.stmt, template: str) -> dict[str, Symbol]:
    """Return the global names that one top-level statement of a template defines."""
    symbols = {}
    for name in sorted(bound_names([statement]) | names_declared_global([statement])):
        origin = Owner.ALL_TEMPLATES if name == "TYPE_CHECKING" else FromTemplate(template)
        symbols[name] = Symbol(origin, name)
    return symbols
