"""Which of the files beside a script serve it, and what is said of the others."""

import hashlib
import json
from pathlib import Path

import pytest
from user_folder import (
    case_names,
    home,  # noqa: F401
    layout,
    relative,
    touch,
    write,
)

from dsukit.cli.selection import cases_at
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case, given_cases
from dsukit.problems.programs import prepare_program
from dsukit.running.stage import Role

CODE = "import sys; print(sys.argv)"


def fill(names):
    """Write files that are not empty, as an empty script counts for nothing."""
    for name in names.split():
        write(name, CODE)


def save_in_cph(source="a.py", digest="0" * 32, **changes):
    tests = [{"id": 7, "input": "1\n", "output": "2\n"}, {"id": 8, "input": "3", "output": ""}]
    table = {"tests": tests, "timeLimit": 1500, "memoryLimit": 64} | changes
    return write(f".cph/.{source}_{digest}.prob", json.dumps(table))


@pytest.mark.parametrize(
    ("files", "cases", "said"),
    [
        ("1.in 1.out 2.in", "1 2", ""),
        ("1.in 1.out a.cpp gen.py brute.py template.py", "1", ""),
        ("1.in 1.out b.py", "", "1.in is passed over, as the folder also holds b.py"),
        ("1.in 1.out Main.java", "", "as in a_1.in"),
        ("b.py a_1.in a_1.ans b_1.in b_1.ans", "a_1", "b_1.in is passed over"),
        ("b.py a_input0.txt a_output0.txt A2.in input_a.txt", "A2 a_input0", "input_a.txt is"),
        ("a_hard.py a_1.in a_hard_1.in", "a_1", "a_hard_1.in is passed over"),
        ("b.py ab.in", "", "ab.in is passed over"),
        ("input.txt output.txt", "", "a.py may have written output.txt itself"),
        ("a.in a.out", "", "copy it to a.ans"),
        ("a.in a.out a.ans", "a", ""),
        ("input.txt output.txt input.txt.ans", "input", ""),
        ("MANIFEST.in requirements.in notes.txt deep/er/1.in", "", ""),
        ("examples/1.in", "", "pass --cases examples"),
        ("a.testcases", "", "convert singlefile_to_files"),
    ],
)
def test_cases(files, cases, said, capsys):
    fill(f"a.py {files}")
    assert case_names(layout("a.py")) == cases.split()
    notes = capsys.readouterr().err
    assert said in notes if said else not notes


def test_an_imported_module_is_no_other_solution():
    write("a.py", "import os, mine as m")
    write("mine.py", "from deeper import f")
    fill("deeper.py 1.in")
    assert case_names(layout("a.py")) == ["1"]


@pytest.mark.parametrize("code", ["open('1.out', 'w')", "name = '1'; open(name + '.out', 'w')"])
def test_a_file_that_the_script_names_is_no_answer(code):
    write("a.py", code)
    fill("1.in 1.out 2.in 2.out")
    assert case_names(layout("a.py")) == ["2"]


def test_a_compiled_program_is_no_answer():
    fill("a.py a.in")
    write("a.out", b"\x7fELF and more")
    [case] = layout("a.py").case_files()
    assert (case.name, case.answer_path) == ("a", None)


@pytest.mark.parametrize(("script", "cases"), [("a.py", ["a_1"]), ("c.py", ["a_1", "b_1"])])
def test_asking_for_a_contests_folder_leaves_out_the_cases_of_others(script, cases):
    fill("a.py b.py c.py a_1.in b_1.in")
    target = Target(layout(script), {Role.SOLUTION: prepare_program(Path(script).absolute())})
    assert [case.name for case in cases_at(Path(), target)] == cases


@pytest.mark.parametrize(
    ("files", "helpers", "said"),
    [
        ("gen.py naive.py checker.py", {"gen.py", "naive.py", "checker.py"}, ""),
        ("b.py a_gen.py brute_a.py", {"a_gen.py", "brute_a.py"}, ""),
        ("gen.py a_gen.py", {"a_gen.py"}, "gen.py is passed over, as a_gen.py is used"),
        ("b.py checker.py", set(), "rename it a_checker.py, or pass --checker checker.py"),
        ("b.py b_checker.py", set(), "it is named for another script"),
        ("b_checker.py", set(), "pass --checker b_checker.py"),
        ("check.py", set(), "pass --checker check.py"),
        ("generate.py", set(), "pass --generator generate.py"),
        ("gen.java", set(), "Wrap it"),
    ],
)
def test_helpers(files, helpers, said):
    fill(f"a.py {files}")
    found = layout("a.py")
    assert {relative(path) for path in vars(found.helpers).values() if path} == helpers
    notes = " ".join(found.warnings + found.notes)
    assert said in notes if said else not notes


