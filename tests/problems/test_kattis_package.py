"""Kattis packages."""

from pathlib import Path

import pytest
from user_folder import (
    case_names,
    home,  # noqa: F401
    layout,
    refused,
    relative,
    touch,
    write,
)

from dsukit.problems.packages import package_around


def kattis(text="", files=None, **options):
    usual = {"problem.yaml": text, "data/secret/1.in": "", "data/secret/1.ans": ""}
    for name, content in (usual | (files or {})).items():
        write(f"p/{name}", content)
    return layout(problem="p", **options)


def test_cases_limits_and_a_problem_toml():
    found = kattis(
        "limits: {memory: 40, output: 3}", {"data/sample/2.in": "", "data/sample/2.ans": ""}
    )
    assert case_names(found) == ["sample/2", "secret/1"]
    assert (found.settings.memory_limit, found.settings.output_limit) == (40, 3)
    assert found.warnings == ["the package states no time limit, so it is 5 s"]
    assert kattis(time_limit=2).warnings == []
    assert kattis("", {"domjudge-problem.ini": "a=1\ntimelimit='2.5'"}).settings.time_limit == 2.5
    assert kattis("", {".timelimit": " 3"}).settings.time_limit == 3
    found = kattis("limits: {time_limit: 4}", time_limit=4)
    assert (kattis("limits: {time_limit: 4}").settings.time_limit, found.warnings) == (4, [])
    assert relative(package_around(Path("p/data/secret"))) == "p"
    found = kattis("", {"problem.toml": ""})
    assert found.warnings == ["p/problem.yaml is not read: problem.toml comes first"]
    assert found.package is package_around(Path("p")) is None


@pytest.mark.parametrize(
    ("flags", "wanted"),
    [
        ("", ("tokens", True, None)),
        ("case_sensitive", ("tokens", False, None)),
        ("space_change_sensitive float_tolerance 0.1", ("exact", True, (0.1, 0.1))),
        ("float_absolute_tolerance 2", ("tokens", True, (2, 0))),
        ("float_relative_tolerance 2", ("tokens", True, (0, 2))),
        ("[float_tolerance, 1, float_relative_tolerance, 2]", ("tokens", True, (1, 2))),
    ],
)
def test_the_nearest_flags_hold(flags, wanted):
    files = {
        "data/testdata.yaml": "output_validator_flags: case_sensitive",
        "data.yaml": "args: [a]",
        "data/secret/test_group.yaml": f"output_validator_args: {flags}",
    }
    found = kattis("", files)
    [case] = found.case_files()
    own = found.for_case(case).settings
    assert (own.compare, own.ignore_case, own.margins) == wanted
    assert not found.settings.ignore_case
    assert kattis(compare="tokens").for_case(case).settings.compare == "tokens"
    assert kattis(compare="lines").for_case(case).settings.compare == "lines"


@pytest.mark.parametrize(
    ("text", "names", "checker"),
    [
        ("validation: custom", "v.cpp v.h README", "v.cpp"),
        ("problem_format_version: 2025-09", "a.py main.py", "main.py"),
        ("validation: custom", "a.py uses_a.py", "uses_a.py"),
        ("validation: custom\nconstants: {a: 1}", "a.py", "a.py"),
        ("", "a.py", None),
        ("problem_format_version: 2025-09", "", None),
    ],
)
def test_the_validator(text, names, checker):
    files = {f"output_validators/v/{name}": "import a" * ("uses" in name) for name in names.split()}
    found = kattis(text + "\nvalidator_flags: case_sensitive", files)
    assert relative(found.helpers.checker) == (checker and f"p/output_validators/v/{checker}")
    wanted = ("kattis", ("case_sensitive",)) if checker else ("testlib", ())
    assert (found.settings.checker_protocol, found.settings.checker_args) == wanted
    assert layout(problem="p", helpers={"checker": "mine"}).helpers.checker == Path("mine")


def test_an_interactive_problem_needs_no_answers():
    found = kattis(
        "type: interactive", {"output_validator/j.py": "{{\npython2", "data/secret/2.in": ""}
    )
    assert (found.helpers.interactor.name, found.helpers.checker) == ("j.py", None)


def test_tests_that_are_not_generated():
    touch("p/problem.yaml")
    with refused("not generated"):
        layout(problem="p")
    touch("p/data/sample/1.in p/data/sample/1.ans")
    assert case_names(layout(problem="p")) == ["sample/1"]
    touch("p/generators/generators.yaml")
    with refused("p/data/secret/*.in is missing"):
        layout(problem="p")
    assert len(case_names(kattis())) == 2


CUSTOM = "validation: custom"


@pytest.mark.parametrize(
    ("text", "files", "words"),
    [
        ("type: [interactive, multi-pass]", {}, "several passes"),
        (CUSTOM, {"output_validators/a/A.java": ""}, "another language"),
        (CUSTOM, {"output_validators/a/run": ""}, "script of its own"),
        (CUSTOM, {"output_validator/a.py": "#!python2\n"}, "Python 2"),
        (CUSTOM, {}, "has none"),
        (
            CUSTOM,
            {"output_validator/a/a.py": "", "output_validator/b/b.py": ""},
            "several programs (a, b)",
        ),
        (CUSTOM + "\nconstants: {a: 1}", {"output_validator/a.py": "{{a}}"}, "constants"),
        ("validator_flags: strict", {}, "flag strict"),
        ("validator_flags: float_tolerance", {}, "needs a number"),
        ("", {"data/secret/2.in": ""}, "2.ans is missing"),
        ("", {"data/secret/1.yaml": "args: [a]"}, "arguments"),
        ("", {"data/secret/1.files/a.md": ""}, "arguments or files"),
        ("", {"data/testdata.yaml": "grading: custom"}, "grader"),
        ("", {"include/python3/a.py": ""}, "include/"),
        ("limits: {memory: much}", {}, "positive number"),
        ("limits: 1", {}, "limits must"),
        ("a: !!python/object/apply:os.getcwd []", {}, "no valid YAML"),
        ("a: 2020-13-01", {}, "no valid YAML"),
        ("- a", {}, "p/problem.yaml: problem.yaml must hold"),
        ("type: {a: b}", {}, "words"),
        ("type: [[a]]", {}, "words"),
        (b"\xff", {}, "not UTF-8"),
    ],
)
def test_refusals(text, files, words):
    with refused(words):
        kattis(text, files)
