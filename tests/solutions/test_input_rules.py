"""Every script on messy and broken input. They run in this process, which makes it quick."""

import gc
import io
import re
import subprocess
import sys
from functools import cache

import pytest
from conftest import ROOT, SOLUTIONS, interpreter, problem_of


@cache
def compiled(name):
    return compile((ROOT / "solutions" / f"{name}.py").read_text(), name, "exec")


@pytest.fixture
def run(monkeypatch, capsys):
    def run(name, data):
        data = data if isinstance(data, bytes) else data.replace(";", "\n").encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        monkeypatch.setattr(sys, "argv", [name])
        monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # so that it is put back
        code = 0
        try:
            exec(compiled(name), {"__name__": "__main__"})
        except SystemExit as stop:
            code = stop.code
        gc.enable()
        gc.unfreeze()
        return code, *capsys.readouterr()

    return run


def example(name):
    return (problem_of(name) / "example.in").read_text()


def messy_forms(text):
    windows = text.replace("\n", "\r\n")
    return [
        windows.encode(),
        text.replace("\n", "\r").encode(),
        text.replace(" ", "\t").encode(),
        ("\n" + text.replace("\n", " \n\n")).encode(),
        text.replace("\n", " ").rstrip().encode(),
        text.replace(" ", "\xa0").encode(),
        text.replace(" ", "\xa0").encode("cp1252"),
        re.sub(r"\b(\d)", r"0\1", text).encode(),
        windows.encode("utf-8-sig"),
        ("\ufeff" + windows).encode("utf-16-le"),
        ("\ufeff" + text.replace(" ", "\xa0")).encode("utf-16-be"),
    ]


def assert_refused(outcome, *words):
    code, out, err = outcome
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert all(word in err for word in words), err


@pytest.mark.parametrize("name", SOLUTIONS)
def test_messy_input_gives_the_same_answer(run, name):
    clean = run(name, example(name))
    assert clean[0] == 0 and clean[1] and not clean[2]
    for data in messy_forms(example(name)):
        assert run(name, data) == clean, data


@pytest.mark.parametrize("name", SOLUTIONS)
def test_leftovers_give_the_answer_and_one_warning(run, name):
    for extra in ("7", "END", "\x1a"):
        code, out, err = run(name, example(name) + extra)
        assert (code, out, err.count("\n")) == (0, run(name, example(name))[1], 1)
        assert "left over" in err


@pytest.mark.parametrize("name", SOLUTIONS)
def test_broken_input_gives_one_line(run, name):
    tokens = example(name).split()[: 11 if name == "mdst" else None]  # its first case alone
    assert_refused(run(name, " \n"), "empty")
    for i in range(len(tokens)):
        if i:
            assert_refused(run(name, " ".join(tokens[:i])), "cut short")
        for bad in ("x", "1.5", "1_0", "1-1", "-", "1e3", "9" * 5000 + "x"):
            assert_refused(run(name, " ".join([*tokens[:i], bad, *tokens[i + 1 :]])), bad[:30])
    if name == "satisfiability":  # Its counts come after two words.
        return
    assert_refused(run(name, " ".join(["-3", *tokens[1:]])), "negative", "-3")
    if not name.startswith(("manhattan_mst", "tree_colors")):  # their second number is no count
        assert_refused(run(name, " ".join([tokens[0], "-4", *tokens[2:]])), "negative", "-4")
        assert_refused(run(name, " ".join([tokens[0], "9" * 30, *tokens[2:]])))
    if name != "mst_out_of_core":
        start = ["1"] * (name == "tulips") + ["30000001"]
        assert_refused(run(name, " ".join([*start, *tokens[len(start) :]])), "too many")


