"""Waits for a save of anything that a verdict rests on."""

import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import astuple
from pathlib import Path

import watchfiles

from dsukit.base.errors import UserError
from dsukit.paste.library import Library
from dsukit.paste.modules import Modules
from dsukit.paste.source import parse
from dsukit.problems import cpp, pairing, workspace
from dsukit.problems.layout import layout_of
from dsukit.problems.options import Options

SOURCES = (".py", *cpp.SUFFIXES, ".h", ".hpp")
SETTINGS = (".toml", ".yaml", ".xml")
Followed = tuple[set[Path], set[Path]]  # files, and folders with all that is below them


def followed(scripts: list[Path], options: Options, cases: Path | None) -> Followed:
    programs = {*scripts, *filter(None, astuple(options.helpers))}
    files, folders = set(), {cases.parent if cases.is_file() else cases} if cases else set()
    headers: tuple[Path, ...] = ()
    for script in scripts:
        folders |= {root / "templates" for root in workspace.template_roots(script)}
        with suppress(UserError, OSError):  # the run itself will say what is wrong
            layout = layout_of(script, options)
            programs |= set(filter(None, astuple(layout.helpers)))
            folders |= set(filter(None, (*layout.case_folders, layout.other_samples)))
            headers = layout.package.header_folders if layout.package else ()
    for program in programs:
        with suppress(UserError, OSError):
            if program.suffix.lower() in cpp.SUFFIXES:
                files |= set(cpp.local_headers(program.absolute(), headers))
            elif program.suffix.lower() == ".py":
                python = options.python if program in scripts else sys.executable
                modules = Modules(
                    parse(program, program.read_bytes(), python), Library(program), python
                )
                files |= {source.path for source in modules.sources.values()}
    files |= programs | set(filter(None, [cases]))
    folders |= set(filter(None, [options.problem]))
    return {path.resolve() for path in files}, {path.resolve() for path in folders}


def saves(follow: Callable[[], Followed]) -> Iterator[None]:
    """Yield once when watching has begun, and again after each save. Folders may not exist yet."""
    files: set[Path] = set()
    folders: set[Path] = set()
    present: set[Path] = set()  # beside the files

    def refresh() -> None:
        for known, found in zip((files, folders), follow()):
            known |= found
        present.update(path for folder in {p.parent for p in files} for path in folder.glob("*"))

    def directories() -> set[Path]:
        # Editors save by renaming, so a file is watched through the folder that holds it.
        below = [path for folder in folders for path in folder.rglob("*")]
        places = [*(path.parent for path in files | folders), *folders, *below]
        return {path for path in places if path.is_dir() and path.name != "__pycache__"}

    def matters(_: watchfiles.Change, name: str) -> bool:
        path = Path(name)
        if path in files or path.name.startswith("."):
            return path in files
        suffix = path.suffix.lower()
        if not any(path.is_relative_to(folder) for folder in folders):
            return suffix in SOURCES and path not in present  # perhaps a module that was missing
        is_case = pairing.may_be_data(path) and pairing.looks_like_a_case(Path(*path.parts[-2:]))
        return is_case or suffix in SOURCES + SETTINGS

    refresh()
    while True:
        watched, began = directories(), False
        for changes in watchfiles.watch(
            *watched, watch_filter=matters, recursive=False, rust_timeout=200, yield_on_timeout=True
        ):
            if changes:
                refresh()
            if directories() != watched:
                break
            if changes or not began:
                began = True
                yield
