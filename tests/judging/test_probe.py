"""A checker or an interactor that cannot say no gives no AC, and a lenient one still does."""

from pathlib import Path

import pytest
from judging_kit import checker_of, ran, trust_in

CRASH = b'Traceback (most recent call last):\n  File "c.py", line 1, in <module>\nValueError: x\n'


def on_integers(react, malformed=None):
    """Return a checker that calls react(output, answer), and by default crashes on no integer."""

    def check(stdin, paths):
        try:
            return react(*(int(Path(path).read_bytes()) for path in paths[1:]))
        except ValueError:
            return malformed or ran(code=1, stderr=CRASH)

    return check


def printing(right, wrong):
    return lambda output, answer: ran(right if output == answer else wrong)


@pytest.mark.parametrize("protocol", ["testlib", "oj"])
@pytest.mark.parametrize(
    ("checker", "cause"),
    [
        (lambda *_: ran(), "accepted all 4 wrong outputs"),
        (on_integers(printing(b"1.0", b"0.0")), "printed '0.0'"),
        (on_integers(printing(b"1.0", b"0.25")), "printed '0.25'"),
        (on_integers(printing(b"", b"falsch")), "printed 'falsch'"),
        (on_integers(printing(b"ja", b"nein"), malformed=ran(code=2)), "printed 'nein'"),
        (on_integers(lambda output, _: ran(b"WRONG", code=int(output < 0))), "printed 'WRONG'"),
    ],
)
def test_a_checker_that_cannot_say_no(checker, cause, protocol):
    assert cause in trust_in(checker, [b"3\n"], checker_protocol=protocol).objection


@pytest.mark.parametrize(
    "checker",
    [
        checker_of(lambda data, output, answer: answer in (b"", b"impossible") or output == answer),
        checker_of(lambda data, output, answer: output.startswith(answer.strip())),
        on_integers(lambda *_: ran()),
        on_integers(lambda output, _: ran(stderr=b"ok %d" % output), malformed=ran(code=2)),
        on_integers(lambda output, answer: ran(b"OK") if output == answer else ran(code=-6)),
        lambda *_: ran(code=7, stderr=b"points 0"),
    ],
)
def test_a_lenient_or_crashing_checker_counts(checker):
    assert not trust_in(checker, [b"", b"impossible", b"3"]).objection


def test_a_strict_checker_costs_two_runs_and_one_case():
    outputs = []
    checker = checker_of(lambda data, output, answer: outputs.append(output))
    assert trust_in(checker, [b"1 9"] * 50) == ("", False)
    assert outputs == [b"1 1\n", b"1 1\n"]


def test_a_checker_that_hangs_is_asked_once():
    calls = []
    trust_in(lambda *_: calls.append(1) or ran(exceeded=("TLE", "slow")), [b"1", b"2"])
    assert calls == [1]


READ = "import sys; data, output, answer = (open(path).read().strip() for path in sys.argv[1:])\n"
LENIENT = READ + "exit(answer not in ('', 'impossible') and output != answer)"


@pytest.fixture
def folder(here):
    here.write("sol.py", "print(input())")
    here.write("test/1.in", "3")
    here.write("test/1.out", "3")
    here.write("make.py", "import sys; print(sys.argv[1])")
    return here


def verdicts(here, *words):
    code, report = here.json("test", "sol.py", *words)
    return code, [result["verdict"] for result in report["results"]]


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        ["test", "--checker=jury.py"],
        ["stress", "--checker=jury.py", "--generator=make.py", "--count=3"],
        ["bench", "--checker=jury.py", "--cases=test", "--runs=1"],
        ["test", "--interactor=talk.py"],
        ["stress", "--interactor=talk.py", "--generator=make.py", "--count=3"],
    ],
)
def test_no_command_gives_ac(folder, words):
    folder.write("jury.py", "def check(output, answer): return output == answer")
    folder.write("talk.py", "open(0).read()")
    folder.write("sol.py", "print(3)")
    done = folder.judge(*words, "sol.py")
    said = " ".join((done.stdout + done.stderr).split())
    assert done.returncode == 2 and "so nothing is AC" in said
    assert all(protocol in said for protocol in ("testlib (", "oj (", "kattis ("))


@pytest.mark.slow
def test_the_probe_looks_past_cases_on_which_anything_goes(folder):
    folder.write("jury.py", READ + "exit(data == '3' and output != '3')")
    for number in range(6):
        folder.write(f"test/0{number}.in", "")
        folder.write(f"test/0{number}.out", "impossible")
    folder.write("sol.py", "print(3)")
    assert verdicts(folder, "--checker=jury.py") == (0, ["AC"] * 7)
    assert verdicts(folder, "--checker=jury.py", "--cases=test/00.in") == (0, ["AC"])


@pytest.mark.slow
@pytest.mark.parametrize("answer", ["", "impossible"])
def test_a_lone_case_on_which_anything_goes(folder, answer):
    folder.write("jury.py", LENIENT)
    folder.write("test/1.out", answer)
    assert verdicts(folder, "--checker=jury.py") == (0, ["AC"])


@pytest.mark.slow
def test_one_score_keeps_a_solution_from_ac(folder):
    folder.write("jury.py", READ + "exit(7 if data == '4' else output != answer)")
    folder.write("test/2.in", "4")
    folder.write("test/2.out", "4")
    assert verdicts(folder, "--checker=jury.py") == (2, ["AC", "RAN"])
    done = folder.judge("stress", "sol.py", "--checker=jury.py", "--generator=make.py", "--seed=4")
    assert done.returncode == 2 and "accepts or rejects" in done.stderr