@pytest.mark.parametrize("name", SOLUTIONS)
def test_no_number_causes_a_traceback(run, name):
    tokens = example(name).split()
    for i in range(len(tokens)):
        for number in ("0", "-1", "-7", "50", "9" * 25):
            outcome = run(name, " ".join([*tokens[:i], number, *tokens[i + 1 :]]))
            if outcome[0]:
                assert_refused(outcome)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("bipartite", "2 1;0 1", "vertex 0 "),
        ("bipartite", "2 2;1 1;1 3", "vertex 3 "),
        ("win_tie", "2 1;3 1 2", "unknown operation 3"),
        ("brewery_decrement", "3 1 1;1 2;2 3", "edge 2 3"),
        ("mdst", "2 1;0 -1 5", "vertex -1 "),
        ("planar_decremental", "1 0 1 0 0;0 0;2 1 2", "vertex 2 "),
        ("planar_decremental", "4 6 0 0 0;0 0;1 0;1 1;0 1;1 2;2 3;3 4;4 1;1 3;2 4", "Euler"),
        ("sqrt_connectivity", "2 1;rem 1 2", "edge 1 2"),
        ("sqrt_connectivity", "2 1;link 1 2", "unknown operation 'link'"),
        ("grid_colors", "1 2 1;1 2;1 1;2 1 2 5", " 2 is out of range 1..1"),
        ("union_find", "2 1;2 0 1", "unknown operation 2"),
        ("union_find", "2 1;0 0 2", "vertex 2 "),
        ("union_find_potential", "2 1;1 0 -1", "vertex -1 "),
        ("union_find_rollback", "2 1;rollback", "no checkpoint"),
        ("union_find_rollback", "2 1;union 0 1", "vertex 0 "),
        ("union_find_persistent", "2 1;1 0 0 1", "version 0 "),
        ("union_find_isolate", "2 1;S 2;0 0", "vertex 2 "),
        ("forest_decremental", "3 0;3;2", "cycle"),
        ("planar_grid", "2 1;2 2 N 1 1 N", "2 2 N"),
        ("planar_grid", "2 1;2 1 E 1 1 N", "2 1 E: it leaves the grid"),
        ("planar_grid", "2 2;1 1 N 1 1 N;1 1 N 1 1 N", "before"),
        ("dynamic_component_sum", "2 1;5 5;0 0 2", "vertex 2 "),
        ("dynamic_component_sum", "2 1;5 5;1 0 1", "edge 0 1"),
        ("threshold_reach", "2 1;1 2 5;5 0", "vertex 0 "),
        ("first_connected", "2 0 1;0 1", "vertex 0 "),
        ("mdst_rooted", "2 0 2", "vertex 2 "),
        ("mst_out_of_core", "2 1;0 2 1", "vertex 2 "),
        ("tulips", "1;2;1 2 5;1 1;1 0 1", "vertex 0 "),
        ("tree_colors", "2;1 2 5;1;3 2", "edge 2 "),
        ("union_find_ranges", "2 1;5 5;2 0 1", "length 2 "),
        ("union_find_matrices", "2 1;0 0 1 1 1 1 1", "determinant"),
        ("biconnected_components", "2 1;0 2", "vertex 2 "),
        ("satisfiability", "p cnf -3 0", "negative vertex count -3"),
        ("satisfiability", "p cnf 3 -4", "negative clause count -4"),
        ("satisfiability", "p cnf 30000001 0", "too many"),
        ("satisfiability", "p cnf 2 1;1 3 0", "literal 3 "),
        ("satisfiability", "p cnf 2 1;-3 1 0", "literal -3 "),
        ("satisfiability", "p cnf 2 1;1 0 0", "literal 0 "),
        ("satisfiability", "p cnf 2 1;1 2 -1", "then 0, not -1"),
        ("dynamic_component_sum_online", "2 1;5 5;1 0 1", "edge 0 1"),
    ],
)
def test_errors_name_the_cause_and_the_value(run, name, text, cause):
    for script in {name, f"{name}_numpy"} & set(SOLUTIONS):
        assert_refused(run(script, text), cause)


@pytest.mark.parametrize("number", [2**61, 2**63 - 1, 2**63, -(2**63), 10**19 - 1, 2**64 + 5])
def test_numpy_is_right_on_huge_values_or_refuses_them(run, number):
    for name, twin, text in (
        ("mst_numpy", "mst_kruskal", "4 4;0 1 N;1 2 N;2 3 N;0 3 -5"),
        ("manhattan_mst_numpy", "manhattan_mst", "3;N 0;0 N;-7 -7"),
        ("grid_colors_numpy", "grid_colors", "1 2 2;5 N;N 3;1 2 1 N;2 1 1 N"),
        ("union_find_ranges_numpy", "union_find_ranges", "2 1;N N;1 0 1"),
        (
            "planar_decremental_numpy",
            "planar_decremental",
            "3 2 2 N 0;0 0;N 1;1 N;1 2;1 3;1 1 2;2 1 2",
        ),
    ):
        outcome, right = (run(script, text.replace("N", str(number))) for script in (name, twin))
        if outcome[0]:
            assert_refused(outcome, "without NumPy")
        else:
            assert outcome == right


@pytest.mark.parametrize("kind", ["oldest", "pypy"])
def test_letters_in_the_wrong_place(kind):
    command = [interpreter(kind), ROOT / "solutions" / "planar_grid.py"]
    for row, cause in (
        ("1 1 N 1 1 -78", "unknown operation '-78'"),
        ("1 1 N 1 1 N1", "unknown operation 'N1'"),
        ("1 1 N 1 1 W", "unknown operation 'W'"),
        ("1 1 N 1 1N N", "'1N' is not"),
        ("1 1 N 1 E N", "'E' is not"),
    ):
        done = subprocess.run(command, input=f"2 1\n{row}", capture_output=True, text=True)
        assert_refused((done.returncode, done.stdout, done.stderr), cause)


LONG = "3001 3000\n" + "".join(f"{v} {v + 1} {10**9 + v}\n" for v in range(3000))


@pytest.mark.parametrize("name", ["mst_kruskal", "mst_numpy", "mst_out_of_core"])
def test_input_longer_than_a_chunk(run, name):
    for data in messy_forms(LONG):
        assert run(name, data)[1].split()[0] == str(3000 * 10**9 + 2999 * 1500)


@pytest.mark.parametrize("kind", ["oldest", "newest", "pypy"])
def test_each_interpreters_own_parser(kind):
    command = [interpreter(kind), ROOT / "solutions" / "mst_kruskal.py"]
    signed = messy_forms("3 2\n0 1 -5\n1 2 123456789012345678901234567890\n")[::3]
    plain = "3 2\n0 1 5\n1 2 123456789012345678901234567880"
    for data in (*signed, plain.encode(), plain.replace(" 1", "  01").encode()):
        done = subprocess.run(command, input=data, capture_output=True)
        assert (done.stdout.split()[0], done.stderr) == (b"123456789012345678901234567885", b"")
