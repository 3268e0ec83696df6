"""Unpacks a zip into a temporary folder, which is removed when the judge ends."""

import atexit
import lzma
import os
import re
import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsukit.base import unpacked
from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import clip_text

BYTES_PER_MB = 2**20
# A zip that would unpack to more than this is refused.
LARGEST_MB = 2048
MOST_FILES = 100_000
MOST_LEVELS = 64  # of folders within folders
LONGEST_LINK_BYTES = 4096
# zipfile expands all that it has read at once, and 50 bytes of bzip2 can stand for 45 MB.
BZIP2_STEP_BYTES = 256
STEP_BYTES = 2**16
UNPACKING_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    RuntimeError,  # the zip needs a password, or uses an unknown compression method
    OSError,
    ValueError,
)


def unpack(archive: Path) -> Path:
    """Return a folder with the files of a zip. It is unpacked again only if it has changed."""
    archive = archive.parent.resolve() / archive.name  # one spelling, for the cache
    return _unpack_once(archive, archive.stat().st_mtime_ns)


@cache
def _unpack_once(archive: Path, _modified_at: int) -> Path:
    """Unpack a zip into a new folder. The time serves only as part of the cache's key."""
    try:
        with zipfile.ZipFile(archive) as zip_file:
            members = zip_file.infolist()
            _check_paths(archive, members)
            _check_size(archive, members)
            folder = Path(tempfile.mkdtemp(prefix="dsukit-")).resolve()
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            _extract_all(zip_file, folder)
    except UNPACKING_ERRORS as error:
        cause = clip_text(getattr(error, "strerror", None) or str(error))
        raise UserError(f"cannot unpack {short_path(archive)}: {cause}") from None
    unpacked.remember(folder, archive)
    return folder


def _path_parts(member: zipfile.ZipInfo) -> list[str]:
    """Split a member's path at slashes, and at the backslashes that some Windows tools write."""
    return re.split(r"[/\\]", member.filename)


def _check_paths(archive: Path, members: list[zipfile.ZipInfo]) -> None:
    """Raise UserError if a member would be written outside the folder."""
    for member in members:
        parts = _path_parts(member)
        is_absolute = parts[0] == ""
        names_a_drive = any(re.match(r"\w:", part) for part in parts)
        if is_absolute or names_a_drive or ".." in parts:
            name = clip_text(member.filename)
            raise UserError(f"{short_path(archive)} holds a path that leaves its folder: {name}")
        if len(parts) > MOST_LEVELS:
            raise UserError(f"{short_path(archive)} has more than {MOST_LEVELS} levels of folders")


def _check_size(archive: Path, members: list[zipfile.ZipInfo]) -> None:
    """Raise UserError if the members are too large or too many."""
    # The stated sizes can be trusted, since zipfile reads no more of a member than that.
    size = sum(member.file_size for member in members)
    if size > LARGEST_MB * BYTES_PER_MB or len(members) > MOST_FILES:
        raise UserError(
            f"{short_path(archive)} unpacks to {size // BYTES_PER_MB} MB in {len(members)} file(s);"
            f" at most {LARGEST_MB} MB and {MOST_FILES} files are taken."
            " Unpack it yourself, and give the folder."
        )


def _extract_all(zip_file: zipfile.ZipFile, folder: Path) -> None:
    """Write the members below a folder, except for empty folders and macOS's metadata."""
    links = []
    for member in zip_file.infolist():
        parts = _path_parts(member)
        is_folder = parts[-1] == ""
        if is_folder or "__MACOSX" in parts:
            continue
        path = folder.joinpath(*parts)
        path.parent.mkdir(parents=True, exist_ok=True)
        if stat.S_ISLNK(member.external_attr >> 16):  # the upper half is the mode on Unix
            links.append((path, member))
            continue
        with path.open("xb") as file:
            file.writelines(_pieces(zip_file, member))

    # The links are made after all files and folders, so that nothing is written through one.
    for path, member in links:
        if member.file_size > LONGEST_LINK_BYTES:
            raise ValueError(f"a link is too long: {member.filename}")
        path.symlink_to(os.fsdecode(b"".join(_pieces(zip_file, member))))
    for path, member in links:
        if not _stays_inside(path, folder):
            raise ValueError(f"a link leads out of the zip: {member.filename}")


def _pieces(zip_file: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """Yield a member's content, in steps that fit in memory even if its stated size is a lie."""
    step = BZIP2_STEP_BYTES if member.compress_type == zipfile.ZIP_BZIP2 else STEP_BYTES
    with zip_file.open(member) as source:
        source.MIN_READ_SIZE = step  # type: ignore[attr-defined]
        while piece := source.read(step):
            yield piece


def _stays_inside(link: Path, folder: Path) -> bool:
    """Return whether a link leads to a place in a folder. Raise OSError if that cannot be told."""
    with suppress(FileNotFoundError):  # A link that leads nowhere is warned of where it matters.
        os.path.realpath(link, strict=True)
    return Path(os.path.realpath(link)).is_relative_to(folder)
