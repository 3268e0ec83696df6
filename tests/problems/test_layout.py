"""Which problem, helpers and cases a script gets."""

import os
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

from dsukit.problems.problem_folders import other_solutions_of, problem_around


@pytest.mark.parametrize(
    ("script", "problem", "name", "folders"),
    [
        ("solutions/a_b_c.py", None, "a_b_c", "samples/a_b"),
        ("solutions/a_x.py", None, "a_x", "samples/a"),
        ("solutions/k.py", None, "k", "solutions/test/k"),
        ("samples/a/wrong/w.py", None, "w.py", "samples/a"),
        ("a.py", None, "a.py", "samples/a test"),
        ("z/k.py", None, "k.py", "../site/kit/samples/k z/test"),
        ("z/solutions/x.py", None, "x.py", "z/solutions/test"),
        ("../site/kit/solutions/k.py", None, "k", "../site/kit/samples/k test/k"),
        ("solutions/x.py", "../site/kit/samples/k", "x", "../site/kit/samples/k solutions/test/x"),
        ("x.py", "p", "x.py", "p test"),
        ("z/x.py", "p", "x.py", "p z/test"),
        ("p/s/x.py", "p", "x.py", "p test/x"),
        ("solutions/x.py", "p", "x", "p solutions/test/x"),
    ],
)
def test_the_folders_of_a_script(script, problem, name, folders):
    touch(
        "solutions/a.py samples/a/1.in samples/a_b/1.in "
        "../site/kit/samples/k/1.in ../site/kit/solutions/k.py"
    )
    touch("p/problem.yaml p/data/secret/1.in p/data/secret/1.ans")
    found = layout(script, problem)
    assert (found.name, list(map(relative, found.case_folders))) == (name, folders.split())


def test_a_loose_script_with_cases_borrows_no_problem(capsys):
    touch("../site/kit/samples/k/s.in test/stress_1.in tests/2.in tests/3.out")
    assert case_names(layout("k.py")) == ["s", "stress_1"]
    for helpers in {"interactor": "i"}, {"generator": "g", "brute": "b"}:
        assert layout("k.py", helpers=helpers).problem is None
    assert layout("k.py", helpers={"generator": "g"}).problem
    assert not capsys.readouterr().err
    touch("tests/1.in tests/1.ans")
    found = layout("k.py")
    assert not capsys.readouterr().err
    assert case_names(found) == ["stress_1", "1"]
    assert "tests/3.out is passed over" in capsys.readouterr().err
    assert case_names(layout("k.py", "tests")) == ["1", "2", "stress_1"]
    assert case_names(layout("k.py", "../site/kit/samples/k")) == ["s", "stress_1", "1"]
    write("test/stress_1.toml", "script = 'k'")
    assert [case_names(layout(name)) for name in ("k.py", "b.py")] == [["stress_1", "1"], ["1"]]


@pytest.mark.parametrize(
    ("files", "used", "warnings"),
    [
        (
            "checker.cpp checker checker.py",
            "checker.py",
            ["checker.cpp is not run: checker.py is run in its place"],
        ),
        ("checker.cpp checker", "checker", []),
        ("checker checker.cpp", "checker", ["checker.cpp is not run: checker is run in its place"]),
        ("checker.c checker.h checker.TXT checker.d/x other.rs", "checker.c", []),
        (
            "checker.a/x checker.h Brute.md checker.java",
            None,
            [
                "checker.java is not run: the checker must be named checker.py or checker.cpp, "
                "or be an executable named checker"
            ],
        ),
    ],
)
def test_which_helper_runs(files, used, warnings):
    for age, name in enumerate(files.split()):
        os.utime(write(f"p/{name}"), (age, age))
    found = layout(problem="p")
    assert relative(found.helpers.checker) == (used and f"p/{used}")
    assert found.warnings == [f"p/{text}" for text in warnings]
    given = layout(problem="p", helpers={"checker": "mine"})
    assert (given.helpers.checker, given.warnings) == (Path("mine"), [])


def test_a_starter_comes_last():
    write("p/brute.py", "# dsukit starter")
    write("p/brute.cpp")
    found = layout(problem="p")
    assert (found.helpers.brute.name, found.warnings) == ("brute.cpp", [])


@pytest.mark.parametrize(
    ("given", "meant"), [(1e6, "1e-6"), (9, "1e-9"), (1, "1e-1"), (20, "1e-20"), (21, "5e-2")]
)
def test_a_lost_minus_sign(given, meant):
    assert layout(tolerance=given).warnings[0].endswith(f"did you mean {meant}?")
    assert layout(tolerance=0.99).warnings == layout(compare="exact").warnings == []


@pytest.mark.parametrize("side", ["input_file", "output_file"])
def test_an_interactor_needs_the_streams(side):
    with refused("uses stdin and stdout"):
        layout(helpers={"interactor": "i"}, **{side: "a"})


def test_twins_and_the_problem_around_a_file():
    touch(
        "solutions/a.py solutions/a_b.py solutions/a_numpy.py solutions/c.py "
        "samples/a/1.in samples/c/1.in"
    )
    twins = other_solutions_of(Path("solutions/a_b.py"), Path("samples/a").absolute())
    assert [path.stem for path in twins] == ["a_numpy", "a"]
    assert other_solutions_of(Path("x.py"), None) == []
    files = "samples/a/1.in", "samples/a/b/1.in", "samples/1.in", "solutions/a/b/1.in", "../1.in"
    assert [relative(problem_around(Path(f))) for f in files] == ["samples/a"] * 2 + [None] * 3
