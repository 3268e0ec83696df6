"""Reads a package from Codeforces' Polygon, which `problem.xml` describes."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text, clip_value
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.listed_paths import path_inside
from dsukit.problems.packages.package import (
    NO_SCORE,
    Package,
    existing_case,
    runnable,
    unsupported,
)
from dsukit.problems.packages.passed_over import warnings_of
from dsukit.problems.packages.polygon_rules import HEADER_FOLDER, rules_passed_over
from dsukit.problems.settings import check_setting

MILLISECONDS_PER_SECOND = 1000
BYTES_PER_MB = 2**20
PYTHON_2_TYPES = ("python.2", "python.pypy2")
PATH_PATTERN = re.compile(r"[^%]*%[0-9]{0,2}d[^%]*")  # exactly one place for a number: tests/%02d
STREAM_BY_ATTRIBUTE = {"input-file": "stdin", "output-file": "stdout"}
# How a testlib checker asks for its arguments --group and --testset.
ASKS_FOR_GROUP = re.compile(rb"\bchecker\s*\.\s*(group|testset)\s*\(")
NO_CHECKER = (
    "problem.xml names no checker, though every package that Polygon builds has one."
    " Download the package again."
)


def read(manifest: Path) -> Package:
    """Return the package that a `problem.xml` describes."""
    folder = manifest.parent
    problem = _parse(manifest.read_bytes().lstrip())
    judging = problem.find("judging")
    # The main testset is called "tests". Without it, the first one serves.
    testset = problem.find("judging/testset[@name='tests']")
    if testset is None:
        testset = problem.find("judging/testset")
    if judging is None or testset is None:
        raise UserError("it has no <judging> with a <testset>")
    _refuse_unsupported(problem, judging)

    helpers = Helpers(
        interactor=_helper(folder, problem, "interactor"),
        checker=_helper(folder, problem, "checker"),
    )
    settings = _limits(testset)
    if not helpers.interactor:  # an interactive problem uses the streams, whatever files it names
        settings |= _named_files(judging)
    cases = _cases(folder, testset)

    rules = [*rules_passed_over(problem, testset), *_withheld_from(helpers, judging)]
    if len(testset.findall("tests/test")) > len(cases):
        rules.append(f"each <test> beyond the <test-count> of {len(cases)}")
    warnings = warnings_of(f"{rule} in problem.xml" for rule in rules)
    if not helpers.checker and not helpers.interactor:
        warnings.append(NO_CHECKER)
    return Package(
        settings,
        helpers,
        cases,
        header_folders=(folder / HEADER_FOLDER,),
        warnings=warnings,
        notes=[NO_SCORE] if _is_scored(problem, testset) else [],
    )


def _parse(data: bytes) -> Element:
    """Return the root of an XML document. Raise UserError if it is damaged."""
    builder = TreeBuilder()
    parser = expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = _refuse_definitions
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise UserError(clip_text(str(error))) from None
    return builder.close()


def _refuse_definitions(
    _name: str, _system_id: str | None, _public_id: str | None, has_definitions: int
) -> None:
    """Raise UserError for entities and default attributes, with which a small file grows huge."""
    if has_definitions:
        raise unsupported("a <!DOCTYPE> with definitions, such as entities,")


def _refuse_unsupported(problem: Element, judging: Element) -> None:
    """Raise UserError if the problem is of a kind that the judge would get wrong."""
    interactor_runs = problem.findall("assets/interactor//run")
    if judging.get("run-count", "1") != "1" or len(interactor_runs) > 1:
        raise unsupported("a problem with several passes")
    if problem.find("files/resources/file/assets/asset[@name='solution']") is not None:
        raise unsupported("a grader that is compiled with the solution")


def _is_scored(problem: Element, testset: Element) -> bool:
    """Return whether a problem has a scorer, groups of tests, or points other than 0."""
    if problem.find("assets/scorer") is not None:
        return True
    return any(
        element.tag == "group" or element.get("group") or element.get("points", "").strip("0.")
        for element in testset.iter()
    )


def _withheld_from(helpers: Helpers, judging: Element) -> Iterator[str]:
    """Describe what Polygon would give to the checker or the interactor, and we do not."""
    if helpers.checker and ASKS_FOR_GROUP.search(helpers.checker.read_bytes()):
        yield "the checker asks for a test's group or testset, but that value"
    if helpers.interactor:
        for attribute, stream in STREAM_BY_ATTRIBUTE.items():
            if judging.get(attribute, "") not in ("", stream):
                yield f"the {attribute} of an interactive problem"


def _helper(folder: Path, problem: Element, role: str) -> Path | None:
    """Return the source file of the "checker" or the "interactor", or None if there is none."""
    if problem.find(f"assets/{role}") is None:
        return None
    source = problem.find(f"assets/{role}/source")
    if source is None:
        raise unsupported(f"a {role} without its source")
    if source.get("type") in PYTHON_2_TYPES:
        raise unsupported(f"a {role} in Python 2")
    return runnable(path_inside(folder, source.get("path", "")))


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
    for attribute, stream in STREAM_BY_ATTRIBUTE.items():
        name = judging.get(attribute, "")
        if name != stream:
            setting = attribute.replace("-", "_")
            settings[setting] = check_setting(setting, name)
    return settings


def _cases(folder: Path, testset: Element) -> list[CaseFile]:
    """Return the cases of a testset, which are numbered from 1."""
    input_pattern = _pattern(testset, "input-path-pattern")
    answer_pattern = _pattern(testset, "answer-path-pattern")
    # A case is named after the part of its path that has the number: 01 for tests/01/input.
    name_pattern = next(part for part in Path(input_pattern).parts if "%" in part)
    cases = []
    # However large the count is, the first missing file ends the loop.
    for number in range(1, _number(testset, "test-count") + 1):
        input_path = path_inside(folder, input_pattern % number)
        answer_path = path_inside(folder, answer_pattern % number)
        cases.append(existing_case(name_pattern % number, input_path, answer_path))
    return cases


def _number(testset: Element, tag: str) -> int:
    """Return the whole number in one of a testset's tags."""
    text = testset.findtext(tag, "").strip()
    if not re.fullmatch(r"[0-9]{1,15}", text):
        raise UserError(f"<{tag}> must be a number, not {clip_value(text)}")
    return int(text)


def _pattern(testset: Element, tag: str) -> str:
    """Return the pattern for paths in one of a testset's tags."""
    pattern = testset.findtext(tag, "").strip()
    if not PATH_PATTERN.fullmatch(pattern):
        raise UserError(f"<{tag}> must be like tests/%02d, not {clip_value(pattern)}")
    return pattern
