"""A package from Codeforces' Polygon: `problem.xml`."""

import re
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from dsukit.base.errors import UserError
from dsukit.problems.cases import CaseFile
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import Package, not_generated, runnable, unsupported
from dsukit.problems.settings import checked


def read(mark: Path) -> Package:
    try:
        problem = ElementTree.fromstring(mark.read_bytes().lstrip())
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise UserError(error) from None
    judging = problem.find("judging")
    testsets = problem.findall("judging/testset[@name='tests']") + problem.findall(
        "judging/testset"
    )
    if judging is None or not testsets:
        raise UserError("it has no <judging> with a <testset>")
    tests = testsets[0]
    if judging.get("run-count", "1") != "1" or len(problem.findall("assets/interactor//run")) > 1:
        raise unsupported("a problem with several passes")
    if any(part.get("points", "").strip("0.") for part in tests.iter()):
        raise unsupported("scoring with points")
    if problem.find("files/resources/file/assets/asset[@name='solution']") is not None:
        raise unsupported("a grader that is compiled with the solution")

    def inside(name: str) -> Path:
        if Path(name).anchor or ".." in Path(name).parts:
            raise UserError(f"the path {name} leaves the package")
        return mark.parent / name

    def helper(role: str) -> Path | None:
        source = problem.find(f"assets/{role}/source")
        if source is None and problem.find(f"assets/{role}") is not None:
            raise unsupported(f"a {role} without its source")
        if source is not None and source.get("type") in ("python.2", "python.pypy2"):
            raise unsupported(f"a {role} in Python 2")
        return None if source is None else runnable(inside(source.get("path", "")))

    helpers = Helpers(interactor=helper("interactor"), checker=helper("checker"))
    settings: dict[str, Any] = {
        "time_limit": checked("time_limit", _number(tests, "time-limit") / 1000),
        "memory_limit": checked("memory_limit", _number(tests, "memory-limit") / 2**20),
    }
    for side, stream in ("input", "stdin"), ("output", "stdout"):
        if (name := judging.get(f"{side}-file", "")) != stream and not helpers.interactor:
            settings[f"{side}_file"] = checked(f"{side}_file", name)
    cases = []
    for number in range(1, _number(tests, "test-count") + 1):
        data, answer = (inside(_path(tests, side, number)) for side in ("input", "answer"))
        if missing := [file for file in (data, answer) if not file.is_file()]:
            raise not_generated(missing[0])
        cases.append(CaseFile(data.name, data, answer))
    return Package(settings, helpers, cases, (mark.parent / "files",))


def _number(tests: ElementTree.Element, tag: str) -> int:
    if not re.fullmatch(r"[0-9]{1,15}", text := tests.findtext(tag, "").strip()):
        raise UserError(f"<{tag}> must be a number, not {text!r}")
    return int(text)


def _path(tests: ElementTree.Element, side: str, number: int) -> str:
    pattern = tests.findtext(f"{side}-path-pattern", "").strip()
    if not re.fullmatch(r"[^%]*%[0-9]{0,2}d[^%]*", pattern):
        raise UserError(f"<{side}-path-pattern> must be like tests/%02d, not {pattern!r}")
    return pattern % number
