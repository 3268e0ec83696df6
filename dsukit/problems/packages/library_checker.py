"""Reads a problem of Library Checker: `info.toml`, with in/ and out/ once they are generated."""

import tomllib
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import Package, existing_case, read_text, runnable
from dsukit.problems.settings import check_setting

MEMORY_LIMIT_MB = 1024  # the same for every problem, so info.toml does not state it
LEVELS_UP_TO_COMMON = 3  # common/ is looked for in this many folders above the problem


def read(manifest: Path) -> Package:
    """Return the package that an `info.toml` describes."""
    folder = manifest.parent
    try:
        info = tomllib.loads(read_text(manifest))
        cases = _cases(folder, info["tests"])
        time_limit = check_setting("time_limit", info["timelimit"])
    except tomllib.TOMLDecodeError as error:
        raise UserError(error) from None
    except (KeyError, TypeError):
        raise UserError("it needs a timelimit, and [[tests]] with a name and a number") from None
    return Package(
        settings={"time_limit": time_limit, "memory_limit": MEMORY_LIMIT_MB},
        helpers=Helpers(checker=runnable(folder / "checker.cpp")),
        cases=cases,
        header_folders=_common_folders(folder),
    )


def _cases(folder: Path, tests: list[dict[str, Any]]) -> list[CaseFile]:
    """Return the cases of the [[tests]]. Two from random.cpp are random_00 and random_01."""
    cases = []
    for test in tests:
        for index in range(test["number"]):
            name = f"{Path(test['name']).stem}_{index:02}"
            input_path = folder / "in" / f"{name}.in"
            answer_path = folder / "out" / f"{name}.out"
            cases.append(existing_case(name, input_path, answer_path))
    return cases


def _common_folders(folder: Path) -> tuple[Path, ...]:
    """Return the folders called common/ above a problem. The repository keeps testlib.h there."""
    ancestors = folder.resolve().parents[:LEVELS_UP_TO_COMMON]
    candidates = [ancestor / "common" for ancestor in ancestors]
    return tuple(path for path in candidates if path.is_dir())
