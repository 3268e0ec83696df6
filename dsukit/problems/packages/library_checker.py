"""Reads a problem of Library Checker: `info.toml`, with in/ and out/ once they are generated."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text, clip_value
from dsukit.base.toml_text import parse_toml
from dsukit.base.unpacked import as_packed, as_unpacked
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.listed_paths import path_inside
from dsukit.problems.packages.package import Package, existing_case, read_text, runnable
from dsukit.problems.packages.passed_over import warnings_of
from dsukit.problems.settings import check_setting

MEMORY_LIMIT_MB = 1024  # the same for every problem, so info.toml does not state it
LEVELS_UP_TO_COMMON = 3  # common/ is looked for in this many folders above the problem

APPLIED_KEYS = {"timelimit", "tests", "checker"}
APPLIED_TEST_KEYS = {"name", "number"}
# These cannot affect a verdict. The params reach a checker through params.h, which is written
# when the tests are generated.
HARMLESS_KEYS = {"title", "forum", "solutions", "verifier", "params"}

# The time and memory that tomllib needs for a key such as a.b.c grow with the square of its parts.
MOST_DOTS_IN_A_LINE = 200


def read(manifest: Path) -> Package:
    """Return the package that an `info.toml` describes."""
    folder = manifest.parent
    info = _parse(read_text(manifest))
    tests = info.get("tests")
    if "timelimit" not in info or not isinstance(tests, list) or not all(map(_is_test, tests)):
        raise UserError("it needs a timelimit, and [[tests]] with a name and a number")
    time_limit = check_setting("time_limit", info["timelimit"])
    cases = _cases(folder, tests)
    checker = info.get("checker", "checker.cpp")
    if not isinstance(checker, str):
        raise UserError(f"checker must be a file's name, not {clip_value(checker)}")
    return Package(
        settings={"time_limit": time_limit, "memory_limit": MEMORY_LIMIT_MB},
        helpers=Helpers(checker=runnable(path_inside(folder, checker))),
        cases=cases,
        header_folders=_common_folders(folder),
        warnings=warnings_of(_unknown_keys(info)),
    )


def _parse(text: str) -> dict[str, Any]:
    """Return the table in a text. Raise UserError if the text is not TOML."""
    if any(line.count(".") > MOST_DOTS_IN_A_LINE for line in text.split("\n")):
        raise UserError("its keys or values are nested too deeply")
    return parse_toml(text)


def _is_test(entry: object) -> bool:
    """Return whether an entry of [[tests]] has a name and a count of cases."""
    if not isinstance(entry, dict):
        return False
    number = entry.get("number")
    # isinstance() would let True pass as an integer.
    return isinstance(entry.get("name"), str) and type(number) is int and number >= 0


def _unknown_keys(info: dict[str, Any]) -> Iterator[str]:
    """Describe each key that is neither applied nor known to be harmless."""
    for key in info:
        if key not in APPLIED_KEYS | HARMLESS_KEYS:
            yield f"the key {clip_text(key)} in info.toml"
    for test in info["tests"]:
        for key in test:
            if key not in APPLIED_TEST_KEYS:
                yield f"the key {clip_text(key)} of [[tests]] in info.toml"


def _cases(folder: Path, tests: list[dict[str, Any]]) -> list[CaseFile]:
    """Return the cases of the [[tests]]. Two from random.cpp are random_00 and random_01."""
    counts: dict[str, int] = {}
    for test in tests:  # Entries with one stem stand for the same files.
        stem = Path(test["name"]).stem
        counts[stem] = max(test["number"], counts.get(stem, 0))

    cases = []
    for stem, count in counts.items():
        for index in range(count):  # However large the count is, the first missing file ends this.
            name = f"{stem}_{index:02}"
            input_path = path_inside(folder, f"in/{name}.in")
            answer_path = path_inside(folder, f"out/{name}.out")
            cases.append(existing_case(name, input_path, answer_path))
    return cases


def _common_folders(folder: Path) -> tuple[Path, ...]:
    """Return the folders called common/ above a problem. The repository keeps testlib.h there."""
    # Above an unpacked zip lie other people's temporary files, so we go up from the zip itself.
    ancestors = Path(as_packed(str(folder.resolve()))).parents[:LEVELS_UP_TO_COMMON]
    candidates = [as_unpacked(ancestor / "common") for ancestor in ancestors]
    return tuple(path for path in candidates if path.is_dir())
