"""Contests' packages. Each format yields a Package, and nothing else knows the format."""

from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.problems import settings
from dsukit.problems.packages import kattis, library_checker, polygon
from dsukit.problems.packages.package import Package

READERS = {
    "problem.yaml": kattis.read,
    "problem.xml": polygon.read,
    "info.toml": library_checker.read,
}


def mark_in(folder: Path) -> Path | None:
    """Return the file that would make a folder a package."""
    return next((folder / name for name in READERS if (folder / name).is_file()), None)


def is_package(folder: Path) -> bool:
    return bool(mark_in(folder)) and not (folder / settings.FILE_NAME).exists()


def package_around(path: Path) -> Path | None:
    path = path.resolve()
    return next(filter(is_package, (path, *path.parents)), None)


def read_package(folder: Path) -> Package | None:
    if not (is_package(folder) and (mark := mark_in(folder))):
        return None
    try:
        return READERS[mark.name](mark)
    except UserError as error:
        raise UserError(f"{short_path(mark)}: {error}") from None
