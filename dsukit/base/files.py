"""Reads text in the encodings that people save it in, and writes files without losing data."""

import codecs
import os
import shutil
import tempfile
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.unpacked import as_packed

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
BYTE_ORDER_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
# This many bytes from the start of a text are enough to tell UTF-16 that has no mark.
SAMPLE_BYTES = 64


def normalize_text(data: bytes) -> bytes:
    """Return a text as UTF-8, with LF line ends and no byte-order mark.

    Raise UserError if it is damaged UTF-16 or UTF-32, or looks like UTF-16 without a mark.
    """
    data = _recode_as_utf8(data)
    while data.startswith(codecs.BOM_UTF8):
        data = data.removeprefix(codecs.BOM_UTF8)
    if _looks_like_utf16(data):
        raise UserError("looks like UTF-16 without a byte-order mark; save it as UTF-8")
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data


def _recode_as_utf8(data: bytes) -> bytes:
    """Convert a text that begins with a UTF-16 or UTF-32 mark. Return any other as it is."""
    for encoding, marks in BYTE_ORDER_MARKS.items():
        if data.startswith(marks):
            try:
                return data.decode(encoding).encode()
            except UnicodeError as error:
                raise UserError(
                    f"damaged {encoding.upper()} text: {error}. Save it again, as UTF-8."
                ) from None
    return data


def _looks_like_utf16(data: bytes) -> bool:
    """Return whether at least half of the first bytes are zero, as for ASCII saved as UTF-16."""
    sample = data[:SAMPLE_BYTES]
    return len(sample) > 1 and 2 * sample.count(b"\0") >= len(sample)


def with_last_newline(data: bytes) -> bytes:
    """Return a text with a newline at its end. An empty text stays empty."""
    if data and not data.endswith(b"\n"):
        return data + b"\n"
    return data


def read_clean(path: Path) -> bytes:
    """Read a file and pass it through `clean`. An error names the file."""
    try:
        return normalize_text(path.read_bytes())
    except UserError as error:
        raise UserError(f"{path}: {error}") from None


def replace_atomically(path: Path, data: bytes) -> None:
    """Replace the content of an existing file atomically, and keep its permissions.

    If the path is a symbolic link, the link stays and the file that it points to is replaced.
    """
    path = path.resolve()
    # A rename is atomic only within one file system, so the new file is made beside the old.
    descriptor, temporary_name = tempfile.mkstemp(dir=path.parent, prefix=".dsukit-")
    try:
        with open(descriptor, "wb") as file:
            file.write(data)
        shutil.copymode(path, temporary_name)
        os.replace(temporary_name, path)
    finally:
        Path(temporary_name).unlink(missing_ok=True)


def create_file(path: Path, data: bytes) -> None:
    """Write a new file, and any missing folders above it. Raise FileExistsError if it exists."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(data)


def free_stem(folder: Path, prefix: str) -> str:
    """Return the first of prefix1, prefix2, ... that is the stem of no file in the folder.

    Upper and lower case count as the same, as they do on some file systems.
    """
    taken = {path.stem.lower() for path in folder.glob("*")}
    number = 1
    while f"{prefix}{number}".lower() in taken:
        number += 1
    return f"{prefix}{number}"


def short_path(path: Path) -> str:
    """Return a path for a message: relative if it is in the current folder, or else absolute.

    A file that was unpacked from a zip is named by its place in the zip.
    """
    path = Path(as_packed(str(path.absolute())))
    if path.is_relative_to(Path.cwd()):
        return str(path.relative_to(Path.cwd()))
    return str(path)
