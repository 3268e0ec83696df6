"""Names are looked up in the user's folder, and then in the kit."""

import os
from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
    touch,
)

from dsukit.problems import workspace
from dsukit.problems.names import find_problem, find_script

KIT = "../site/kit"


@pytest.fixture(autouse=True)
def files(home):  # noqa: F811
    touch(f"{KIT}/solutions/a.py {KIT}/solutions/k.py {KIT}/samples/a/1.in {KIT}/samples/k/1.in")
    touch(
        "solutions/a.py solutions/a_b.py solutions/__init__.py solutions/c.c "
        "samples/a/1.in samples/f x/y.py"
    )


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("a", "solutions/a.py"),
        ("a.py", "solutions/a.py"),
        ("k", f"{KIT}/solutions/k.py"),
        ("c", "solutions/c.c"),
        ("c.c", "solutions/c.c"),
        ("x/y.py", "x/y.py"),
        ("x/y", "x/y.py"),
    ],
)
def test_scripts(name, path):
    assert relative(find_script(name)) == path


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("a_c", "solution 'a_c'; did you mean 'a_b'"),
        ("x/yy.py", "file 'x/yy.py'; did you mean 'x/y.py'"),
        ("x/y/z", "unknown file"),
        ("q.py", "unknown file"),
    ],
)
def test_unknown_scripts(name, words):
    with refused(words):
        find_script(name)


def test_problems():
    found = [relative(find_problem(name)) for name in ("a", "a_b", "k", "x")]
    assert found == ["samples/a", "samples/a", f"{KIT}/samples/k", "x"]
    for name in "a_z", "f":
        with refused(f"unknown problem '{name}'"):
            find_problem(name)


@pytest.mark.parametrize(
    ("folder", "names"), [(".", "a a_b"), ("samples/a", "a a_b"), ("x", "a k")]
)
def test_what_is_judged_by_default(folder, names):
    os.chdir(folder)
    assert [path.stem for path in workspace.default_solutions()] == names.split()


def test_a_workspace_needs_both_folders_and_a_solution():
    touch("x/solutions/a.md")
    os.chdir("x")
    assert len(workspace.default_solutions()) == 2
    touch("samples/a.md")
    with refused("home/x/solutions; `dsukit new NAME`"):
        workspace.default_solutions()


def test_the_nearest_template_wins_but_not_for_the_kits_scripts():
    touch("../site/templates/t.py templates/t.py x/templates/t.py")
    scripts = None, Path("x/y.py"), Path("solutions/a.py"), Path(f"{KIT}/solutions/a.py")
    found = [relative(workspace.templates(script)["t"].parents[1]) for script in scripts]
    assert found == [".", "x", ".", "../site"]
