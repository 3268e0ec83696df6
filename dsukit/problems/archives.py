"""Unpacks a zip of cases into a temporary folder, which is removed when the judge ends."""

import atexit
import lzma
import re
import shutil
import tempfile
import zipfile
import zlib
from functools import cache
from pathlib import Path

from dsukit.base.errors import UserError

BYTES_PER_MB = 2**20
# A zip that would unpack to more than this is refused.
LARGEST_MB = 2048
MOST_FILES = 100_000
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
    return _unpack_once(archive, archive.stat().st_mtime_ns)


@cache
def _unpack_once(archive: Path, _modified_at: int) -> Path:
    """Unpack a zip into a new folder. The time serves only as part of the cache's key."""
    try:
        with zipfile.ZipFile(archive) as zip_file:
            members = zip_file.infolist()
            _check_paths(archive, members)
            _check_size(archive, members)
            folder = Path(tempfile.mkdtemp(prefix="dsukit-"))
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            for member in members:
                _extract(zip_file, member, folder)
    except UNPACKING_ERRORS as error:
        raise UserError(f"cannot unpack {archive}: {error}") from None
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
            raise UserError(f"{archive} holds a path that leaves its folder: {member.filename}")


def _check_size(archive: Path, members: list[zipfile.ZipInfo]) -> None:
    """Raise UserError if the members are too large or too many."""
    # The stated sizes can be trusted, since zipfile reads no more of a member than that.
    size = sum(member.file_size for member in members)
    if size > LARGEST_MB * BYTES_PER_MB or len(members) > MOST_FILES:
        raise UserError(
            f"{archive} unpacks to {size // BYTES_PER_MB} MB in {len(members)} file(s);"
            f" at most {LARGEST_MB} MB and {MOST_FILES} files are taken"
        )


def _extract(zip_file: zipfile.ZipFile, member: zipfile.ZipInfo, folder: Path) -> None:
    """Write one member below a folder, unless it is a folder itself or macOS's metadata."""
    parts = _path_parts(member)
    is_folder = parts[-1] == ""
    if is_folder or "__MACOSX" in parts:
        return
    path = folder.joinpath(*parts)
    path.parent.mkdir(parents=True, exist_ok=True)
    with zip_file.open(member) as source, path.open("xb") as target:
        shutil.copyfileobj(source, target)
