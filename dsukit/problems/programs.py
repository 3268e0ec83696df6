"""How to start a script or an executable."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError, unknown
from dsukit.generate import SCALE_VARIABLE
from dsukit.problems import cpp, workspace

# No real judge sets these, and unbuffered output would hide a missing flush.
UNSET = ("PYTHONUNBUFFERED", "PYTHONINSPECT", "PYTHONOPTIMIZE", SCALE_VARIABLE)
STARTER_MARK = "dsukit starter"
STARTER_LINE = re.compile(rf'(?m)^\s*(raise NotImplementedError\("|# ){STARTER_MARK}'.encode())


@dataclass(frozen=True)
class Program:
    path: Path
    python: str | None  # None for an executable
    env: dict[str, str]
    file: Path | None = None  # what is run, if that is not `path` itself
    origins: Sequence[tuple[Path, int]] = ()  # where each line of a pasted file came from
    input_file: str = ""  # in its working folder, in place of stdin
    output_file: str = ""
    may_use_streams: bool = False  # though there are such files

    @property
    def command(self) -> list[str]:
        file = str(self.file or self.path)
        return [self.python, file] if self.python else [file]

    def traced_back(self, stderr: bytes) -> bytes:
        """Make tracebacks and warnings name the user's own files and lines."""

        def origin(match: re.Match[bytes]) -> bytes:
            path, line = self.origins[min(int(match[2]), len(self.origins)) - 1]
            return b"%s%s%d" % (os.fsencode(path), match[1], line)

        if not (self.file and self.origins):
            return stderr
        return re.sub(
            re.escape(os.fsencode(self.file)) + rb'("?, line |:)(\d{1,9})', origin, stderr
        )


def is_starter(path: Path) -> bool:
    return path.suffix.lower() == ".py" and bool(STARTER_LINE.search(path.read_bytes()))


def uses_size(generator: Path) -> bool:
    """Does it take its sizes from dsukit.generate, and so know a full size?"""
    text = generator.read_bytes() if generator.suffix.lower() == ".py" else b""
    return bool(
        re.search(rb"dsukit(\.| +import\b.*\b)generate\b", text) and re.search(rb"\bsize\b", text)
    )


def environment() -> dict[str, str]:
    env = {name: value for name, value in os.environ.items() if name not in UNSET}
    env["PYTHONDONTWRITEBYTECODE"] = "1"  # a helper's modules may lie in a package, or in the kit
    env["PYTHON_COLORS"] = "0"  # tracebacks are read by the judge
    if sys.platform == "win32":  # as on a judge, and not the ANSI code page
        env |= {"PYTHONUTF8": "1", "PYTHONIOENCODING": "utf-8"}
    if search := env.get("PYTHONPATH"):  # the program may get another working folder
        env["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, search.split(os.pathsep)))
    return env


def program(path: Path, python: str = sys.executable, headers: Sequence[Path] = ()) -> Program:
    """Describe a file. A script that imports `templates` is given the way to them."""
    if not path.is_file():
        raise UserError(f"{path}: no such file")
    path, env = path.absolute(), environment()
    if path.suffix.lower() in cpp.SUFFIXES:
        return Program(path, None, env, cpp.compiled(path, headers))
    if path.suffix.lower() != ".py":
        runs_on_windows = path.suffix.lower() in (".exe", ".bat", ".cmd")
        if not (runs_on_windows if sys.platform == "win32" else os.access(path, os.X_OK)):
            raise UserError(f"{path} is neither Python, C nor C++, and is not executable")
        return Program(path, None, env)
    folders = [env.get("PYTHONPATH")]
    if re.search(rb"\b(from|import|,) +templates\b", path.read_bytes()):
        folders[:0] = map(str, workspace.template_roots(path))
    if not workspace.is_installed(workspace.KIT):  # a clone, which dsukit.generate must come from
        folders.append(str(workspace.KIT))
    env["PYTHONPATH"] = os.pathsep.join(filter(None, folders))
    return Program(path, python, env)


def interpreter(name: str | None) -> str:
    """Return the path of a Python that works; by default, the judge's own."""
    if name is None:
        return sys.executable
    path = shutil.which(name)
    if not path:
        folders = map(Path, os.get_exec_path())
        raise unknown("interpreter", name, (p.name for f in folders for p in f.glob("py[pt]*")))
    probe = subprocess.run(
        [path, "-c", "import sys; print(6 * 7); print(sys.executable)"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
    )
    answer, _, real = probe.stdout.partition(b"\n")
    if answer.strip() != b"42":
        cause = probe.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise UserError(f"'{name}' does not run Python code" + (f": {cause}" if cause else ""))
    # A shim of pyenv chooses by the working folder, and solutions get another one.
    return os.fsdecode(real.strip()) if Path(path).parent.name == "shims" else os.path.abspath(path)


def has_numpy(python: str) -> bool:
    command = [python, "-c", "import numpy"]
    return not subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode
