"""Decides which lines of a script go, and where each new copy stands."""

import ast
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from dsukit.paste.library import Template
from dsukit.paste.names import Names
from dsukit.paste.plan import Plan
from dsukit.paste.scopes import Definition, Import, bindings, defined_names, names_used_at_once
from dsukit.paste.script import OldCopy, Script
from dsukit.paste.source import Source, lines_of
from dsukit.paste.symbols import FromTemplate, Symbol


class Replacement(NamedTuple):
    """Lines of the script that go, and the text, often empty, that stands in their place."""

    lines: range
    text: str


class Request(NamedTuple):
    """A template that must be there before a line of the script runs."""

    line: int
    template: Template


@dataclass(frozen=True)
class Placement:
    """The edits to a script, by its old line numbers. One past its last line means its end."""

    code_start: int  # The first line after the docstring and any import from `__future__`.
    replacements: tuple[Replacement, ...]
    copies: Mapping[int, Sequence[Template]]  # The new copies that go above each line, in order.
    first_request: int  # The first line at which any template is wanted, or 0 if none is.


def place_copies(plan: Plan) -> Placement:
    """Replace the imports of templates, and the old copies that are not kept, with new copies."""
    script = plan.script
    code_start = _code_start(script)
    replacements = []
    requests = [Request(code_start, template) for template in plan.early]

    for each in script.imports:
        statement = each.statement
        assignments = _assignments(each.symbols, plan.names)
        comment = _comment_after(statement, script.source)
        replacements.append(Replacement(lines_of(statement), comment + assignments))
        line = statement.lineno if assignments else _line_for_new_copy(plan, statement.lineno)
        requests.append(Request(line, each.template))

    for copy in script.copies:
        if copy not in plan.kept:
            assignments = _assignments(_symbols_that_user_rebinds(script, copy), plan.names)
            lines = range(copy.marked.first, copy.marked.last + 1)
            replacements.append(Replacement(lines, assignments))
            requests.append(Request(copy.marked.first, copy.template))

    requests.sort(key=lambda request: request.line)
    first_request = requests[0].line if requests else 0
    return Placement(code_start, tuple(replacements), _order_copies(plan, requests), first_request)


def _code_start(script: Script) -> int:
    """Return the line where the code starts: below the docstring and any `__future__` import."""
    starts = [len(script.source.lines) + 1]
    starts += [copy.marked.first for copy in script.copies]
    for statement in script.source.statements_after_docstring:
        is_future = isinstance(statement, ast.ImportFrom) and statement.module == "__future__"
        if not is_future:
            starts.append(lines_of(statement).start)
    return min(starts)


def _assignments(symbols: Mapping[str, Symbol], names: Names) -> str:
    """Return lines such as `DSU = kit_DSU`, for the values that a copy calls by another name."""
    return "".join(
        f"{name} = {names[symbol]}\n" for name, symbol in symbols.items() if name != names[symbol]
    )


def _comment_after(statement: ast.stmt, source: Source) -> str:
    """Return the comment at the end of a statement's last line, as a line of its own, or ""."""
    last_line = source.lines[lines_of(statement)[-1] - 1]
    rest = last_line.encode()[statement.end_col_offset :].decode()
    if "#" not in rest:
        return ""
    return rest[rest.index("#") :].rstrip() + "\n"


def _symbols_that_user_rebinds(script: Script, copy: OldCopy) -> dict[str, Symbol]:
    """Return the names that both an old copy and the user's code bind.

    The new copy gives these names up. But the script may read our value before it binds its own, as
    in `kruskal = kruskal(...)`, so the old name must still get our value first.
    """
    shared = defined_names(copy.statements) & script.user_origins.keys()
    return {name: symbol for name, symbol in copy.template.exports.items() if name in shared}


def _line_for_new_copy(plan: Plan, import_line: int) -> int:
    """Return the line for the copy that replaces an import.

    It joins the old copies further down, so that the user's code stays on top, unless the code in
    between might need it.
    """
    script = plan.script
    if not script.copies:
        return import_line
    first_copy_line = script.copies[0].marked.first
    if first_copy_line < import_line:
        return import_line

    # Code might need the copy if it uses a template's name, or calls a function of the user's.
    exported = {name for template in plan.templates for name in template.exports}
    risky_names = exported - script.user_origins.keys()
    for name, node in bindings(script.user_code):
        if isinstance(node, Definition):
            risky_names.add(name)
    between = [node for node in script.user_code if import_line < node.lineno < first_copy_line]
    if names_used_at_once(between) & risky_names:
        return import_line
    return first_copy_line


def _order_copies(plan: Plan, requests: Sequence[Request]) -> dict[int, list[Template]]:
    """Give each template one place, at its first request or above a template that needs it."""
    copies: dict[int, list[Template]] = defaultdict(list)
    placed = {copy.template for copy in plan.kept}

    def place(template: Template, line: int, arriving_in_time: set[Template]) -> None:
        if template in placed:
            return
        placed.add(template)
        for need in template.needs:
            # A need that has a request of its own stays there, so that old copies keep their order.
            if need not in arriving_in_time or _is_needed_on_loading(need, template):
                place(need, line, arriving_in_time)
        copies[line].append(template)

    for line, template in requests:
        if template in plan.early:
            place(template, line, arriving_in_time=set())
        else:
            place(template, line, _requested_before_user_code_runs(plan.script, requests, line))
    return dict(copies)


def _requested_before_user_code_runs(
    script: Script, requests: Sequence[Request], start: int
) -> set[Template]:
    """Return the templates that are requested from line `start` to the user's next statement.

    The user's imports do not count as statements here.
    """
    later_lines = [
        statement.lineno
        for statement in script.user_code
        if statement.lineno >= start and not isinstance(statement, Import)
    ]
    end = min(later_lines, default=len(script.source.lines) + 1)
    return {request.template for request in requests if start <= request.line <= end}


def _is_needed_on_loading(need: Template, template: Template) -> bool:
    """Tell whether `template` uses a value of `need` at once, as it does a base class."""
    used = names_used_at_once(template.source.tree.body)
    origins = {symbol.origin for name, symbol in template.symbols.items() if name in used}
    return FromTemplate(need.name) in origins
