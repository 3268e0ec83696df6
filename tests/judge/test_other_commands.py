import os
import pty
import subprocess
import sys

import pytest
from conftest import JUDGE, ROOT, SOLUTIONS

import dsukit
from dsukit.cli.quoting import quote_for_windows


def test_list_names_every_solution_and_template(here):
    first_words = {
        line.split()[0] for line in here.judge("list").stdout.splitlines() if line.strip()
    }
    assert first_words >= {*SOLUTIONS, *(path.stem for path in ROOT.glob("templates/*.py"))}


def test_show_prints_code_that_runs_alone(here):
    assert here.judge("show", "mdst").stdout == (ROOT / "solutions/mdst.py").read_text()
    text = "from templates.kruskal import kruskal\nprint(kruskal(2, [0], [1], [1]))\n"
    mine = here.write("mine.py", text)
    for code in (
        here.judge("show", "mine.py").stdout,
        here.judge("show", "kruskal").stdout + text[38:],
    ):
        assert subprocess.check_output([sys.executable, "-I", "-c", code]) == b"[0]\n"
    assert mine.read_text() == text


def test_run_passes_on_streams_arguments_and_the_exit_code(here):
    assert here.judge("run", "mst_out_of_core", "--memory", 1, stdin="2 1 0 1 9").stdout == "9\n0\n"
    here.write("mine.py", "exit(7)")
    assert here.judge("run", "mine.py").returncode == 7


def test_gen_follows_its_seed(here):
    first, again, other = (here.judge("gen", "mst_kruskal", "--seed", s).stdout for s in (1, 1, 2))
    assert first == again != other
    assert here.judge("gen", "mst", "--shape", "path", "--scale", 0.001).stdout.startswith(
        "500 500\n"
    )


def test_starters_never_pass(here):
    assert here.judge("new", "a", "--use", "dsu").returncode == 0
    text = (here.path / "solutions/a.py").read_text()
    assert text.index("def main") < text.index("class DSU")
    n, m, *ends = map(int, here.judge("gen", "a").stdout.split())
    assert len(ends) == 2 * m and max(ends) <= n
    assert here.judge("sync", "--check").returncode == 0
    assert here.judge("test", "a").returncode == here.judge("stress", "a").returncode == 2
    here.write("samples/a/1.in", "1")
    here.write("samples/a/1.out", "")
    done = here.judge("test", "a")
    assert done.returncode == 1 and "starter" in done.stderr


def test_a_users_own_starter(here):
    here.write("starter.py", "import math  # mine\nprint(DSU(2).count)")
    here.judge("new", "a", "--use", "dsu,kruskal")
    assert "def kruskal" in (here.path / "solutions/a.py").read_text()
    assert "# mine" in (here.path / "solutions/a.py").read_text()
    assert here.judge("run", "a").stdout == "2\n"


@pytest.mark.parametrize("arguments", ["a", "A", "b", "../c", "heapq", "d --use nothing"])
def test_new_refuses_and_writes_nothing(here, arguments):
    here.write("solutions/a.py", "mine")
    here.write("samples/b/1.in", "mine")
    before = sorted(here.path.rglob("*"))
    assert here.judge("new", *arguments.split()).returncode == 2
    assert sorted(here.path.rglob("*")) == before
    assert (here.path / "solutions/a.py").read_text() == "mine"


@pytest.mark.parametrize(
    ("words", "offer"), [("str", "stress"), ("test win", "win_tie"), ("new a --use ds", "dsu")]
)
def test_completion(here, words, offer):
    place = str(len(words.split()))
    here.env |= {
        "_DSUKIT_COMPLETE": "bash_complete",
        "COMP_WORDS": f"dsukit {words}",
        "COMP_CWORD": place,
    }
    assert here.judge().stdout.split() == [f"plain,{offer}"]


@pytest.mark.parametrize(("no_color", "colored"), [("", True), ("1", False)])
def test_color_on_a_terminal(here, no_color, colored):
    ours, theirs = pty.openpty()
    env = here.env | {"TERM": "xterm", "NO_COLOR": no_color}
    subprocess.run([*JUDGE, "test", "win_tie", "--random", "0"], stdout=theirs, env=env, check=True)
    shown = os.read(ours, 9999)
    os.close(ours)
    os.close(theirs)
    assert (b"\x1b[" in shown) == colored


def test_version(here):
    assert here.judge("--version").stdout == f"dsukit {dsukit.__version__}\n"


def test_patterns_are_expanded(here):
    for name in "a1.py", "a2.py", "test/1.in", "test/1.out":
        here.write(name, "")
    assert [row["solution"] for row in here.json("test", "a*.py")[1]["results"]] == [
        "a1.py",
        "a2.py",
    ]


@pytest.mark.parametrize(
    ("word", "for_cmd", "for_powershell"),
    [
        (r"test\a.in", r"test\a.in", None),
        ("my a&b's.py", '"my a&b\'s.py"', None),
        ("{seed}", '"{seed}"', None),
        ("$a's", '"$a\'s"', "'$a''s'"),
        ("%a% &", '^"^%a^% ^&^"', "'%a% &'"),
    ],
)
def test_quoting_for_windows(word, for_cmd, for_powershell):
    assert quote_for_windows(word, lambda: False) == for_cmd
    assert quote_for_windows(word, lambda: True) == (for_powershell or for_cmd)
