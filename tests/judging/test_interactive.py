import shlex

import pytest
from conftest import after_opening, is_gone, wait_until
from judging_kit import Problem
from judging_kit import outcome as outcome_of

from dsukit.contest import starters

pytestmark = pytest.mark.slow
SEARCH = """
    low, high = 1, 1000
    while low < high:
        middle = (low + high) // 2
        print("?", middle, flush=True)
        low, high = (low, middle) if input() == "YES" else (middle + 1, high)
    print("!", low{})
"""
GAME = starters.INTERACTOR.replace("dsukit starter", "")


@pytest.fixture(params=["", pytest.param("1", marks=pytest.mark.slow)], ids=["linux", "portable"])
def talk(request, here):
    here.env["DSUKIT_PORTABLE"] = request.param
    here.write("test/1.in", "7")

    def talk(solution, interactor=GAME, *more):
        here.write("sol.py", solution)
        here.write("jury.py", interactor)
        code, report = here.json("test", "sol.py", "--interactor=jury.py", *more)
        [result] = report["results"]
        assert code == {"AC": 0, "FAIL": 2}.get(result["verdict"], 1)
        return f"{result['verdict']} {result['message']}"

    return talk


@pytest.mark.parametrize(
    ("solution", "interactor", "outcome"),
    [
        (SEARCH.format(""), GAME, "AC"),
        (SEARCH.format(" + 1"), GAME, "WA"),
        ("while True: print('? 1', flush=True); input()", GAME, "WA"),  # then dies of EOFError
        (
            "print(0, flush=True); 1 / (int(input()) + 1)",
            "input(); print(-1, flush=True); import time; time.sleep(0.05); exit(1)",
            "WA",
        ),
        (
            "print('? 1', flush=True); 1 / 0",
            GAME,
            "RE",
        ),  # the interactor then finds nothing to read
        ("print('! 7', flush=True); 1 / 0", GAME, "RE"),
        ("pass", "input()", "WA it ended while"),
        ("input()", "1 / 0", "FAIL"),
        ("print(input())", "import sys; print(1); sys.stdin.readline()", "AC"),  # no flush
        ("print(1)", "input(); int('x')", "FAIL"),
        ("print(1)", "import sys; sys.stdin.read(); [][0]", "FAIL"),
        ("print(1)", "import sys; sys.stdin.read().split()[1]", "WA it ended while"),
        ("print(1)", "import sys; input(); assert sys.stdin.readline()", "WA it ended while"),
        ("import os, time; os.close(1); time.sleep(1)", "exit(open(0).read() != '7')", "WA"),
        ("import os, time; os.close(1); time.sleep(1); 1 / 0", "exit(not open(0).read())", "RE"),
        ("print(1)", "input(); exit(7)", "RAN the interactor gives a score"),
        ("print(1, flush=True); input()", "input(); exit(7)", "RE"),
        ("print(1)", "input(); exit(42)", "FAIL the interactor broke: exit code 42"),
        ("print(1)", "import sys; exit(sys.stdin.read() != '1\\n')", "AC"),
        (
            "import sys; print(sys.stdin.read())",
            "import os; os.write(1, b'5'); os.close(1); exit(input() != '5')",
            "AC",
        ),
        ("x = b'x' * 10**8", "input()", "MLE"),
        ("while True: print('x' * 9999)", "while True: input()", "OLE"),
    ],
)
@pytest.mark.parametrize("portable", ["", "1"], ids=["linux", "portable"])
def test_who_failed_first(tmp_path, monkeypatch, portable, solution, interactor, outcome):
    monkeypatch.setenv("DSUKIT_PORTABLE", portable)
    problem = Problem(tmp_path, solution, interactor=interactor, memory_limit=80, output_limit=2)
    assert outcome_of(problem.judge(b"7\n")).startswith(outcome)


def test_time_limits_and_leftovers(talk, here):
    assert "flush" in talk(
        "import sys; print('? 1'); sys.stdin.readline()", GAME, "--time-limit=0.3"
    )
    jury = "import os, time; open('pid', 'w').write(str(os.getpid())); time.sleep(60)"
    outcome = talk("while True: pass", jury, "--time-limit=0.5")
    assert outcome.startswith("TLE") and "flush" not in outcome
    wait_until(lambda: is_gone(int((here.path / "pid").read_text())), 2)


def test_protocols(talk, here):
    kattis = "import sys; assert open(sys.argv[2]).read() == ''; "
    kattis += "open(sys.argv[3] + 'judgemessage.txt', 'w'); "
    kattis += "exit(42 + (input() != open(sys.argv[1]).read().strip()))"
    assert [talk(f"print({x})", kattis, "--checker-protocol=kattis")[:2] for x in (7, 8)] == [
        "AC",
        "WA",
    ]
    # Under testlib, the checker reads what the interactor wrote down.
    notes = "import sys; open(sys.argv[2], 'w').write(input())"
    here.write("check.py", "import sys; exit(open(sys.argv[2]).read() != '7')")
    assert [talk(f"print({x})", notes, "--checker=check.py")[:2] for x in (7, 8)] == ["AC", "WA"]
    # With no checker, it is compared with the answer.
    here.write("test/1.ans", "7")
    assert [talk(f"print({x})", notes)[:2] for x in (7, 8)] == ["AC", "WA"]


def test_stress_shows_the_conversation(here):
    here.write("solutions/a.py", SEARCH.format(" if low < 300 else 0"))
    here.write("samples/a/interactor.py", GAME)
    here.write("samples/a/generator.py", "import random; print(random.randint(299, 302))")
    shown = here.judge("stress", "a", "--seed=1").stdout
    assert "input:\n  300\n" in shown and "the number is 300" in shown
    assert "  solution > ? 500\n  interactor > YES\n" in shown
    again = here.judge(*shlex.split(shown.partition("reproduce: ")[2])[2:])
    assert after_opening(again.stdout).startswith("WA") and "solution > ! 0" in again.stdout


@pytest.mark.parametrize("solution", ["print(1)", "pass"])
def test_a_report_that_nothing_judges_is_not_accepted(here, solution):
    here.write("test/1.in", "7")
    here.write("sol.py", solution)
    here.write("jury.py", "import sys; open(sys.argv[2], 'w').write(sys.stdin.read())")
    here.write("gen.py", "print(7)")
    done = here.judge("test", "sol.py", "--interactor=jury.py")
    assert done.returncode == 2 and "--checker" in done.stdout
    assert after_opening(done.stdout).startswith("RAN")
    done = here.judge("stress", "sol.py", "--interactor=jury.py", "--generator=gen.py")
    assert done.returncode == 2 and "add a checker" in done.stderr
