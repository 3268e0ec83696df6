"""Which templates a script needs, and what their names will be in it."""

import ast
import builtins
from collections.abc import Iterable, Sequence

from dsukit.paste.library import Library, Symbol, Template, brought
from dsukit.paste.markers import find_copies
from dsukit.paste.names import OWN, PREFIX, allot, holders
from dsukit.paste.scopes import bindings, defined, global_mentions
from dsukit.paste.source import Source


class Plan:
    def __init__(
        self, script: Source, library: Library, early: Sequence[Template] = (), taken: Iterable = ()
    ) -> None:
        """`early` templates come before all the script's code. `taken` names are the script's."""
        self.script, self.early, body = script, early, script.tree.body
        self.old = {c: library.template(c.name) for c in find_copies(script, library.paths)}
        self.inside = {c: [n for n in body if c.first < n.lineno < c.last] for c in self.old}
        copied = [node for nodes in self.inside.values() for node in nodes]
        self.imports = library.imports_of(script)
        self.code = [node for node in body if node not in copied and node not in self.imports]
        self.templates = list(dict.fromkeys([*self.old.values(), *self.imports.values(), *early]))
        for template in self.templates:
            self.templates += [need for need in template.needs if need not in self.templates]

        self.used, self.bound = {node.id for node in global_mentions(self.code)}, holders(self.code)
        relied_on = self.used & vars(builtins).keys() - defined(copied)
        held = {name: f"from builtins import {name}" for name in relied_on}
        held |= holders(self.code, [pair for node in self.imports for pair in self.brought(node)])
        # What an earlier sync renamed, and the script calls by that name, stays renamed.
        earlier = [n.removeprefix(PREFIX) for n in self.used - held.keys() if n.startswith(PREFIX)]
        self.final = allot(self.templates, held | dict.fromkeys([*earlier, *taken], OWN))

    def brought(self, node: ast.ImportFrom) -> list[tuple[str, Symbol]]:
        """Of a star, only what is used counts; and what a template imports displaces nothing."""
        template = self.imports[node]
        pairs = list(brought(template, node).items())
        if node.names[0].name != "*":
            return pairs
        used = [(name, symbol) for name, symbol in pairs if name in self.used]
        return [
            (name, s) for name, s in used if s.origin == template.name or name not in self.bound
        ]

    def is_disturbed(self) -> bool:
        """Does a copy, as the file has it, use a name that is now the script's?"""
        code = [node for copy, nodes in self.inside.items() if not copy.edited for node in nodes]
        used = {node.id for node in global_mentions(code)} | defined(code)
        return any(new != symbol.name and symbol.name in used for symbol, new in self.final.items())

    def clashes(self) -> list[str]:
        """A copy below the user's own definition replaces it. Which one is meant?"""
        mine = [(name, node) for name, node in bindings(self.code) if self.bound.get(name) == OWN]
        return [
            f"{self.script.place(own.lineno)}: your `{name}` is replaced by that in the copy of"
            f" {copy.name} at {self.script.place(node.lineno)}; rename yours"
            for copy, nodes in self.inside.items()
            for node in nodes
            for name, own in mine
            if own.lineno < copy.first and name in defined([node]) - {"TYPE_CHECKING"}
        ]
