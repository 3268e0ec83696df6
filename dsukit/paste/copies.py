"""Writes out a script with its new marked copies, and the imports that they need."""

import ast
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dsukit.paste.library import Template
from dsukit.paste.markers import END_MARKER_START, begin_marker, end_marker
from dsukit.paste.names import Names, renamed_lines
from dsukit.paste.placement import Placement
from dsukit.paste.plan import Plan
from dsukit.paste.scopes import BUILTIN_NAMES, Import
from dsukit.paste.source import Line, Source, lines_of
from dsukit.paste.symbols import FromImport, Symbol, builtin, imported_symbols

TWO_BLANK_LINES = "\n\n"


class ImportText(NamedTuple):
    """The import statements that must be added to a script."""

    future: str  # Those from `__future__`, which must come before any other code.
    ordinary: str


def write_copies(plan: Plan, placement: Placement, preamble: Sequence[Line] = ()) -> list[Line]:
    """Return the new text of a script. The `preamble` goes above all its code."""
    source = plan.script.source

    # What stands in the output for each line of the script. An extra, empty line marks the end.
    output: dict[int, list[Line]] = {}
    for number, text in enumerate([*source.lines, ""], start=1):
        output[number] = [Line(text, source.path, number)]

    for lines, text in placement.replacements:
        for number in lines:
            output[number] = []
        output[lines[-1]] = [source.new_line(text, lines[-1])]

    previous_text = ""
    for number in output:
        if number in placement.copies:
            block = _block_of_copies(plan, placement.copies[number])
            if previous_text.startswith(END_MARKER_START):
                block.insert(0, source.new_line(TWO_BLANK_LINES))
            output[number] = block + output[number]
        for line in output[number]:
            if line.text:
                previous_text = line.text

    imports = _import_text(_missing_imports(plan, placement))
    top = [source.new_line(imports.future), *preamble]
    if imports.ordinary:
        last_import_line = _end_of_leading_imports(plan, placement)
        if last_import_line is None:
            top.append(source.new_line(imports.ordinary + TWO_BLANK_LINES))
        else:
            output[last_import_line].append(source.new_line(imports.ordinary))
    output[placement.code_start] = top + output[placement.code_start]

    return [line for lines_here in output.values() for line in lines_here]


def _block_of_copies(plan: Plan, templates: Iterable[Template]) -> list[Line]:
    """Return marked copies of the templates, with blank lines between them."""
    source = plan.script.source
    block: list[Line] = []
    for template in templates:
        if block:
            block.append(source.new_line(TWO_BLANK_LINES))
        body = _body_of_copy(template, plan.names, source)
        body_text = "".join(line.text for line in body)
        block.append(source.new_line(begin_marker(template.name)))
        block.extend(body)
        block.append(source.new_line(TWO_BLANK_LINES))
        block.append(source.new_line(end_marker(template.name, body_text)))
    return block


def _body_of_copy(template: Template, names: Names, script: Source) -> list[Line]:
    """Return a template without its imports, and with its docstring as a comment."""
    source = template.source
    docstring = ast.get_docstring(source.tree) or ""
    body = [script.new_line(f"# {text}".rstrip() + "\n") for text in docstring.splitlines()]

    dropped: set[int] = set()
    if docstring:
        dropped.update(lines_of(source.tree.body[0]))
    for statement in source.tree.body:
        if isinstance(statement, Import):
            dropped.update(lines_of(statement))

    code = [
        Line(text.rstrip("\r\n") + script.newline, source.path, number)
        for number, text in enumerate(renamed_lines(template, names), start=1)
        if number not in dropped
    ]
    while code and code[0].text.isspace():
        del code[0]
    while code and code[-1].text.isspace():
        del code[-1]
    return body + code


def _missing_imports(plan: Plan, placement: Placement) -> set[Symbol]:
    """Return what the new copies must import, less what the script imports above them.

    Each symbol has the name that it is to be imported as.
    """
    needed = set()
    for templates in placement.copies.values():
        for template in templates:
            needed |= _imports_needed_by(template, plan.names)
    for statement in _user_code_above_copies(plan, placement):
        if isinstance(statement, Import):
            needed -= set(imported_symbols(statement))
    return needed


def _imports_needed_by(template: Template, names: Names) -> set[Symbol]:
    """Return what a copy takes from ordinary modules, each under its name in the script."""
    needed = set()
    for symbol in template.symbols.values():
        name = names[symbol]
        if isinstance(symbol.origin, FromImport):
            if symbol.origin != builtin(name):  # A built-in needs an import only once renamed.
                needed.add(Symbol(symbol.origin, name))
        elif name != symbol.name and symbol.name in BUILTIN_NAMES:
            # The template may read the built-in before it rebinds it: `input = wrap(input)`.
            needed.add(Symbol(builtin(symbol.name), name))
    return needed


def _import_text(symbols: Iterable[Symbol]) -> ImportText:
    """Write sorted imports: a line for each `import M`, then one `from M import` for each M."""
    clauses: dict[str | None, list[str]] = defaultdict(list)
    for symbol in symbols:
        assert isinstance(symbol.origin, FromImport)
        clauses[symbol.origin.module].append(symbol.origin.clause(symbol.name))

    future = ""
    for clause in sorted(clauses.pop("__future__", [])):
        future += f"from __future__ import {clause}\n\n"
    ordinary = ""
    for clause in sorted(clauses.pop(None, [])):
        ordinary += f"import {clause}\n"
    for module in sorted(clauses, key=str):
        ordinary += f"from {module} import {', '.join(sorted(clauses[module]))}\n"
    return ImportText(future, ordinary)


def _end_of_leading_imports(plan: Plan, placement: Placement) -> int | None:
    """Return the last line of the imports that open the script, if more can be added after it."""
    last_import = None
    for statement in _user_code_above_copies(plan, placement):
        if statement.lineno < placement.code_start:
            continue
        if not isinstance(statement, Import):
            break
        last_import = statement
    if last_import is None or not plan.script.source.is_alone(last_import):
        return None
    return lines_of(last_import)[-1]


def _user_code_above_copies(plan: Plan, placement: Placement) -> list[ast.stmt]:
    return [node for node in plan.script.user_code if node.lineno < placement.first_request]
