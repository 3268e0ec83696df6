"""Finds a module where the script's own interpreter would."""

import ast
import os
import pathlib
import subprocess
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError
from dsukit.paste.guest import sitecustomize
from dsukit.paste.source import Source
from dsukit.problems.programs import environment

STANDARD = {*sys.stdlib_module_names, "__main__", "__pypy__", "pypyjit"}
STANDARD |= {"annotationlib", "compression"}  # of newer versions
# All that an expression for a folder may use. It is evaluated, so nothing here has any effect.
FUNCTIONS = ["dirname", "abspath", "realpath", "normpath", "join", "expanduser", "split"]
NAMES = {"os": os, "pathlib": pathlib, "Path": Path, "str": str, "path": os.path, "osp": os.path}
NAMES |= {name: getattr(os.path, name) for name in FUNCTIONS}
ATTRIBUTES = {*FUNCTIONS, "path", "Path", "sep", "pardir", "fspath", "getcwd", "cwd", "home"}
ATTRIBUTES |= {"parent", "parents", "resolve", "absolute", "joinpath", "as_posix"}


class Found(NamedTuple):
    file: Path | None  # None for a plain folder
    folders: list[Path]  # where a package's modules are
    is_users: bool = True


class Search:
    def __init__(self, script: Path, python: str) -> None:
        self.python, self.script = python, script.resolve()
        self.first, self.last = [self.script.parent], list[Path]()  # around the usual folders
        self.ask = cache(_ask)

    def heed(self, source: Source) -> None:
        """Add the folders that a file puts on sys.path."""
        nodes, file = list(ast.walk(source.tree)), str(source.path.resolve())
        assignments = [node for node in nodes if isinstance(node, ast.Assign)]
        values = {getattr(node.targets[0], "id", ""): node.value for node in assignments}
        for node in nodes:
            match node:
                case ast.Call(ast.Attribute(owner, "append" | "insert" | "extend"), [*at, value]):
                    folders = self.first if at else self.last
                case ast.AugAssign(owner, ast.Add(), value):
                    folders = self.last
                case _:
                    continue
            with suppress(Exception):  # it is none of the usual ways to name a folder
                if ast.unparse(owner).rpartition(".")[2] == "path":
                    named = _evaluated(value, values, file)
                    for folder in named if isinstance(named, list | tuple) else [named]:
                        place = 0 if folders is self.first else len(folders)
                        folders[place:place] = Path(folder).absolute(), self.script.parent / folder

    def top(self, name: str) -> Found | None:
        """Return None for the standard library, and for what is nowhere."""
        given = [Path(p) for p in environment().get("PYTHONPATH", "").split(os.pathsep) if p]
        if name in STANDARD and not ((own := inside(self.first + given, name)) and own.file):
            return None
        folders = [str(folder) for folder in self.first + self.last]
        command = [self.python, sitecustomize.__file__, name, str(len(self.first)), *folders]
        file, places, is_users = self.ask(*command)
        found = Found(file and Path(file), list(map(Path, places)), is_users)
        if name in STANDARD and (not is_users or found.file == self.script):
            return None  # a script that has a library's name means the library
        return found if file or any(map(_holds_python, found.folders)) else None


def _ask(*command: str) -> Any:
    done = subprocess.run(command, env=environment(), capture_output=True, text=True)
    if done.returncode:
        raise UserError(f"{command[0]} cannot look for {command[2]}: {done.stderr.strip()[-200:]}")
    return ast.literal_eval(done.stdout.splitlines()[-1])


def inside(folders: list[Path], name: str) -> Found | None:
    for folder in folders:
        if (folder / name / "__init__.py").is_file():
            return Found(folder / name / "__init__.py", [folder / name])
        if (folder / f"{name}.py").is_file():
            return Found(folder / f"{name}.py", [])
    plain = [folder / name for folder in folders if _holds_python(folder / name)]
    return Found(None, plain) if plain else None


def _holds_python(folder: Path) -> bool:
    return any(folder.rglob("*.py"))


def _evaluated(node: ast.expr, values: dict[str, ast.expr], file: str) -> Any:
    names: dict[str, Any] = {"__builtins__": {}, "__file__": file}
    for part in ast.walk(node):
        if isinstance(part, ast.Attribute) and part.attr not in ATTRIBUTES:
            raise ValueError(part.attr)
        if isinstance(part, ast.Pow | ast.Mult | ast.LShift | ast.comprehension):
            raise ValueError("it might take long")
        if isinstance(part, ast.Name) and part.id not in names:
            others = {name: value for name, value in values.items() if name != part.id}
            is_own = part.id in values
            names[part.id] = _evaluated(values[part.id], others, file) if is_own else NAMES[part.id]
    return eval(compile(ast.Expression(node), file, "eval"), names)
