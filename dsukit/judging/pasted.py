"""A Python solution is judged as the text that `show` prints, alone in a folder."""

import atexit
import os
import shutil
import tempfile
from codecs import BOM_UTF8
from dataclasses import replace
from pathlib import Path

from dsukit.base.notes import note_once
from dsukit.paste.guest import sitecustomize
from dsukit.paste.show import Paste, paste_of
from dsukit.paste.source import UnreadableError
from dsukit.problems.programs import Program, environment
from dsukit.problems.settings import Settings


def pasted(original: Program, settings: Settings, quiet: bool = False) -> Program:
    """Return the program with none of the user's modules in reach, but those that it carries."""
    if not original.python:
        return original
    path, data = original.path, original.path.read_bytes()
    try:
        paste = paste_of(path, data, original.python, settings)
    except UnreadableError as error:
        origins = [(path, number) for number in range(1, len(data.splitlines()) + 2)]
        warning = f"{error}; so there is no paste, and the file is run alone as it is"
        paste = Paste(data.removeprefix(BOM_UTF8), origins, [warning])
    for warning in () if quiet else paste.warnings:
        note_once(warning, "warning")
    if paste.code != data.removeprefix(BOM_UTF8) and not quiet:
        note_once("paste the output of `show`, not the script itself")
    folder = tempfile.mkdtemp(prefix="dsukit-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    file = Path(folder, "solution.py")
    file.write_bytes(paste.code)
    env = environment()
    libraries = filter(sitecustomize.holds_installed, env.get("PYTHONPATH", "").split(os.pathsep))
    env["PYTHONPATH"] = os.pathsep.join([os.path.dirname(sitecustomize.__file__), *libraries])
    return replace(original, env=env, file=file, origins=paste.origins)
