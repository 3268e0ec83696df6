"""Turns a Python solution into its paste, so that we judge the very text that `show` prints."""

import atexit
import os
import shutil
import tempfile
from codecs import BOM_UTF8
from dataclasses import replace
from pathlib import Path

from dsukit.base.notes import note_once
from dsukit.paste.guest import sitecustomize
from dsukit.paste.show import LineOrigin, Paste, paste_of
from dsukit.paste.source import UnreadableError
from dsukit.problems.programs import Program, environment
from dsukit.problems.settings import Settings


def as_paste(
    original: Program, settings: Settings, quiet: bool = False, at_home: bool = False
) -> Program:
    """Return a program that runs the paste of a Python script, alone in a temporary folder.

    As at a judge, it can import no module of the user's but those that it carries. With `at_home`,
    it carries even those that have a stand-in, and keeps the script's environment. Notes and
    warnings are printed unless `quiet`. A program that is not Python is returned as it is.
    """
    if not original.python:
        return original
    data = original.path.read_bytes()
    try:
        paste = paste_of(original.path, data, original.python, settings, at_home)
    except UnreadableError as error:
        paste = _file_as_it_is(original.path, data, error)

    if not quiet:
        for warning in paste.warnings:
            note_once(warning, "warning")
        for message in paste.notes:
            note_once(message)
        if paste.code != data.removeprefix(BOM_UTF8):
            note_once(
                "paste the output of `show`, not the script itself:"
                " an online judge does not have the files that the script imports"
            )

    folder = tempfile.mkdtemp(prefix="dsukit-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    file = Path(folder, "solution.py")
    file.write_bytes(paste.code)
    env = original.env if at_home else _environment_of_a_judge()
    return replace(original, env=env, file=file, origins=paste.origins)


def _file_as_it_is(path: Path, data: bytes, error: UnreadableError) -> Paste:
    """Return a file that we cannot read as its own paste, so that it still gets a verdict."""
    # Python may report a syntax error on the line after the last.
    line_count = len(data.splitlines()) + 1
    origins = [LineOrigin(path, number) for number in range(1, line_count + 1)]
    warning = (
        f"{error}; so its imports cannot be copied into it, and the file is run alone as it is"
    )
    return Paste(data.removeprefix(BOM_UTF8), origins, [warning])


def _environment_of_a_judge() -> dict[str, str]:
    """Return an environment in which Python finds installed packages, but no module of the user's.

    Python loads our `sitecustomize` from PYTHONPATH as it starts, and that does the hiding.
    """
    env = environment()
    folders = env.get("PYTHONPATH", "").split(os.pathsep)
    libraries = [folder for folder in folders if sitecustomize.holds_installed(folder)]
    env["PYTHONPATH"] = os.pathsep.join([os.path.dirname(sitecustomize.__file__), *libraries])
    return env
