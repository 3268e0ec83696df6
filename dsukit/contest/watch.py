"""Waits for a save of anything that a verdict rests on."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import astuple, dataclass
from pathlib import Path

import watchfiles

from dsukit.base.errors import UserError
from dsukit.paste.library import Library
from dsukit.paste.modules import find_modules
from dsukit.paste.source import parse
from dsukit.problems import cpp, pairing, settings, workspace
from dsukit.problems.cases import cph
from dsukit.problems.layout import layout_of
from dsukit.problems.options import Options

SOURCE_SUFFIXES = (".py", *cpp.SUFFIXES, ".h", ".hpp")
SETTINGS_SUFFIXES = (".toml", ".yaml", ".xml")
POLL_MILLISECONDS = 200  # How often we look for new folders to watch while nothing is saved.


@dataclass(frozen=True)
class Followed:
    """What a verdict rests on. The paths are resolved, and may not exist yet."""

    files: set[Path]
    folders: set[Path]  # Each stands for all that is below it.


def files_to_follow(scripts: list[Path], options: Options, cases: Path | None) -> Followed:
    """Return the files and folders that a run of `test` with these arguments would read."""
    programs = set(scripts) | _given(astuple(options.helpers))
    files = _given([cases])
    folders = _given([options.problem])
    if cases is not None:
        folders.add(cases.parent if cases.is_file() else cases)

    header_folders: tuple[Path, ...] = ()
    for script in scripts:
        folders |= {root / "templates" for root in workspace.template_roots(script)}
        folders.add(script.with_name(cph.FOLDER_NAME))
        files.add(script.with_name(settings.FILE_NAME))
        with suppress(UserError, OSError):  # The run itself will say what is wrong.
            layout = layout_of(script, options)
            programs |= _given(astuple(layout.helpers))
            folders |= _given([*layout.case_folders, layout.other_samples])
            files |= set(layout.beside.cases.paths)
            header_folders = layout.package.header_folders if layout.package else ()

    for program in programs:
        files.add(program)
        python = options.python if program in scripts else sys.executable
        with suppress(UserError, OSError):
            files |= _files_used_by(program, python, header_folders)
    return Followed({path.resolve() for path in files}, {path.resolve() for path in folders})


def saves(follow: Callable[[], Followed]) -> Iterator[None]:
    """Yield once when watching has begun, and again after each save.

    `follow` says what to watch. It is asked again after each save, which may have added an import.
    """
    watched = _WatchList()
    watched.add(follow())
    while True:
        directories = watched.directories()
        has_begun = False
        for changes in watchfiles.watch(
            *directories,
            watch_filter=watched.may_matter,
            recursive=False,
            rust_timeout=POLL_MILLISECONDS,
            yield_on_timeout=True,
        ):
            is_saved = bool(changes) and watched.take_in([name for _, name in changes], follow)
            if watched.directories() != directories:
                break  # Watch the new set of directories. That yields as soon as it has begun.
            if is_saved or not has_begun:
                has_begun = True
                yield


class _WatchList:
    """All that has been followed so far. It only grows, as a broken script hides its imports."""

    def __init__(self) -> None:
        self._files: set[Path] = set()
        self._folders: set[Path] = set()
        self._known_neighbors: set[Path] = set()  # What we have seen lying beside the files.

    def add(self, more: Followed) -> None:
        self._files |= more.files
        self._folders |= more.folders
        for folder in {file.parent for file in self._files}:
            self._known_neighbors.update(folder.glob("*"))

    def directories(self) -> set[Path]:
        """Return the existing directories in which a change may matter."""
        # Editors save by renaming, so a file is watched through the folder that holds it.
        candidates = {path.parent for path in self._files | self._folders}
        for folder in self._folders:
            candidates.add(folder)
            candidates.update(folder.rglob("*"))
        return {path for path in candidates if path.is_dir() and path.name != "__pycache__"}

    def take_in(self, changed_names: list[str], follow: Callable[[], Followed]) -> bool:
        """Follow what is used after some changes. Return whether they call for a new run.

        A new file beside a script does so only if it is used: it may be another script's case, or
        the file that our own output goes to.
        """
        matters = any(self._matters(Path(name)) for name in changed_names)
        count_before = len(self._files)
        self.add(follow())
        return matters or len(self._files) > count_before

    def may_matter(self, _: watchfiles.Change, name: str) -> bool:
        """Tell whether a change to the file `name` may alter a verdict, or which files are used."""
        path = Path(name)
        if self._matters(path) or path.suffix in (cph.SUFFIX, *SOURCE_SUFFIXES):
            return True
        return pairing.may_be_data(path) and pairing.looks_like_a_case(Path(path.name))

    def _matters(self, path: Path) -> bool:
        """Tell whether a change to a file calls for a new run, by what is followed so far."""
        if path in self._files:
            return True
        if path.name.startswith("."):
            return False
        suffix = path.suffix.lower()
        if not any(path.is_relative_to(folder) for folder in self._folders):
            # A new source file may be a module that was missing.
            return suffix in SOURCE_SUFFIXES and path not in self._known_neighbors
        folder_and_name = Path(*path.parts[-2:])
        is_case = pairing.may_be_data(path) and pairing.looks_like_a_case(folder_and_name)
        return is_case or suffix in SOURCE_SUFFIXES or suffix in SETTINGS_SUFFIXES


def _files_used_by(program: Path, python: str, header_folders: tuple[Path, ...]) -> set[Path]:
    """Return the user's headers or modules that a program includes or imports."""
    suffix = program.suffix.lower()
    if suffix in cpp.SUFFIXES:
        return set(cpp.local_headers(program.absolute(), header_folders))
    if suffix == ".py":
        source = parse(program, program.read_bytes(), python)
        # Helpers are not pasted, so they do import the modules that have a stand-in.
        modules = find_modules(source, Library(program), python, at_home=True)
        return {module.path for module in modules.sources.values()}
    return set()


def _given(paths: Iterable[Path | None]) -> set[Path]:
    return {path for path in paths if path is not None}