@pytest.mark.parametrize(
    ("name", "code", "cause"),
    [
        ("checker.py", "import os; os.system('python a.py > 1.out')", "reads no arguments"),
        ("gen.py", "print(1, file=open(f'test/{1}.in', 'w'))", "seems to write files"),
        ("gen.cpp", 'int main() { freopen("1.in", "w", stdout); }', "seems to write files"),
        ("gen.py", "import subprocess", "or start programs"),
        ("brute.py", "", "it is empty"),
    ],
)
def test_a_doubtful_helper_is_not_started(name, code, cause):
    fill("a.py")
    write(name, code)
    found = layout("a.py")
    assert not any(vars(found.helpers).values())
    assert cause in found.warnings[0]


def test_settings_serve_a_lone_script_or_one_that_they_name():
    fill("a.py")
    write("problem.toml", "time_limit = 2")
    assert layout("a.py").settings.time_limit == 2
    assert layout("a.py", time_limit=3).settings.time_limit == 3
    fill("b.py")
    assert layout("a.py").settings.time_limit == 5
    assert "add the line [solutions." in layout("a.py").warnings[0]
    write("problem.toml", "time_limit = 2\n[solutions.a]")
    assert [layout(name).settings.time_limit for name in ("a.py", "b.py")] == [2, 5]


def test_a_chosen_problem_keeps_its_own_rules():
    fill("a.py checker.py 1.in a_2.in p/3.in")
    write("problem.toml", "tolerance = 0.5")
    found = layout("a.py", problem="p")
    assert (found.helpers.checker, found.settings.tolerance) == (None, None)
    assert len(found.warnings) == 2
    assert case_names(found) == ["3", "a_2"]


@pytest.mark.parametrize(
    ("files", "borrows"),
    [
        ("", True),
        ("1.in", True),
        ("gen.py", True),
        ("1.in 1.out", False),
        ("gen.py brute.py", False),
    ],
)
def test_only_a_script_with_nothing_to_judge_it_by_borrows(files, borrows):
    touch("../site/kit/samples/k/s.in")
    fill(f"k_mine.py {files}")
    found = layout("k_mine.py")
    assert (found.is_borrowed, "s" in case_names(found)) == (borrows, borrows)
    assert borrows or "pass --problem k" in found.notes[0]


def test_cph_gives_samples_and_limits_to_its_script_alone():
    fill("a.py b.py")
    path = save_in_cph()
    found = layout("a.py")
    assert [case.load() for case in found.case_files()] == [
        Case(b"1\n", b"2\n"),
        Case(b"3\n", None),
    ]
    assert (found.settings.time_limit, found.settings.memory_limit) == (1.5, 64)
    assert [case.name for case in given_cases(path / "cph_2")] == ["cph_2"]
    assert (case_names(layout("b.py")), layout("b.py").settings.time_limit) == ([], 5)
    write("problem.toml", "[solutions.a]\ntime_limit = 4")
    assert (layout("a.py").settings.time_limit, layout("a.py").settings.memory_limit) == (4, 64)


def test_of_two_cph_files_the_one_for_the_present_path_wins():
    script = write("a.py", CODE)
    save_in_cph(digest=hashlib.md5(bytes(script)).hexdigest(), timeLimit=700)
    save_in_cph(timeLimit=900)
    assert layout("a.py").settings.time_limit == 0.7


def test_the_limits_that_cph_makes_up_are_not_taken():
    fill("a.py")
    save_in_cph(local=True)
    assert layout("a.py").settings.time_limit == 5


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"interactive": True}, "the problem is interactive"),
        ({"tests": None}, "no list of `tests`"),
        ({"tests": [{"input": 1}]}, "test 1 lacks"),
        ({"timeLimit": "2"}, "`timeLimit` is not a number"),
        ({"source": "gone.py"}, "CPH saved nothing under the name a.py"),
    ],
)
def test_a_cph_file_that_gives_no_cases_is_named(changes, said, capsys):
    fill("a.py")
    save_in_cph(**changes)
    assert case_names(layout("a.py")) == []
    assert said in capsys.readouterr().err
