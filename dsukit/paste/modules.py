"""Follows a script's imports, even those that may never run, to the modules that a paste needs."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import TypeVar

from dsukit.base.errors import UserError
from dsukit.paste.guards import Guards, Need
from dsukit.paste.imports import ImportedName, imported_names
from dsukit.paste.library import TEMPLATE_PACKAGES, Library, Template, TemplateImports
from dsukit.paste.search import (
    STANDARD_MODULES,
    Location,
    find_in_folders,
    find_top_level,
    pythonpath_folders,
)
from dsukit.paste.search_path import SearchPath, follow_path_changes
from dsukit.paste.source import Source, UnreadableError, parse

QUOTED_WORD = re.compile(r"""['"](\w+)['"]""")
COMPILED_SUFFIXES = (".so", ".pyd")


@dataclass(frozen=True)
class CarriedModule:
    source: Source | None  # It is None for a package that has no `__init__.py`.
    is_package: bool


@dataclass(frozen=True)
class Mention:
    """A module's dotted name, and the `file:line` of an import of it."""

    name: str
    place: str


@dataclass(frozen=True)
class MissingModule:
    name: str
    place: str
    searched: tuple[Path, ...]  # The user's folders, not the interpreter's own.


Named = TypeVar("Named", Mention, MissingModule)


@dataclass(frozen=True)
class Modules:
    """What became of each import of a script, and of the modules that it reaches."""

    carried: Mapping[str, CarriedModule]  # The modules whose text goes in, by dotted name.
    templates: Mapping[str, Template]  # Those that stay imports, as in `import templates.dsu`.
    left_out: tuple[Mention, ...]  # The user's modules that have a stand-in.
    installed: tuple[Mention, ...]  # What stays an import, and is not in the standard library.
    missing: tuple[MissingModule, ...]
    relative: tuple[Mention, ...]  # Relative imports in files that are in no package.
    path_warnings: tuple[str, ...]  # About changes to `sys.path`.

    @property
    def sources(self) -> dict[str, Source]:
        """The carried modules that have a file, by dotted name."""
        return {name: module.source for name, module in self.carried.items() if module.source}


def find_modules(
    script: Source,
    library: Library,
    python: str,
    include: Sequence[str] = (),
    at_home: bool = False,
) -> Modules:
    """Find the modules that a script imports, as the interpreter `python` would.

    The user's own modules are carried, except those that have a stand-in. With `at_home`, those are
    carried too. So are the modules named in `include`, whoever's they are.
    """
    walk = _ImportWalk(script, library, python, include, at_home)
    walk.follow_file(script, package="", copied=library.template_imports(script))
    for name in include:
        walk.include(name)
    return walk.finish()


