"""Splits a script into its marked copies, its imports of templates, and the user's own code."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass

from dsukit.paste.library import Library, Template
from dsukit.paste.markers import Copy, find_copies
from dsukit.paste.scopes import bindings, defined_names, global_names, is_star_import
from dsukit.paste.source import Source
from dsukit.paste.symbols import FromTemplate, Origin, Owner, Symbol, origins_of_globals


@dataclass(frozen=True)
class OldCopy:
    """A copy that the script already holds."""

    marked: Copy
    template: Template  # This is today's version, which may differ from the copy.
    statements: tuple[ast.stmt, ...]


@dataclass(frozen=True)
class TemplateImport:
    """A `from templates.NAME import ...` that a copy will replace."""

    statement: ast.ImportFrom
    template: Template
    symbols: Mapping[str, Symbol]  # The names that the script gets from it.


@dataclass(frozen=True)
class Script:
    """A script's top-level statements, each in one of three groups."""

    source: Source
    copies: tuple[OldCopy, ...]
    imports: tuple[TemplateImport, ...]
    user_code: tuple[ast.stmt, ...]
    user_origins: Mapping[str, Origin]  # The origin of each global that the user's code binds.


def read_script(source: Source, library: Library) -> Script:
    """Sort the statements of a script. Raise UserError for a bad marker or template import."""
    body = source.tree.body
    copies = []
    for marked in find_copies(source, library.paths):
        statements = tuple(node for node in body if marked.first < node.lineno < marked.last)
        copies.append(OldCopy(marked, library.template(marked.name), statements))
    template_imports = library.template_imports(source)

    copied = {statement for copy in copies for statement in copy.statements}
    user_code = tuple(node for node in body if node not in copied and node not in template_imports)
    user_origins = origins_of_globals(user_code)
    used_names = global_names(user_code)

    imports = []
    for statement, template in template_imports.items():
        symbols = template.symbols_bound_by(statement)
        if is_star_import(statement):
            symbols = _wanted_from_star(symbols, template, used_names, user_origins)
        imports.append(TemplateImport(statement, template, symbols))
    return Script(source, tuple(copies), tuple(imports), user_code, user_origins)


def replaced_definitions(script: Script) -> list[str]:
    """Return a message for each definition of the user's that a copy below it replaces.

    We cannot rename our way out of this, as we cannot tell which of the two the script means.
    """
    place = script.source.place
    definitions = [
        binding
        for binding in bindings(script.user_code)
        if script.user_origins.get(binding.name) is Owner.SCRIPT
    ]
    messages = []
    for copy in script.copies:
        above = [binding for binding in definitions if binding.node.lineno < copy.marked.first]
        for statement in copy.statements:
            replaced = defined_names([statement]) - {"TYPE_CHECKING"}
            for name, node in above:
                if name in replaced:
                    messages.append(
                        f"{place(node.lineno)}: your `{name}` is replaced by that in the copy of"
                        f" {copy.marked.name} at {place(statement.lineno)}; rename yours"
                    )
    return messages


def _wanted_from_star(
    symbols: Mapping[str, Symbol],
    template: Template,
    used_names: set[str],
    user_origins: Mapping[str, Origin],
) -> dict[str, Symbol]:
    """Return those symbols of a star import that the script uses.

    A name that the template only imports itself does not displace one that the user binds.
    """
    wanted = {}
    for name, symbol in symbols.items():
        is_defined_by_template = symbol.origin == FromTemplate(template.name)
        if name in used_names and (is_defined_by_template or name not in user_origins):
            wanted[name] = symbol
    return wanted
