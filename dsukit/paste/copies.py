"""Writes marked copies of templates into a script, in place of imports and of older copies."""

import ast
from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import takewhile

from dsukit.paste.library import Import, Template, library_symbols
from dsukit.paste.markers import Copy, markers
from dsukit.paste.names import PREFIX, import_of, needed_imports, renamed_lines
from dsukit.paste.plan import Plan
from dsukit.paste.scopes import DEFINITION, bindings, defined, read_at_once
from dsukit.paste.source import Line, lines_of

Slots = dict[int, list[Line]]  # what stands for each line of the script
Spots = list[tuple[int, Template]]  # the line at which a template is wanted


def with_copies(plan: Plan, kept: Collection[Copy] = (), top: Sequence[Line] = ()) -> list[Line]:
    """Return the new text. The `kept` copies stay as they are, and the `top` lines run first."""
    script, placed = plan.script, {plan.old[copy] for copy in kept}
    slots = {i: [Line(text, script.path, i)] for i, text in enumerate([*script.lines, ""], 1)}
    for copy in kept:  # the others must call its names as it does
        for name in defined(plan.inside[copy]):
            if symbol := plan.old[copy].symbols.get(name.removeprefix(PREFIX)):
                plan.final[symbol] = name
    spots = sorted(_cleared(plan, kept, slots), key=lambda spot: spot[0])
    blocks: Slots = defaultdict(list)
    new: list[Template] = []
    for line, wanted in spots:
        runs = [n.lineno for n in plan.code if n.lineno >= line and not isinstance(n, Import)]
        coming = {t for at, t in spots if line <= at <= min(runs, default=len(slots))}
        for template in _in_order(wanted, set() if wanted in plan.early else coming, placed):
            blocks[line] += [script.new("\n\n")] * bool(blocks[line]) + _copy(plan, template)
            new.append(template)
    previous = ""
    for number, slot in slots.items():
        if blocks[number]:
            slot[:0] = [script.new("\n\n")] * previous.startswith("# --- end ") + blocks[number]
        previous = next((line.text for line in reversed(slot) if line.text), previous)
    future, others = _imports(plan, new, spots[0][0] if spots else 0, slots)
    slots[_start(plan)][:0] = script.new(future), *top, script.new(others)
    return [line for slot in slots.values() for line in slot]


def _cleared(plan: Plan, kept: Collection[Copy], slots: Slots) -> Spots:
    """Take out the imports and the old copies. Where a name had to change, leave an assignment."""

    def replace(numbers: range, pairs: list, comment: str = "") -> bool:
        text = "".join(f"{n} = {plan.final[s]}\n" for n, s in pairs if n != plan.final[s])
        slots.update({number: [] for number in numbers})
        slots[numbers[-1]].append(plan.script.new(comment + text, numbers[-1]))
        return bool(text)

    spots = [(_start(plan), template) for template in plan.early]
    for node, template in plan.imports.items():
        rest = plan.script.lines[lines_of(node)[-1] - 1].encode()[node.end_col_offset :].decode()
        comment = rest[rest.index("#") :].rstrip() + "\n" if "#" in rest else ""
        assigns = replace(lines_of(node), plan.brought(node), comment)
        spots.append((node.lineno if assigns else _latest(plan, node.lineno), template))
    for copy, template in plan.old.items():
        if copy not in kept:  # the script may rebind a name after it has read ours
            shared = defined(plan.inside[copy]) & plan.bound.keys()
            pairs = [(name, symbol) for name, symbol in template.exports.items() if name in shared]
            replace(range(copy.first, copy.last + 1), pairs)
            spots.append((copy.first, template))
    return spots


def _start(plan: Plan) -> int:
    """Return the line where the code starts: below the docstring and any `__future__`."""
    body = plan.script.tree.body[ast.get_docstring(plan.script.tree) is not None :]
    starts = [lines_of(n).start for n in body if getattr(n, "module", None) != "__future__"]
    return min([*starts, *(copy.first for copy in plan.old), len(plan.script.lines) + 1])


def _latest(plan: Plan, line: int) -> int:
    """A new copy joins the others, below the user's code, if nothing can need it before."""
    until = min((copy.first for copy in plan.old), default=0)
    leads = {name for template in plan.templates for name in template.exports} - plan.bound.keys()
    leads |= {name for name, node in bindings(plan.code) if isinstance(node, DEFINITION)}
    between = [node for node in plan.code if line < node.lineno < until]
    return line if until < line or read_at_once(between) & leads else until


def _in_order(template: Template, coming: set[Template], placed: set[Template]) -> list[Template]:
    """Return a template after those that it needs, but for one that comes soon enough anyway."""
    if template in placed:
        return []
    placed.add(template)
    names = read_at_once(template.source.tree.body)
    at_once = {symbol.origin for name, symbol in template.symbols.items() if name in names}
    needs = [need for need in template.needs if need not in coming or need.name in at_once]
    return [*(first for need in needs for first in _in_order(need, coming, placed)), template]


def _copy(plan: Plan, template: Template) -> list[Line]:
    """Return a template without its imports, and with its docstring as a comment."""
    script, source, texts = plan.script, template.source, renamed_lines(template, plan.final)
    docstring, code = ast.get_docstring(source.tree) or "", source.tree.body
    cut = code[: bool(docstring)] + [node for node in code if isinstance(node, Import)]
    left = sorted(set(range(1, len(texts) + 1)).difference(*map(lines_of, cut)))
    filled = [i for i in left if texts[i - 1].strip()] or [0]
    body = [script.new(f"# {text}".rstrip() + "\n") for text in docstring.splitlines()]
    for i in filter(lambda i: filled[0] <= i <= filled[-1], left):
        body.append(Line(texts[i - 1].rstrip("\r\n") + script.newline, source.path, i))
    begin, end = markers(template.name, "".join(line.text for line in body))
    return [script.new(begin), *body, script.new("\n\n"), script.new(end)]


def _imports(plan: Plan, new: list[Template], before: int, slots: Slots) -> tuple[str, str]:
    """Add the missing imports after the script's own leading ones. Return what must go on top."""
    above, names = [node for node in plan.code if node.lineno < before], defaultdict(list)
    own = [s for node in above if isinstance(node, Import) for s in library_symbols(node)]
    for text in sorted(needed_imports(plan.final, new) - {import_of(*symbol) for symbol in own}):
        names[text.partition("import ")[0]].append(text.partition("import ")[2])
    future = "".join(f"from __future__ import {n}\n\n" for n in names.pop("from __future__ ", []))
    others = "".join(f"import {name}\n" for name in names.pop("", []))
    others += "".join(f"{head}import {', '.join(own)}\n" for head, own in names.items())
    code = [node for node in above if node.lineno >= _start(plan)]
    leading = list(takewhile(lambda node: isinstance(node, Import), code))
    if others and leading and plan.script.is_alone(leading[-1]):
        slots[lines_of(leading[-1])[-1]].append(plan.script.new(others))
        return future, ""
    return future, others and others + "\n\n"
