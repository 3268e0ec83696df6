"""Fits templates into a script's namespace. The script keeps its names; ours get a prefix."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from dsukit.paste.library import Template
from dsukit.paste.scopes import (
    BUILTIN_NAMES,
    Definition,
    defined_names,
    global_mentions,
    global_names,
    walk_scope,
)
from dsukit.paste.script import OldCopy, Script
from dsukit.paste.symbols import Origin, Owner, Symbol, builtin, origins_of_globals

PREFIX = "kit_"

Names = Mapping[Symbol, str]  # The name that each value of a template has in the script.


class Occurrence(NamedTuple):
    """A global name in a file. It is the first such word at or after the column."""

    line: int
    column: int  # It counts bytes of UTF-8, as the syntax tree does.
    name: str


def assign_names(script: Script, templates: Iterable[Template], reserved: Iterable[str]) -> Names:
    """Give each symbol of the templates a name. Two share one only if they are the same value.

    The `reserved` names count as the script's, although its text does not bind them.
    """
    taken = _names_taken_by(script)
    for name in reserved:
        taken[name] = Owner.SCRIPT

    names: dict[Symbol, str] = {}
    for template in templates:
        for symbol in template.symbols.values():
            name = symbol.name
            if name != "*":  # A star stands for a whole import, which cannot be renamed.
                while name in taken and taken[name] != symbol.origin:
                    name = PREFIX + name
                taken[name] = symbol.origin
            names[symbol] = name
    return names


def names_defined_in(copies: Iterable[OldCopy]) -> Names:
    """Return the names that these copies, as the file has them, give to their symbols."""
    names = {}
    for copy in copies:
        for name in sorted(defined_names(copy.statements)):
            symbol = copy.template.symbols.get(_without_prefixes(name))
            if symbol is not None:
                names[symbol] = name
    return names


def _without_prefixes(name: str) -> str:
    """Return a template's own name for what a copy may call `kit_DSU`, or even `kit_kit_DSU`."""
    while name.startswith(PREFIX):
        name = name.removeprefix(PREFIX)
    return name


def renamed_lines(template: Template, names: Names) -> list[str]:
    """Return the lines of a template, with each global under the name that it has in the script."""
    new_names = {old: names[symbol] for old, symbol in template.symbols.items()}
    lines = [line.encode() for line in template.source.lines]
    # Going backwards keeps the columns of the remaining occurrences right.
    for number, column, old in sorted(_occurrences(template.source.tree), reverse=True):
        new = new_names.get(old, old)
        if new != old:
            line = lines[number - 1]
            whole_word = rb"\b%s\b" % old.encode()
            rest = re.sub(whole_word, new.encode(), line[column:], count=1)
            lines[number - 1] = line[:column] + rest
    return [line.decode() for line in lines]


def _names_taken_by(script: Script) -> dict[str, Origin]:
    """Return the names whose meaning the user's code relies on, and the origin of each."""
    used = global_names(script.user_code)
    copied = [statement for copy in script.copies for statement in copy.statements]
    used_builtins = (used & BUILTIN_NAMES) - defined_names(copied)

    taken: dict[str, Origin] = {name: builtin(name) for name in used_builtins}
    taken |= origins_of_globals(script.user_code, [each.symbols for each in script.imports])

    # If an earlier sync made `DSU` into `kit_DSU`, and the script calls it so, it must stay so.
    renamed_earlier = [name for name in used if name.startswith(PREFIX) and name not in taken]
    for name in renamed_earlier:
        taken[name.removeprefix(PREFIX)] = Owner.SCRIPT
    return taken


def _occurrences(tree: ast.Module) -> Iterator[Occurrence]:
    """Yield each place where a global is mentioned, defined, or declared `global`."""
    for mention in global_mentions(tree.body):
        yield Occurrence(mention.lineno, mention.col_offset, mention.id)
    for node in walk_scope(tree.body):
        if isinstance(node, Definition):
            yield Occurrence(node.lineno, node.col_offset, node.name)
    for node in ast.walk(tree):
        if isinstance(node, ast.Global):
            for name in node.names:
                yield Occurrence(node.lineno, node.col_offset, name)
