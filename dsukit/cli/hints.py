"""Commands that are printed for the user to paste."""

import re
import shlex
import subprocess
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.cli.options import Judging
from dsukit.problems import workspace
from dsukit.problems.layout import layout_of
from dsukit.problems.options import Helpers

MAKERS = ("--generator", "--generator-args", "--validator", "--brute", "--many-tests")


def join(words: list[str]) -> str:
    if sys.platform != "win32":
        return shlex.join(words)
    return " ".join(windows_word(word, _in_powershell) for word in words)


def windows_word(word: str, in_powershell: Callable[[], bool]) -> str:
    """Quote for both cmd.exe and PowerShell. Only a few characters need us to know which."""
    if re.fullmatch(r"[\w./\\:+-]+", word):
        return word
    if re.search('[$`%"\u201c-\u201e]', word) and in_powershell():
        return "'" + re.sub("['\u2018-\u201b]", r"\g<0>\g<0>", word) + "'"
    quoted = subprocess.list2cmdline([f" {word}"]).replace(" ", "", 1)  # the space forces quotes
    # Inside quotes cmd.exe has no escape, so there even the quotes are escaped.
    return re.sub(r'[%"^&|<>()]', r"^\g<0>", quoted) if re.search('[%"]', word) else quoted


def _in_powershell() -> bool:
    import psutil

    try:
        names = [process.name().lower() for process in psutil.Process().parents()]
    except psutil.Error:
        return False
    shells = [name for name in names if name.startswith(("cmd.", "powershell", "pwsh"))]
    return bool(shells) and shells[0] != "cmd.exe"


def command_line(*words: str) -> str:
    """Return a command that starts as the user started this one."""
    started = Path(sys.argv[0])
    if started.name == "judge.py":
        return join(["python", sys.argv[0], *words])
    return join([*(["python", "-m"] if started.suffix == ".py" else []), "dsukit", *words])


def test_command(script: Path, judging: Judging, case: Path | int) -> str:
    """Return the `test` command that repeats the verdict on one case file or seed."""
    name = script.stem if workspace.solutions().get(script.stem) == script else short_path(script)
    options = judging.as_typed
    if isinstance(case, int):
        words = ["--seed", str(case), "--random", "1"]
    else:
        words = ["--cases", short_path(case)]
        given = judging.options
        # A file needs no generator, unless naming one decides whose settings the script gets.
        bare = replace(given, helpers=Helpers(interactor=given.helpers.interactor))
        if layout_of(script, bare).problem == layout_of(script, given).problem:
            options = tuple(option for option in options if option[0] not in MAKERS)
    words += [word for option in options if option != ("--directed",) for word in option]
    return command_line("test", f"./{name}" if name[0] == "-" else name, *words)
