"""Remembers which temporary folders hold the files of which zips.

The user knows such a file by its place in the zip, as in `p.zip/data/1.in`. Unlike its temporary
path, that name is the same in the next run.
"""

from pathlib import Path

_zip_by_folder: dict[Path, Path] = {}


def remember(folder: Path, archive: Path) -> None:
    """Record that a zip is unpacked in a folder. Both paths must be absolute."""
    _zip_by_folder[folder] = archive


def is_unpacked(path: Path) -> bool:
    """Return whether a path lies in an unpacked zip, and so is gone when the judge ends."""
    return any(path.is_relative_to(folder) for folder in _zip_by_folder)


def as_packed(text: str) -> str:
    """Return a text in which each temporary folder is replaced by the path of its zip."""
    for folder, archive in _zip_by_folder.items():
        text = text.replace(str(folder), str(archive))
    return text


def as_unpacked(path: Path) -> Path:
    """Return the latest temporary copy of a path into a zip. Any other path stays as it is."""
    for folder, archive in reversed(_zip_by_folder.items()):
        if path.is_relative_to(archive):
            return folder / path.relative_to(archive)
    return path
