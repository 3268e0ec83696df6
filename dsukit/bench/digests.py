"""Stores digests of confirmed answers to full-size inputs, which are too large to keep whole.

They are in the file digests.txt of a problem's folder. Each line holds the digest of an input, the
digest of its answer, and a remark for people.
"""

import hashlib
from pathlib import Path

from dsukit.base.files import read_clean
from dsukit.base.inert import inert

FILE_NAME = "digests.txt"
HEADER = "# Digests of an input and of its answer; then the input's name, and what confirmed it.\n"
DIGEST_LENGTH = 24  # hexadecimal digits


def digest(text: bytes) -> str:
    """Return a short hash of a text.

    The kind of line end, one space at the end of a line, and whitespace at the end of the text
    make no difference to it.
    """
    normalized = text.replace(b"\r\n", b"\n").replace(b" \n", b"\n").rstrip()
    return hashlib.sha256(normalized).hexdigest()[:DIGEST_LENGTH]


def find_answer_digest(problem: Path | None, data: bytes) -> str | None:
    """Return the digest that a problem's folder has for the answer to an input, if it has one."""
    if problem is None:
        return None
    path = problem / FILE_NAME
    if not path.is_file():
        return None
    wanted = digest(data)
    for line in read_clean(path).decode(errors="replace").splitlines():
        match line.split():
            case [input_digest, answer_digest, *_] if input_digest == wanted:
                return answer_digest
    return None


def store_answer_digest(problem: Path, data: bytes, answer: bytes, remark: str) -> None:
    """Append a line for an input and its answer, unless the input has a line already."""
    if find_answer_digest(problem, data) is not None:
        return
    path = problem / FILE_NAME
    old_text = path.read_bytes() if path.exists() else b""
    addition = f"{digest(data)} {digest(answer)} {inert(remark)}\n"
    if not old_text:
        addition = HEADER + addition
    elif not old_text.endswith(b"\n"):
        addition = "\n" + addition
    with path.open("ab") as file:
        file.write(addition.encode())
