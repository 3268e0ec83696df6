"""Describes how to start a Python script, a C or C++ file, or an executable."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError, unknown_name_error
from dsukit.generate import SCALE_VARIABLE
from dsukit.problems import cpp, workspace

# No real judge sets these, and unbuffered output would hide a missing flush.
REMOVED_VARIABLES = ("PYTHONUNBUFFERED", "PYTHONINSPECT", "PYTHONOPTIMIZE", SCALE_VARIABLE)
WINDOWS_EXECUTABLE_SUFFIXES = (".exe", ".bat", ".cmd")

# A starter is a file that `new` wrote for the user to fill in. A line with this mark shows that.
STARTER_MARK = "dsukit starter"
STARTER_LINE = re.compile(rf'(?m)^\s*(raise NotImplementedError\("|# ){STARTER_MARK}'.encode())

IMPORTS_TEMPLATES = re.compile(rb"\b(from|import|,) +templates\b")
IMPORTS_GENERATE = re.compile(rb"dsukit(\.| +import\b.*\b)generate\b")
MENTIONS_SIZE = re.compile(rb"\bsize\b")
# What follows a file's name in a traceback (`a.py", line 7`) or in a warning (`a.py:7`).
LINE_REFERENCE = rb'(?P<separator>"?, line |:)(?P<line>\d{1,9})'


@dataclass(frozen=True)
class Program:
    """A program that is ready to run."""

    path: Path  # the user's file
    python: str | None  # the interpreter, or None for an executable
    env: dict[str, str]
    file: Path | None = None  # what is run in place of `path`: a paste, or a compiled executable
    origins: Sequence[tuple[Path, int]] = ()  # for each line of a paste, its first file and line
    input_file: str = ""  # a file in its working folder that takes the place of stdin
    output_file: str = ""  # and one that takes the place of stdout
    may_use_streams: bool = False  # whether stdin and stdout serve as well as those files

    @property
    def command(self) -> list[str]:
        """The words of the command that starts the program."""
        file = str(self.file or self.path)
        return [self.python, file] if self.python else [file]

    def origin_of(self, pasted_line: int) -> tuple[Path, int]:
        """Return the file and the line from which a line of the paste came."""
        # Python may blame a line past the end of the file.
        return self.origins[min(pasted_line, len(self.origins)) - 1]

    def restore_line_origins(self, stderr: bytes) -> bytes:
        """Return stderr with each mention of a paste's line replaced by the line's origin."""
        if not self.file or not self.origins:
            return stderr

        def restore(reference: re.Match[bytes]) -> bytes:
            path, line = self.origin_of(int(reference["line"]))
            return b"%s%s%d" % (os.fsencode(path), reference["separator"], line)

        return re.sub(re.escape(os.fsencode(self.file)) + LINE_REFERENCE, restore, stderr)


def is_starter(path: Path) -> bool:
    """Return whether a file is a starter that the user has not filled in yet."""
    return _is_python(path) and bool(STARTER_LINE.search(path.read_bytes()))


def uses_size(generator: Path) -> bool:
    """Return whether a generator takes its sizes from dsukit.generate, and so has a full size."""
    if not _is_python(generator):
        return False
    source = generator.read_bytes()
    return bool(IMPORTS_GENERATE.search(source) and MENTIONS_SIZE.search(source))


def environment() -> dict[str, str]:
    """Return the environment variables for a program that the judge starts."""
    env = {name: value for name, value in os.environ.items() if name not in REMOVED_VARIABLES}
    # A helper's modules may lie in a package or in the kit, where nothing may be written.
    env["PYTHONDONTWRITEBYTECODE"] = "1"
    env["PYTHON_COLORS"] = "0"  # the judge reads tracebacks
    if sys.platform == "win32":  # use UTF-8, as an online judge does, and not the ANSI code page
        env["PYTHONUTF8"] = "1"
        env["PYTHONIOENCODING"] = "utf-8"
    if env.get("PYTHONPATH"):
        # The program may get another working folder, from which relative paths would miss.
        folders = env["PYTHONPATH"].split(os.pathsep)
        env["PYTHONPATH"] = os.pathsep.join(os.path.abspath(folder) for folder in folders)
    return env


def prepare_program(
    path: Path, python: str = sys.executable, headers: Sequence[Path] = ()
) -> Program:
    """Return the Program for a file. Raise UserError if the file cannot be run.

    A Python script is run by `python`. A C or C++ file is compiled now, and may include headers
    from the folders in `headers`. Any other file must be an executable.
    """
    if not path.is_file():
        raise UserError(f"{path}: no such file")
    path = path.absolute()
    env = environment()

    if _is_python(path):
        env["PYTHONPATH"] = _module_search_path(path, inherited=env.get("PYTHONPATH"))
        return Program(path, python, env)
    if path.suffix.lower() in cpp.SUFFIXES:
        return Program(path, python=None, env=env, file=cpp.compiled(path, headers))
    if not _is_executable(path):
        raise UserError(
            f"{path} is neither Python, C nor C++, and is not executable."
            " Give a .py, .c or .cpp file."
        )
    return Program(path, python=None, env=env)


def _is_python(path: Path) -> bool:
    return path.suffix.lower() == ".py"


def _is_executable(path: Path) -> bool:
    if sys.platform == "win32":
        return path.suffix.lower() in WINDOWS_EXECUTABLE_SUFFIXES
    return os.access(path, os.X_OK)


def _module_search_path(script: Path, inherited: str | None) -> str:
    """Return a PYTHONPATH under which a script can import `templates` and `dsukit.generate`."""
    folders: list[str] = []
    if IMPORTS_TEMPLATES.search(script.read_bytes()):
        folders += [str(root) for root in workspace.template_roots(script)]
    if inherited:
        folders.append(inherited)
    if not workspace.is_installed(workspace.KIT):  # in a clone, dsukit is found only this way
        folders.append(str(workspace.KIT))
    return os.pathsep.join(folders)


def find_interpreter(name: str | None) -> str:
    """Return the path of the Python with this name, or of the judge's own if the name is None.

    Raise UserError if there is no such program, or if it does not run Python code.
    """
    if name is None:
        return sys.executable
    path = shutil.which(name)
    if not path:
        advice = "No such program is on your PATH. Install it, or give its full path to --python."
        raise unknown_name_error("interpreter", name, _names_of_interpreters(), advice)

    # A program that only echoes its arguments cannot print the product.
    probe = subprocess.run(
        [path, "-c", "import sys; print(6 * 7); print(sys.executable)"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
    )
    product, _, real_path = probe.stdout.partition(b"\n")
    if product.strip() != b"42":
        message = f"'{name}' does not run Python code"
        first_error, _, _ = probe.stderr.decode(errors="replace").strip().partition("\n")
        if first_error:
            message += f": {first_error}"
        raise UserError(message)

    # A shim of pyenv chooses a Python by the working folder, and solutions run in another folder.
    if Path(path).parent.name == "shims":
        return os.fsdecode(real_path.strip())
    return os.path.abspath(path)


def _names_of_interpreters() -> Iterator[str]:
    """Yield the names on the PATH that begin like `python` or `pypy`."""
    for folder in os.get_exec_path():
        for path in Path(folder).glob("py[pt]*"):
            yield path.name


def has_numpy(python: str) -> bool:
    """Return whether an interpreter can import NumPy."""
    command = [python, "-c", "import numpy"]
    probe = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
    return probe.returncode == 0
