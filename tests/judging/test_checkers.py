from pathlib import Path

import pytest
from judging_kit import Problem, checker_of, graded, graded_all, outcome, ran

from dsukit.base.verdicts import Verdict

CRASH = b'Traceback (most recent call last):\n  File "c.py", line 1, in <module>\nKeyError: 1\n'


def ruling(protocol, run):
    return graded(ran(b"1"), b"1", lambda *_: run, checker_protocol=protocol)


@pytest.mark.parametrize("code", [-9, -1, *range(10), 41, 42, 43, 44])
def test_exit_codes(code):
    testlib = "AC" if code == 0 else "WA" if code in (1, 2, 4, 7, 8) else "FAIL"
    kattis = {42: "AC", 43: "WA"}.get(code, "FAIL")
    for protocol, verdict in (
        ("testlib", testlib),
        ("kattis", kattis),
        ("oj", "WA" if code else "AC"),
    ):
        message = {
            "AC": "AC",
            "WA": "WA the checker rejects the output",
            "FAIL": f"FAIL the checker broke: exit code {code} is no {protocol} verdict",
        }[verdict]
        if code in (42, 43) and protocol != "kattis":
            message += "; try --checker-protocol kattis"
        assert outcome(ruling(protocol, ran(code=code))) == message


@pytest.mark.parametrize(
    ("protocol", "run", "start"),
    [
        ("testlib", ran(code=1, stderr=CRASH), "FAIL the checker broke: it died of an exception"),
        ("kattis", ran(code=1, stderr=CRASH), "FAIL the checker broke: it died of an exception"),
        ("oj", ran(code=1, stderr=CRASH), "WA"),
        ("testlib", ran(code=2, stderr=CRASH), "WA"),
        ("testlib", ran(stderr=CRASH), "AC"),
        ("oj", ran(exceeded=(Verdict.TLE, "slow")), "FAIL the checker broke: slow"),
        ("oj", ran(flaw="odd"), "FAIL the checker broke: odd"),
        (
            "testlib",
            ran(b"points 0.5 x"),
            "WA the checker gives a score, not an acceptance: points",
        ),
        ("testlib", ran(code=3, stderr=b"partially correct (3)"), "WA the checker gives a score"),
        ("testlib", ran(b"points 1", code=-1), "FAIL"),
        ("testlib", ran(b"ok, 3 points 1"), "AC"),
        ("kattis", ran(b"points 1", code=42), "AC"),
        ("oj", ran(b"points 1"), "AC"),
    ],
)
def test_crashes_and_scores(protocol, run, start):
    assert outcome(ruling(protocol, run)).startswith(start)


@pytest.mark.parametrize("protocol", ["testlib", "oj", "kattis"])
def test_the_message_is_stderr_or_else_stdout(protocol):
    assert ruling(protocol, ran(b"out", stderr=b"err")).checker_said == b"err"
    assert ruling(protocol, ran(b"out")).checker_said == b"out"


@pytest.mark.parametrize("protocol", ["testlib", "oj"])
def test_a_checker_gets_input_output_and_answer(protocol):
    checker = checker_of(lambda *texts: texts == (b"in\n", b"out", b"ans"))
    assert graded(ran(b"out"), b"ans", checker, checker_protocol=protocol).verdict == "AC"


@pytest.mark.parametrize(("name", "verdict"), [("judgemessage.txt", "AC"), ("nextpass.in", "FAIL")])
def test_a_kattis_checker_has_a_feedback_folder(name, verdict):
    def checker(stdin, arguments):
        data, answer, folder, flag = arguments
        texts = stdin, Path(data).read_bytes(), Path(answer).read_bytes(), flag
        assert texts == (b"out", b"in\n", b"ans", "flag")
        Path(folder + name).write_text("note ")
        return ran(code=42, stderr=b"err")

    trial = graded(ran(b"out"), b"ans", checker, checker_protocol="kattis", checker_args=("flag",))
    assert trial.verdict == verdict
    assert trial.checker_said == (b"note err" if verdict == "AC" else b"err")


def pairwise(data, output, answer):
    return all(a == b for a, b in zip(output.split(), answer.split()))


@pytest.mark.parametrize(
    ("accepts", "output", "verdict"),
    [
        (lambda data, output, answer: output == b"7", b"7", "AC"),
        (lambda data, output, answer: output == b"7", b"8", "WA"),
        (lambda data, output, answer: output == b"", b"", "AC"),
        (lambda data, output, answer: output == answer, b"7", "RAN"),
        (lambda data, output, answer: output == answer, b"", "RAN"),
        (lambda data, output, answer: output == answer == b"", b"", "RAN"),
        (lambda data, output, answer: True, b"7", "AC"),
        (pairwise, b"7", "RAN"),
        (pairwise, b"", "RAN"),
    ],
)
def test_a_ruling_that_rests_on_a_missing_answer_is_ran(accepts, output, verdict):
    assert graded(ran(output), None, checker_of(accepts)).verdict == verdict


def test_a_blank_output_does_not_hide_a_checker_that_only_compares():
    trials = graded_all([(ran(b"  \n"), None), (ran(b"7"), None)], checker_of(pairwise))
    assert outcome(trials[1]) == "RAN there is no answer, and the checker needs one"


def test_a_real_checker(tmp_path):
    problem = Problem(tmp_path, checker="import sys; exit(open(sys.argv[2]).read() != '7\\n')")
    assert [problem.judge(data, b"0").verdict for data in (b"7\n", b"8\n")] == ["AC", "WA"]
