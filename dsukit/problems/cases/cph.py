"""Reads the samples and limits that CPH, an extension of VS Code, saves for a source file.

For a.py they are in `.cph/.a.py_HASH.prob`, where HASH is the MD5 of the file's full path. That
file is a JSON object, with `tests`, `timeLimit` in milliseconds, and `memoryLimit` in MB.
"""

import atexit
import hashlib
import json
import os
import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean, short_path
from dsukit.problems.cases.case_file import Case, CaseFile
from dsukit.problems.settings import check_setting

FOLDER_NAME = ".cph"
SUFFIX = ".prob"
FILE_NAME = re.compile(r"\.(?P<source>.+)_(?P<hash>[0-9a-f]{32})\.prob")
MILLISECONDS_PER_SECOND = 1000


@dataclass(frozen=True)
class CphProblem:
    """What one .prob file holds."""

    path: Path
    samples: dict[int, Case]  # by the number that CPH shows for each
    limits: dict[str, float]  # by the name of the setting
    is_interactive: bool
    checker: str  # the path of a checker that the user chose in CPH, or ""

    def case_files(self) -> list[CaseFile]:
        """Write the samples to a temporary folder, and return them as cph_1, cph_2 and so on."""
        folder = Path(tempfile.mkdtemp(prefix="dsukit-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        cases = []
        for number, sample in self.samples.items():
            name = f"cph_{number}"
            input_path = folder / f"{name}.in"
            input_path.write_bytes(sample.data)
            answer_path = None
            if sample.expected is not None:
                answer_path = folder / f"{name}.ans"
                answer_path.write_bytes(sample.expected)
            cases.append(CaseFile(name, input_path, answer_path, packed_at=self.path / name))
        return cases


def files_by_source(folder: Path) -> dict[Path, list[Path]]:
    """Return the .prob files in a folder's .cph/, by the source file that each was saved for.

    A source has several if its folder has moved. The one that CPH reads now comes first, and
    then the newest.
    """
    files: dict[Path, list[Path]] = {}
    paths = [path for path in (folder / FOLDER_NAME).glob(f"*{SUFFIX}") if path.is_file()]
    for path in sorted(paths, key=lambda path: path.stat().st_mtime, reverse=True):
        name = FILE_NAME.fullmatch(path.name)
        if name is None:
            continue
        source = folder / name["source"]
        current_hash = hashlib.md5(os.fsencode(source), usedforsecurity=False).hexdigest()
        if name["hash"] == current_hash:
            files.setdefault(source, []).insert(0, path)
        else:
            files.setdefault(source, []).append(path)
    return files


def read_problem(path: Path) -> CphProblem:
    """Read a .prob file. Raise UserError if it does not hold what CPH writes."""
    try:
        table = json.loads(read_clean(path))
        if not isinstance(table, dict):
            raise UserError("it is not a JSON object")
        return CphProblem(
            path=path,
            samples=_read_samples(table.get("tests")),
            limits=_read_limits(table),
            is_interactive=table.get("interactive") is True,
            checker=str(table.get("customCheckerPath") or "").strip(),
        )
    except (ValueError, OverflowError, RecursionError, UserError) as error:
        raise UserError(f"{short_path(path)} is not as CPH writes it: {error}") from None


def _read_samples(tests: Any) -> dict[int, Case]:
    """Return the samples by number. CPH saves a box that is not filled in as an empty string."""
    if not isinstance(tests, list):
        raise UserError("it has no list of `tests`")
    samples = {}
    for number, test in enumerate(tests, 1):
        match test:
            case {"input": str(data), "output": str(answer)}:
                if answer.strip():
                    samples[number] = Case(data.encode(), answer.encode())
                elif data.strip():
                    samples[number] = Case(data.encode(), None)
            case _:
                raise UserError(f"test {number} lacks the text of its `input` or `output`")
    return samples


def _read_limits(table: dict[str, Any]) -> dict[str, float]:
    """Return the limits that the problem's page stated."""
    if table.get("local"):
        return {}  # there was no page, and CPH made its limits up
    limits = {}
    if milliseconds := _number_at(table, "timeLimit"):
        limits["time_limit"] = check_setting("time_limit", milliseconds / MILLISECONDS_PER_SECOND)
    if megabytes := _number_at(table, "memoryLimit"):
        limits["memory_limit"] = check_setting("memory_limit", megabytes)
    return limits


def _number_at(table: dict[str, Any], key: str) -> float | None:
    value = table.get(key)
    if value is not None and type(value) not in (int, float):
        raise UserError(f"`{key}` is not a number")
    return value
