"""Finds a module where the script's own interpreter would."""

import ast
import os
import pkgutil
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.paste.guest import sitecustomize
from dsukit.paste.search_path import SearchPath
from dsukit.problems.programs import environment

PYPY_MODULES = {"__pypy__", "pypyjit"}
NEWER_MODULES = {"annotationlib", "compression"}  # Later versions of Python than ours have these.
STANDARD_MODULES = sys.stdlib_module_names | {"__main__"} | PYPY_MODULES | NEWER_MODULES

LIST_MODULES = "import pkgutil; print(*(module[1] for module in pkgutil.iter_modules()))"


@dataclass(frozen=True)
class Location:
    """Where a module is."""

    file: Path | None  # It is None for a package that has no `__init__.py`.
    folders: tuple[Path, ...]  # Where a package keeps its modules. A plain module has none.
    is_users: bool = True  # It is not an installed package.


def find_top_level(name: str, path: SearchPath, script: Path, python: str) -> Location | None:
    """Find a module whose name has no dot. Return None if it is standard, or is nowhere."""
    if name in STANDARD_MODULES:
        # Asking the interpreter takes time, so ask only if a file of the user's may hide this one.
        namesake = find_in_folders(name, [*path.first, *pythonpath_folders()])
        if namesake is None or namesake.file is None:
            return None

    location = _ask_interpreter(name, path, python)
    if name in STANDARD_MODULES:
        # A script called `heapq.py` that imports heapq means the library, not itself.
        is_the_script = location.file == script
        if is_the_script or not location.is_users:
            return None
    if location.file or any(_holds_python(folder) for folder in location.folders):
        return location
    return None


def find_in_folders(name: str, folders: Sequence[Path]) -> Location | None:
    """Find the package or the Python file of this name in the first folder that has one."""
    for folder in folders:
        if (folder / name / "__init__.py").is_file():
            return Location(folder / name / "__init__.py", (folder / name,))
        if (folder / f"{name}.py").is_file():
            return Location(folder / f"{name}.py", ())
    # Folders without `__init__.py` count only if there is nothing else, and make one package.
    parts = tuple(folder / name for folder in folders if _holds_python(folder / name))
    return Location(None, parts) if parts else None


def pythonpath_folders() -> list[Path]:
    entries = environment().get("PYTHONPATH", "").split(os.pathsep)
    return [Path(entry) for entry in entries if entry]


def module_names_in(folders: Iterable[Path]) -> set[str]:
    """Return the names of the modules and packages that lie directly in the folders."""
    return {module.name for module in pkgutil.iter_modules([str(folder) for folder in folders])}


def library_module_names(python: str) -> set[str]:
    """Return the names of an interpreter's standard modules and installed packages."""
    done = subprocess.run(
        [python, "-IBc", LIST_MODULES], stdin=subprocess.DEVNULL, capture_output=True
    )
    return {*STANDARD_MODULES, *done.stdout.decode(errors="replace").split()}


def _ask_interpreter(name: str, path: SearchPath, python: str) -> Location:
    """Have `python` look for a module without running it. If it finds none, the result is empty."""
    first = [str(folder) for folder in path.first if os.path.exists(folder)]
    last = [str(folder) for folder in path.last if os.path.exists(folder)]
    command = [python, sitecustomize.__file__, name, str(len(first)), *first, *last]
    done = subprocess.run(
        command, env=environment(), stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode != 0:
        raise UserError(f"{python} cannot look for {name}: {done.stderr.strip()[-200:]}")
    answer = ast.literal_eval(done.stdout.splitlines()[-1])
    file = Path(answer["file"]) if answer["file"] else None
    folders = tuple(Path(folder) for folder in answer["folders"])
    return Location(file, folders, answer["is_users"])


def _holds_python(folder: Path) -> bool:
    return any(folder.rglob("*.py"))
