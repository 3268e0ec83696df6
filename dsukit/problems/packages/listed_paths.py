"""Checks a path that a manifest gives for one of its package's files."""

from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text

LONGEST_PATH_BYTES = 255  # so no part of it is too long for a file system


def path_inside(folder: Path, name: str) -> Path:
    """Return a path below the package's folder, which is fit to be shown in a message.

    Raise UserError if the name leads out of the folder, or is not fit for that.
    """
    if not name.isprintable():
        raise UserError(f"the path {clip_text(name)} holds an unprintable character")
    if len(name.encode()) > LONGEST_PATH_BYTES:
        raise UserError(f"the path {clip_text(name)} is too long")
    if Path(name).anchor or ".." in Path(name).parts:
        raise UserError(f"the path {clip_text(name)} leaves the package")
    return folder / name
