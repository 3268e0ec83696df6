"""Which script or problem a name means, and which script is meant by no name."""

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
    touch,
    write,
)

from dsukit.cli.selection import scripts_to_judge
from dsukit.problems.names import find_problem, find_script
from dsukit.problems.options import Options

KITS_SCRIPT = "../site/kit/solutions/k.py"


@pytest.fixture(autouse=True)
def kit(home):  # noqa: F811
    touch(f"{KITS_SCRIPT} ../site/kit/samples/k/1.in")


def meant_by_no_name(files):
    for name in files.split():
        write(name, "print(1)")
    return [relative(path) for path in scripts_to_judge((), Options(), None)]


@pytest.mark.parametrize(
    ("files", "name", "meant"),
    [
        ("k.py", "k", "k.py"),
        ("k.py", "k.py", "k.py"),
        ("k.cpp", "k", "k.cpp"),
        ("k", "k", KITS_SCRIPT),  # it cannot be run, so it is more likely an input
        ("k/notes.txt", "k", KITS_SCRIPT),
    ],
)
def test_the_users_script_comes_before_the_kits(files, name, meant, capsys):
    touch(files)
    assert relative(find_script(name)) == meant
    assert not capsys.readouterr().err


def test_a_choice_between_the_users_own_scripts_is_told(capsys):
    touch("k.py solutions/k.py samples/k/1.in")
    assert relative(find_script("k")) == "solutions/k.py"
    assert "For k.py, give that path" in capsys.readouterr().err
    assert relative(find_script("k.py")) == "k.py"


def test_the_users_folder_comes_before_the_kits_problem_if_it_holds_one():
    touch("k/notes.txt")
    assert relative(find_problem("k")) == "../site/kit/samples/k"
    touch("k/1.in")
    assert relative(find_problem("k")) == "k"


@pytest.mark.parametrize(
    ("files", "meant", "said"),
    [
        ("notes.txt", KITS_SCRIPT, "the kit's own solutions are judged"),
        ("main.py test/1.in", "main.py", ""),
        ("main.py gen.py brute.py", "main.py", ""),
        ("a.py b.py b_1.in", "b.py", "found no cases for a.py"),
        ("solutions/a.py samples/a/1.in", "solutions/a.py", ""),
        ("solutions/a.py samples/a/1.in b.py b_1.in", "solutions/a.py", "b.py is passed over"),
    ],
)
def test_no_name(files, meant, said, capsys):
    assert meant_by_no_name(files) == [meant]
    notes = capsys.readouterr().err
    assert said in notes if said else not notes


def test_a_loose_scripts_bad_settings_do_not_stop_a_workspace():
    write("problem.toml", "[solutions.b]\nrubbish = 1")
    assert meant_by_no_name("solutions/a.py samples/a/1.in b.py") == ["solutions/a.py"]


def test_no_name_asks_at_once_in_a_large_folder():
    with refused("and 28 more"):
        meant_by_no_name("p0_1.in " + " ".join(f"p{number}.py" for number in range(31)))


@pytest.mark.parametrize("cases", ["", "a_1.in b_1.in", "test/1.in"])
def test_no_name_asks_if_it_is_unclear(cases):
    with refused("which script do you mean? This folder holds a.py and b.py"):
        meant_by_no_name(f"a.py b.py {cases}")
