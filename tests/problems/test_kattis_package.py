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

from dsukit.base.errors import UserError
from dsukit.problems.packages import package_around
from dsukit.problems.packages.package import NO_SCORE
from dsukit.running.stage import Role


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
    assert found.warnings == [
        "the package states no time limit, so it is 5 s. Pass --time-limit to set another."
    ]
    assert kattis(time_limit=2).warnings == []
    assert (
        kattis("", {"domjudge-problem.ini": "name=1\ntimelimit='2.5'"}).settings.time_limit == 2.5
    )
    assert kattis("", {".timelimit": " 3"}).settings.time_limit == 3
    found = kattis("limits: {time_limit: 4}", time_limit=4)
    assert (kattis("limits: {time_limit: 4}").settings.time_limit, found.warnings) == (4, [])
    assert relative(package_around(Path("p/data/secret"))) == "p"
    found = kattis("", {"problem.toml": ""})
    assert found.warnings == [
        "p/problem.yaml is not read: problem.toml comes first."
        " To use the package's own rules, move problem.toml away."
    ]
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
    assert (own.compare, own.ignore_ascii_case, own.margins) == wanted
    assert not found.settings.ignore_ascii_case and not own.ignore_case
    assert kattis(compare="tokens").for_case(case).settings.compare == "tokens"
    assert kattis(compare="lines").for_case(case).settings.compare == "lines"


@pytest.mark.parametrize(
    ("text", "names", "checker"),
    [
        ("validation: custom", "v.cpp v.h README", "v.cpp"),
        ("problem_format_version: 2025-09", "a.py main.py", "main.py"),
        ("validation: custom", "a.py uses_a.py", "uses_a.py"),
        ("validation: custom\nconstants: {a: 1}", "a.py", "a.py"),
        ("validation: custom", "v.cpp v.cpp.bin a.out v.cpp~ build/x Makefile", "v.cpp"),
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
NEW = "problem_format_version: 2025-09\n"
SCORING = NEW + "type: scoring"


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
        ("validation: custom score", {}, "partial scores"),
        (SCORING, {"output_validator/a.py": "open('score.txt')"}, "partial scores"),
        (
            SCORING,
            {"output_validator/a.py": "", "data/secret/test_group.yaml": "max_score: unbounded"},
            "partial scores",
        ),
        (
            CUSTOM + "\nconstants: {a: {value: 1, x: 2}}",
            {"output_validator/a.cpp": "", "output_validator/b.h": "{{a.x}}"},
            "as in p/output_validator/b.h",
        ),
        (NEW, {"output_validator/v.bin": ""}, "has none"),
        ("", {"include/default/a.txt": ""}, "include/default"),
        ("type: submit-answer", {}, "answers are submitted"),
        ('validator_flags: "\\0"', {}, "control characters"),
        ("a: !!bool x", {}, "not valid YAML"),
        ("", {"include/python3/a.py": ""}, "include/"),
        ("limits: {memory: much}", {}, "positive number"),
        ("limits: 1", {}, "limits must"),
        ("a: !!python/object/apply:os.getcwd []", {}, "not valid YAML"),
        ("a: 2020-13-01", {}, "not valid YAML"),
        ("- a", {}, "p/problem.yaml must hold"),
        ("type: {a: b}", {}, "words"),
        ("type: [[a]]", {}, "words"),
        (b"\xff", {}, "not UTF-8"),
    ],
)
def test_refusals(text, files, words):
    with refused(words):
        kattis(text, files)


@pytest.mark.parametrize(
    ("text", "files", "rule"),
    [
        ("validaton: custom", {}, "the key validaton in p/problem.yaml"),
        ("limits: {stack: 8}", {}, "the key stack"),
        ("limits: {code: much}", {}, "the limit code: 'much'"),
        ("problem_format_version: 2031-01", {}, "version 2031-01"),
        ("languages: [cpp, java]", {}, "must be in cpp or java"),
        ("allow_file_writing: false", {}, "writing files"),
        (NEW + "allow_file_writing: true\nlimits: {output: 1}", {}, "limit on files"),
        ("", {"static_validator/no.py": ""}, "the folder p/static_validator"),
        ("", {"rules.json": ""}, "the file p/rules.json"),
        ("", {"domjudge-problem.ini": "special_run=''\nspecial_compare=x"}, "special_compare"),
        ("", {"data/testdata.yaml": "grading: custom"}, "custom grader"),
        ("", {"data/secret/1.yaml": "timeout: 1"}, "the key timeout in p/data/secret/1.yaml"),
        ("", {"data/secret/g/test_group.yaml": "static_validation_score: 1"}, "static_validation"),
        ("", {"data/secret/testdata.yml": ""}, "the file p/data/secret/testdata.yml"),
        ("", {"data/more/1.in": "", "data/more/2.in": ""}, "the folder p/data/more"),
        ("", {"data/secret/1 copy.in": "", "data/secret/1 copy.ans": ""}, "odd characters"),
        ("", {"include/a.py": ""}, "the code in p/include/a.py"),
    ],
)
def test_a_rule_that_is_not_applied_is_named(text, files, rule):
    [warning] = kattis(text, files, time_limit=1).warnings
    assert rule in warning and "is not applied" in warning


