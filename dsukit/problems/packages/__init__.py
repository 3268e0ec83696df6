"""Reads the packages in which contests publish their problems.

A package is known by its *manifest*, the file at its top that describes it. The reader of each
format returns a `Package`, so nothing outside this folder knows the formats.
"""

from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.unpacked import as_packed
from dsukit.problems import settings
from dsukit.problems.packages import kattis, library_checker, polygon
from dsukit.problems.packages.package import Package

READER_BY_MANIFEST = {
    "problem.yaml": kattis.read,
    "problem.xml": polygon.read,
    "info.toml": library_checker.read,
}
# The manifests of formats that we do not read, and whose they are.
UNREAD_FORMATS = {"task.yaml": "CMS", "init.yml": "DMOJ", "domjudge-problem.ini": "DOMjudge"}


def manifest_in(folder: Path) -> Path | None:
    """Return the manifest that a folder holds, if any."""
    for name in READER_BY_MANIFEST:
        if (folder / name).is_file():
            return folder / name
    return None


def unread_format_warnings(folder: Path) -> list[str]:
    """Return a warning for each manifest in a folder that is of a format we do not read."""
    if manifest_in(folder):
        return []
    return [
        f"{short_path(folder / name)} is not read, as that format of {owner}'s is not supported."
        f" Its limits, checker and groups are not applied; state what you need in"
        f" {settings.FILE_NAME} or as options."
        for name, owner in UNREAD_FORMATS.items()
        if (folder / name).is_file()
    ]


def is_package(folder: Path) -> bool:
    """Return whether a folder is read as a package: it has a manifest, and no problem.toml."""
    return manifest_in(folder) is not None and not (folder / settings.FILE_NAME).exists()


def package_around(path: Path) -> Path | None:
    """Return the folder of the package that a path is, or lies in, if any."""
    path = path.resolve()
    for folder in (path, *path.parents):
        if is_package(folder):
            return folder
    return None


def read_package(folder: Path) -> Package | None:
    """Read the package in a folder, or return None if the folder is no package.

    Raise UserError if the package is damaged, or needs something that the judge cannot do.
    """
    manifest = manifest_in(folder)
    if manifest is None or not is_package(folder):
        return None
    read = READER_BY_MANIFEST[manifest.name]
    try:
        return read(manifest)
    except UserError as error:
        cause = as_packed(str(error))
        if cause.startswith(f"{manifest.name} "):  # the file is not to be named twice
            raise UserError(short_path(manifest) + cause.removeprefix(manifest.name)) from None
        raise UserError(f"{short_path(manifest)}: {cause}") from None
