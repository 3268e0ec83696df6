"""What every format of package comes down to."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean, short_path
from dsukit.problems import cpp
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers


@dataclass(frozen=True)
class Package:
    settings: dict[str, Any]
    helpers: Helpers
    cases: list[CaseFile]
    header_folders: tuple[Path, ...] = ()
    own_settings: dict[Path, dict[str, Any]] = field(default_factory=dict)  # by resolved input


def unsupported(what: str) -> UserError:
    return UserError(f"{what} is not supported")


def not_generated(missing: Path) -> UserError:
    return UserError(f"the tests are not generated yet: {short_path(missing)} is missing")


def text_of(path: Path) -> str:
    try:
        return read_clean(path).decode()
    except UnicodeError:
        raise UserError(f"{path.name} is not UTF-8 text") from None


def runnable(path: Path) -> Path:
    """Return a checker or interactor, if it is in a language that we run."""
    if not path.is_file():
        raise UserError(f"{short_path(path)} is missing")
    if path.suffix.lower() not in (".py", *cpp.SUFFIXES):
        raise unsupported(f"{path.name}, a validator in another language than C, C++ or Python,")
    if b"python2" in path.read_bytes().partition(b"\n")[0]:
        raise unsupported(f"{path.name}, a validator in Python 2,")
    return path