def test_subtasks_and_what_decides_no_verdict(capsys):
    names = """include/java/A.java statement/a.tex README.md .git/config data/invalid_input/1.in
        data/valid_output/1.in data/secret/1.in.statement data/secret/1.ans.statement
        data/secret/.2.in output_validator/v.py"""
    files = dict.fromkeys(names.split(), "") | {
        "data/secret/test_group.yaml": "max_score: 100\ninput_validator_args: [a]",
        "output_validator/validate.h": "score.txt {{1}}",
    }
    found = kattis(
        SCORING + "\nname: A\nlanguages: python3\nconstants: {a: 1}", files, time_limit=1
    )
    assert (case_names(found), found.warnings, found.notes) == (["secret/1"], [], [NO_SCORE])
    assert capsys.readouterr().err == ""


def test_rules_for_a_cpp_solution():
    text = "limits: {code: 1, time_limit: 1, compilation_time: 5}"
    assert kattis(text, {"include/c/a.c": ""}).settings.source_limit == 1
    write("sol.cpp", " " * 2048)
    compiling, size = layout("sol.cpp", problem="p").warnings
    assert "compilation_time" in compiling and "2.0 KB, over the source limit of 1 KB" in size
    with refused("p/include/c"):
        layout("sol.c", problem="p")


def test_limits_of_the_validator_and_of_both_streams():
    limits = "limits: {validation_time: 99, validation_memory: 5000, output: 1}"
    legacy, newer = kattis(limits).settings, kattis(NEW + limits).settings
    checker = Role.CHECKER.limits(legacy)
    assert (checker.seconds, checker.memory_mb, Role.BRUTE.limits(legacy).seconds) == (99, 5000, 10)
    assert [Role.SOLUTION.limits(each).counted_output(3, 4) for each in (legacy, newer)] == [4, 7]


def test_a_linked_case_has_the_flags_of_each_group():
    files = {"data/secret/a/1.in": "", "data/secret/a/1.ans": ""}
    for group, tolerance in ("a", "{{e}}"), ("b", "{{e.wide}}"), ("c", "3"):
        flags = f"output_validator_args: [float_absolute_tolerance, {tolerance}]"
        files[f"data/secret/{group}/test_group.yaml"] = flags
    kattis("constants: {e: {value: 1, wide: 2}}", files)
    Path("p/data/secret/b/1.in").symlink_to("../a/1.in")
    Path("p/data/secret/b/1.ans").symlink_to("../a/1.ans")
    write("cases/1.in"), write("cases/1.ans")
    Path("p/data/secret/c/all").symlink_to(Path("cases").absolute())
    found = layout(problem="p")
    assert case_names(found) == ["secret/1", "secret/a/1", "secret/b/1", "secret/c/all/1"]
    margins = [found.for_case(case).settings.margins for case in found.case_files()]
    assert margins == [None, (1, 0), (2, 0), (3, 0)]


def doubling(form):
    lines = [f"a{i + 1}: &a{i + 1} " + form.replace("X", f"*a{i}") for i in range(40)]
    return "\n".join(["a0: &a0 {x: 1}", *lines, "limits: {memory: *a40}"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (doubling("[X, X]"), "too long"),
        (doubling("{<<: [X, X]}"), "too long"),
        ("type: &a [*a]", "too long"),
        ("#" * 100_001, "too long"),
        ("type: 0x" + "f" * 5000, "digits"),
        ("type: " + "x" * 5000, "the type xxx"),
        ("validator_flags: " + "x" * 5000, "flag xxx"),
        ("a: *" + "x" * 5000, "undefined alias"),
    ],
    ids=range(8),
)
def test_no_value_hangs_the_reader_or_fills_a_message(text, words):
    with pytest.raises(UserError, match=words) as refusal:
        kattis(text)
    assert len(str(refusal.value)) < 300
