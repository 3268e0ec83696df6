"""Follows a script's imports, those that may never run too, to the modules that a paste needs."""

import ast
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from importlib.util import resolve_name

from dsukit.base.errors import UserError
from dsukit.paste.library import KIT, Import, Library, Template
from dsukit.paste.search import STANDARD, Found, Search, inside
from dsukit.paste.source import Source, parse


class Modules:
    def __init__(self, script: Source, library: Library, python: str, include: tuple = ()) -> None:
        self.library, self.search = library, Search(script.path, python)
        self.included = {name.partition(".")[0] for name in include}
        self.carried: dict[str, Found] = {}  # by dotted name
        self.sources: dict[str, Source] = {}  # of those that have a file
        self.templates: dict[str, Template] = {}  # those that Python's own import must find
        self.foreign: dict[str, str] = {}  # what stays an import, and the first place that has it
        self.sure: set[str] = set()  # the places of imports that run whenever their file does
        self.seen: set[Template] = set()
        self._follow(script, "", library.imports_of(script))
        for name in include:
            if not self._load(name, "") and name not in (*STANDARD, *self.templates):
                raise UserError(f"cannot include {name}: {python} has no such module")

    def _follow(self, source: Source, package: str, copied: dict[ast.ImportFrom, Template]) -> None:
        self.search.heed(source)
        self.sure |= {source.place(n.lineno) for n in source.tree.body if isinstance(n, Import)}
        for template in copied.values():
            self._follow_template(template)
        for line, name in imported_names(source, copied):
            with suppress(ImportError):  # a relative one that leads nowhere
                self._load(resolve_name(name, package), source.place(line))

    def _follow_template(self, template: Template) -> None:
        if template not in self.seen:
            self.seen.add(template)
            self._follow(template.source, "templates", self.library.imports_of(template.source))

    def _load(self, name: str, place: str) -> Found | None:
        package, _, last = name.rpartition(".")
        above = self._load(package, place) if package else None
        text = "".join(self.sources[package].lines) if package in self.sources else ""
        if name in self.carried:
            return self.carried[name]
        found = None
        if last == "*":  # `__all__` may name modules
            for word in re.findall(r"""['"](\w+)['"]""", text.partition("__all__")[2]):
                self._load(f"{package}.{word}", place)
        elif name in (*KIT, "dsukit"):
            found = Found(None, self.library.folders * (name in KIT))
        elif package in KIT and last in self.library.paths:
            self.templates[name] = self.library.template(last)
            self._follow_template(self.templates[name])
        elif above:  # which may add its subfolders to its own path
            more = [sub for f in above.folders if "__path__" in text for sub in f.glob("*/")]
            found = inside(above.folders + sorted(more), last)
        elif not package:
            found = self._top(name, place)
        if found:
            self.carried[name] = found
        if found and found.file:
            data = found.file.read_bytes()
            self.sources[name] = parse(found.file, data, self.search.python, strict=False)
            self._follow(self.sources[name], name if found.folders else package, {})
        return found

    def _top(self, name: str, place: str) -> Found | None:
        found = self.search.top(name)
        if found and name in self.included:
            parts = [found.file, *(path for folder in found.folders for path in folder.rglob("*"))]
            if compiled := [path.name for path in parts if path and path.suffix in (".so", ".pyd")]:
                raise UserError(f"cannot include {name}: it has compiled parts, as {compiled[0]}")
        is_text = found and (not found.file or found.file.suffix == ".py")
        if found and is_text and (found.is_users or name in self.included):
            self.foreign.pop(name, None)
            return found
        if name not in STANDARD and (found or place in self.sure):
            self.foreign.setdefault(name, place)
        return None


def imported_names(source: Source, but: Collection[ast.AST]) -> Iterator[tuple[int, str]]:
    """Yield each dotted name that may be a module. It starts with dots if it is relative."""
    for node in ast.walk(source.tree):
        match node:
            case ast.Import(names):
                yield from ((node.lineno, alias.name) for alias in names)
            case ast.ImportFrom(module, names, level) if node not in but:
                start = "." * level + (f"{module}." if module else "")
                yield from ((node.lineno, start + alias.name) for alias in names)
            case ast.Call(ast.Name(call) | ast.Attribute(_, call), [ast.Constant(str(name)), *_]):
                if call in ("import_module", "__import__") and name:
                    yield node.lineno, name
