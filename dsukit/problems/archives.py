"""Unpacks a zip of cases into a folder that goes when the judge ends."""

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

LARGEST_MB, MOST_FILES = 2048, 100_000
# RuntimeError is for a password, or an unknown way of packing.
DAMAGE = zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, OSError, ValueError


def unpacked(archive: Path) -> Path:
    return _unpacked(archive, archive.stat().st_mtime_ns)


@cache
def _unpacked(archive: Path, _version: int) -> Path:
    try:
        with zipfile.ZipFile(archive) as packed:
            members = [(member, _place(archive, member)) for member in packed.infolist()]
            # zipfile reads no more of a member than the size that is stated here.
            size = sum(member.file_size for member, _ in members)
            if size > LARGEST_MB << 20 or len(members) > MOST_FILES:
                raise UserError(
                    f"{archive} unpacks to {size >> 20} MB in {len(members)} file(s);"
                    f" at most {LARGEST_MB} MB and {MOST_FILES} files are taken"
                )
            folder = Path(tempfile.mkdtemp(prefix="dsukit-"))
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            for member, parts in members:
                if parts[-1] and "__MACOSX" not in parts:
                    path = folder.joinpath(*parts)
                    path.parent.mkdir(parents=True, exist_ok=True)
                    with packed.open(member) as source, path.open("xb") as target:
                        shutil.copyfileobj(source, target)
    except DAMAGE as error:
        raise UserError(f"cannot unpack {archive}: {error}") from None
    return folder


def _place(archive: Path, member: zipfile.ZipInfo) -> list[str]:
    parts = re.split(r"[/\\]", member.filename)
    if not parts[0] or any(part == ".." or re.match(r"\w:", part) for part in parts):
        raise UserError(f"{archive} holds a path that leaves its folder: {member.filename}")
    return parts
