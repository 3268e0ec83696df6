"""Reads a package from Codeforces' Polygon, which `problem.xml` describes."""

import re
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from dsukit.base.errors import UserError
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import Package, existing_case, runnable, unsupported
from dsukit.problems.settings import check_setting

MILLISECONDS_PER_SECOND = 1000
BYTES_PER_MB = 2**20
PYTHON_2_TYPES = ("python.2", "python.pypy2")
PATH_PATTERN = re.compile(r"[^%]*%[0-9]{0,2}d[^%]*")  # exactly one place for a number: tests/%02d


def read(manifest: Path) -> Package:
    """Return the package that a `problem.xml` describes."""
    folder = manifest.parent
    try:
        problem = ElementTree.fromstring(manifest.read_bytes().lstrip())
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise UserError(error) from None

    judging = problem.find("judging")
    # The main testset is called "tests". Without it, the first one serves.
    testset = problem.find("judging/testset[@name='tests']")
    if testset is None:
        testset = problem.find("judging/testset")
    if judging is None or testset is None:
        raise UserError("it has no <judging> with a <testset>")
    _refuse_unsupported(problem, judging, testset)

    helpers = Helpers(
        interactor=_helper(folder, problem, "interactor"),
        checker=_helper(folder, problem, "checker"),
    )
    settings = _limits(testset)
    if not helpers.interactor:  # an interactive problem uses the streams, whatever files it names
        settings |= _named_files(judging)
    return Package(settings, helpers, _cases(folder, testset), header_folders=(folder / "files",))


def _refuse_unsupported(problem: Element, judging: Element, testset: Element) -> None:
    """Raise UserError if the problem is of a kind that the judge would get wrong."""
    interactor_runs = problem.findall("assets/interactor//run")
    if judging.get("run-count", "1") != "1" or len(interactor_runs) > 1:
        raise unsupported("a problem with several passes")
    for element in testset.iter():
        is_worth_nothing = element.get("points", "").strip("0.") == ""  # missing, "0" or "0.0"
        if not is_worth_nothing:
            raise unsupported("scoring with points")
    if problem.find("files/resources/file/assets/asset[@name='solution']") is not None:
        raise unsupported("a grader that is compiled with the solution")


def _helper(folder: Path, problem: Element, role: str) -> Path | None:
    """Return the source file of the "checker" or the "interactor", or None if there is none."""
    if problem.find(f"assets/{role}") is None:
        return None
    source = problem.find(f"assets/{role}/source")
    if source is None:
        raise unsupported(f"a {role} without its source")
    if source.get("type") in PYTHON_2_TYPES:
        raise unsupported(f"a {role} in Python 2")
    return runnable(_path_inside(folder, source.get("path", "")))


def _limits(testset: Element) -> dict[str, Any]:
    """Return the settings for the limits of time and memory."""
    seconds = _number(testset, "time-limit") / MILLISECONDS_PER_SECOND
    time_limit = check_setting("time_limit", seconds)
    megabytes = _number(testset, "memory-limit") / BYTES_PER_MB
    memory_limit = check_setting("memory_limit", megabytes)
    return {"time_limit": time_limit, "memory_limit": memory_limit}


def _named_files(judging: Element) -> dict[str, Any]:
    """Return the settings for the files that take the place of stdin and stdout, if any do."""
    settings = {}
    input_file = judging.get("input-file", "")
    if input_file != "stdin":
        settings["input_file"] = check_setting("input_file", input_file)
    output_file = judging.get("output-file", "")
    if output_file != "stdout":
        settings["output_file"] = check_setting("output_file", output_file)
    return settings


def _cases(folder: Path, testset: Element) -> list[CaseFile]:
    """Return the cases of a testset, which are numbered from 1."""
    cases = []
    for number in range(1, _number(testset, "test-count") + 1):
        input_path = _test_path(folder, testset, "input-path-pattern", number)
        answer_path = _test_path(folder, testset, "answer-path-pattern", number)
        cases.append(existing_case(input_path.name, input_path, answer_path))
    return cases


def _number(testset: Element, tag: str) -> int:
    """Return the whole number in one of a testset's tags."""
    text = testset.findtext(tag, "").strip()
    if not re.fullmatch(r"[0-9]{1,15}", text):
        raise UserError(f"<{tag}> must be a number, not {text!r}")
    return int(text)


def _test_path(folder: Path, testset: Element, tag: str, number: int) -> Path:
    """Return the path that the pattern in one of a testset's tags gives for a test's number."""
    pattern = testset.findtext(tag, "").strip()
    if not PATH_PATTERN.fullmatch(pattern):
        raise UserError(f"<{tag}> must be like tests/%02d, not {pattern!r}")
    return _path_inside(folder, pattern % number)


def _path_inside(folder: Path, name: str) -> Path:
    """Return a path below the package's folder. Raise UserError if the name leads out of it."""
    if Path(name).anchor or ".." in Path(name).parts:
        raise UserError(f"the path {name} leaves the package")
    return folder / name