class _ImportWalk:
    """A depth-first walk from a file to the modules that it imports."""

    def __init__(
        self, script: Source, library: Library, python: str, include: Sequence[str], at_home: bool
    ) -> None:
        self._script = script
        self._script_file = script.path.resolve()
        self._library = library
        self._python = python
        self._included_packages = {_top_level(name) for name in include}
        self._at_home = at_home
        self._search_path = SearchPath(first=(self._script_file.parent,))
        self._find_top_level = cache(find_top_level)

        self._carried: dict[str, CarriedModule] = {}
        self._locations: dict[str, Location] = {}  # Those of the carried modules.
        self._templates: dict[str, Template] = {}
        self._followed_templates: set[Template] = set()
        self._without_stand_in: list[Mention] = []
        self._with_stand_in: list[Mention] = []
        self._installed: list[Mention] = []  # Top-level modules that exist but are not carried.
        self._required: list[Mention] = []  # Modules that it would be an error not to find.
        self._relative: list[Mention] = []
        self._path_warnings: list[str] = []

    def follow_file(self, source: Source, package: str, copied: TemplateImports) -> None:
        """Follow the imports of a file in `package`. Copies will replace those in `copied`."""
        self._path_warnings += self._follow_path_changes(source)
        for template in copied.values():
            self._follow_template(template)

        guards = Guards(source.tree)
        for imported in imported_names(source.tree, skip=copied):
            self._follow_import(imported, guards.need_of(imported.node), source, package)

    def include(self, name: str) -> None:
        """Carry a module that the user has asked for by name."""
        self._carry(name, place="")
        if not (name in self._carried or name in self._templates or name in STANDARD_MODULES):
            raise UserError(f"cannot include {name}: {self._python} has no such module")

    def finish(self) -> Modules:
        """Settle what had to wait until all imports were known, and return the result."""
        # The walk takes the outermost imports of a file first, which is not the order they run in.
        # So a folder that was added late may hold a module that was not found earlier.
        path_tried = SearchPath(first=(self._script_file.parent,))
        while path_tried != self._search_path:
            path_tried = self._search_path
            for mention in list(self._without_stand_in):
                self._carry(mention.name, mention.place)

        # If another import has brought a module in, a stand-in for it will not be used.
        for mention in self._with_stand_in:
            if self._innermost_module(mention.name) in self._carried:
                self._carry(mention.name, mention.place)

        left_out = []
        for mention in self._with_stand_in:
            name = self._innermost_module(mention.name)
            if name is not None and name not in self._carried:
                left_out.append(Mention(name, mention.place))

        installed = [
            mention
            for mention in self._installed
            if mention.name not in self._carried and mention.name not in STANDARD_MODULES
        ]
        missing = [self._as_missing(mention) for mention in self._required]
        return Modules(
            carried=self._carried,
            templates=self._templates,
            left_out=_first_of_each_name(left_out),
            installed=_first_of_each_name(installed),
            missing=_first_of_each_name([module for module in missing if module is not None]),
            relative=_first_of_each_name(self._relative),
            path_warnings=tuple(dict.fromkeys(self._path_warnings)),
        )

    def _follow_import(
        self, imported: ImportedName, need: Need, source: Source, package: str
    ) -> None:
        place = source.place(imported.line)
        # The script's functions are there to be called, but a library's may well go unused.
        is_script = source is self._script
        is_required = need is Need.ALWAYS or (need is Need.WHEN_CALLED and is_script)
        try:
            name = resolve_name(imported.name, package)
            module = resolve_name(imported.module, package)
        except ImportError:  # It is a relative import that leads out of every package.
            if is_required:
                self._relative.append(Mention(imported.module, place))
            return

        if is_required:
            self._required.append(Mention(module, place))
        if need is Need.HAS_STAND_IN and self._may_leave_out(name):
            self._leave_out(name, place)
        else:
            self._without_stand_in.append(Mention(name, place))
            self._carry(name, place)

    def _follow_template(self, template: Template) -> None:
        if template not in self._followed_templates:
            self._followed_templates.add(template)
            copied = self._library.template_imports(template.source)
            self.follow_file(template.source, "templates", copied)

    def _follow_path_changes(self, source: Source) -> tuple[str, ...]:
        """Search the folders that a file adds to `sys.path` from now on. Return any warnings."""
        followed = follow_path_changes(source, self._script_file, self._search_path)
        self._search_path = followed.path
        return followed.warnings

    def _may_leave_out(self, name: str) -> bool:
        """Templates are never left out: they are there to be sent to a judge."""
        top_level = _top_level(name)
        is_kit = top_level in ("templates", "dsukit")
        return not (self._at_home or is_kit or top_level in self._included_packages)

    def _leave_out(self, name: str, place: str) -> None:
        """Note an import that has a stand-in. Another import may yet bring its module in."""
        self._with_stand_in.append(Mention(name, place))
        module = self._innermost_module(name)
        if module is None:
            self._note_if_installed(_top_level(name), place)
            return
        # The module may be there just to set up `sys.path` for other imports.
        location = self._locate(module)
        if location is not None and location.file is not None:
            with suppress(UnreadableError):
                self._follow_path_changes(self._parse(location.file))

    def _carry(self, name: str, place: str) -> None:
        """Carry the packages along a dotted name, and its last part too if that is a module."""
        package, _, last_part = name.rpartition(".")
        if package:
            self._carry(package, place)
        if name in self._carried:
            return
        if last_part == "*":
            for word in self._words_after_all(package):
                self._carry(f"{package}.{word}", place)
            return
        if package in TEMPLATE_PACKAGES and last_part in self._library.paths:
            self._templates[name] = self._library.template(last_part)
            self._follow_template(self._templates[name])
            return

        location = self._locate(name)
        if location is None:
            if not package:
                self._note_if_installed(name, place)
            return
        self._locations[name] = location
        if location.file is None:
            self._carried[name] = CarriedModule(source=None, is_package=True)
            return
        source = self._parse(location.file)
        is_package = bool(location.folders)
        self._carried[name] = CarriedModule(source, is_package)
        self.follow_file(source, name if is_package else package, copied={})

    def _words_after_all(self, package: str) -> list[str]:
        """Return the quoted words after `__all__` in a package: a star may import such modules."""
        module = self._carried.get(package)
        if module is None or module.source is None:
            return []
        text = "".join(module.source.lines)
        return QUOTED_WORD.findall(text.partition("__all__")[2])

    def _locate(self, name: str) -> Location | None:
        """Return where a module is, if it is one that a paste can carry."""
        if name in self._locations:
            return self._locations[name]
        if name in TEMPLATE_PACKAGES:
            return Location(None, tuple(self._library.folders))
        if name == "dsukit":
            return Location(None, ())  # Of the kit, only the templates can be pasted.

        package, _, last_part = name.rpartition(".")
        if package:
            parent = self._locate(package)
            if parent is None or last_part == "*":
                return None
            return find_in_folders(last_part, _folders_to_search(parent))

        location = self._search(name)
        if location is None:
            return None
        if name in self._included_packages:
            _refuse_compiled_parts(name, location)
        elif not location.is_users:
            return None
        is_text = location.file is None or location.file.suffix == ".py"
        return location if is_text else None

    def _search(self, top_level: str) -> Location | None:
        return self._find_top_level(top_level, self._search_path, self._script_file, self._python)

    def _parse(self, file: Path) -> Source:
        return parse(file, file.read_bytes(), self._python, strict=False)

    def _note_if_installed(self, top_level: str, place: str) -> None:
        """Note a module that is not carried, if the interpreter has it all the same."""
        if self._search(top_level) is not None:
            self._installed.append(Mention(top_level, place))

    def _innermost_module(self, name: str) -> str | None:
        """Return the longest start of a dotted name that is a module we could carry, or None."""
        while name and self._locate(name) is None:
            name = name.rpartition(".")[0]
        return name or None

    def _as_missing(self, mention: Mention) -> MissingModule | None:
        """Describe the first part of a required name that is nowhere. Return None if none is."""
        name, *inner_parts = mention.name.split(".")
        if name not in self._carried:
            if name in STANDARD_MODULES or self._search(name) is not None:
                return None
            path = self._search_path
            folders = dict.fromkeys([*path.first, *pythonpath_folders(), *path.last])
            return MissingModule(name, mention.place, tuple(folders))

        for part in inner_parts:
            parent = self._locations[name]
            name = f"{name}.{part}"
            if name in self._carried:
                continue
            # A plain module, or an installed package, may make up its submodules as it runs.
            if name in self._templates or not parent.folders or not parent.is_users:
                return None
            return MissingModule(name, mention.place, parent.folders)
        return None


def _top_level(name: str) -> str:
    return name.partition(".")[0]


def _folders_to_search(package: Location) -> list[Path]:
    """Return the folders of a package. One that mentions `__path__` may add its subfolders."""
    folders = list(package.folders)
    if folders and package.file is not None and b"__path__" in package.file.read_bytes():
        folders += sorted(inner for folder in package.folders for inner in folder.glob("*/"))
    return folders


def _refuse_compiled_parts(name: str, location: Location) -> None:
    files = [] if location.file is None else [location.file]
    for folder in location.folders:
        files += folder.rglob("*")
    for file in files:
        if file.suffix in COMPILED_SUFFIXES:
            raise UserError(
                f"cannot include {name}:"
                f" it has compiled parts, as {file.name}, and only Python source can be pasted"
            )


def _first_of_each_name(items: Sequence[Named]) -> tuple[Named, ...]:
    first: dict[str, Named] = {}
    for item in items:
        first.setdefault(item.name, item)
    return tuple(first.values())
