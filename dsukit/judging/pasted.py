"""A Python solution is judged as the text that `show` prints, alone in a folder."""

import atexit
import shutil
import tempfile
from codecs import BOM_UTF8
from dataclasses import replace
from pathlib import Path

from dsukit.paste.source import UnreadableError
from dsukit.paste.sync import paste_of
from dsukit.problems.programs import Program, environment


def pasted(original: Program) -> tuple[Program, list[tuple[str, str]]]:
    """Return the program, and remarks for the user: each a text and its kind."""
    path = original.path
    if not original.python:
        return original, []
    data = path.read_bytes()
    try:
        paste = paste_of(path, data)
    except UnreadableError as error:  # its own interpreter may be newer than ours
        return original, [
            (f"{error}; so there is no paste, and the file is run as it is", "warning")
        ]
    remarks = [(text, "warning") for text in paste.warnings]
    if paste.code != data.removeprefix(BOM_UTF8):
        remarks.append((f"paste the output of `show`, not {path.name} itself", "note"))
    folder = tempfile.mkdtemp(prefix="dsukit-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    file = Path(folder, "solution.py")
    file.write_bytes(paste.code)
    return replace(original, env=environment(), file=file, origins=paste.origins), remarks
