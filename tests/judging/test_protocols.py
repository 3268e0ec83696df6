"""What a checker's exit code and message mean under each protocol."""

from pathlib import Path

import pytest
from judging_kit import graded, outcome, ran

from dsukit.base.verdicts import Verdict

CRASH = b'Traceback (most recent call last):\n  File "c.py", line 1, in <module>\nKeyError: 1\n'


def ruling(protocol, run):
    return graded(ran(b"1"), b"1", lambda *_: run, checker_protocol=protocol)


@pytest.mark.parametrize("code", [-9, -1, *range(7), 8, 9, 41, 42, 43, 44])
def test_exit_codes(code):
    testlib = "AC" if code == 0 else "WA" if code in (1, 2, 4, 8) else "FAIL"
    kattis = {42: "AC", 43: "WA"}.get(code, "FAIL")
    for protocol, verdict in (
        ("testlib", testlib),
        ("kattis", kattis),
        ("oj", "WA" if code else "AC"),
    ):
        message = {
            "AC": "AC",
            "WA": "WA the checker rejects the output",
            "FAIL": f"FAIL the checker broke: exit code {code}"
            f" is not a verdict in the {protocol} protocol",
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
        ("oj", ran(helper_error="odd"), "FAIL the checker broke: odd"),
        (
            "testlib",
            ran(b"points 0.5 x"),
            "RAN the checker gives a score, not an acceptance: points",
        ),
        ("testlib", ran(code=3, stderr=b"partially correct (3)"), "RAN the checker gives a score"),
        ("testlib", ran(stderr=b"ok so far\npartially correct (0)"), "RAN"),
        ("testlib", ran(code=7), "RAN the checker gives a score"),
        ("testlib", ran(code=7, stderr=b"ok so far\npoints 2"), "RAN"),
        ("testlib", ran(stderr=b"ok fine\npoints 3 and 4 are joined"), "AC"),
        ("testlib", ran(b"points 3 and 4 are joined", stderr=b"ok fine"), "AC"),
        ("testlib", ran(code=1, stderr=b"wrong answer\npoints 3 and 4 are apart"), "WA"),
        ("oj", ran(code=7), "WA"),
        ("testlib", ran(b"points 1", code=-1), "FAIL"),
        ("testlib", ran(b"ok, 3 points 1"), "AC"),
        ("kattis", ran(b"points 1", code=42), "AC"),
        ("oj", ran(b"points 1"), "AC"),
    ],
)
def test_crashes_and_scores(protocol, run, start):
    assert outcome(ruling(protocol, run)).startswith(start)


@pytest.mark.parametrize(
    ("for_answer", "verdict", "end"),
    [
        (ran(code=7, stderr=b"points 10"), "RAN", "points 4; the answer file gets points 10"),
        (ran(stderr=b"ok"), "WA", "points 4; it accepts the answer file in full"),
        (ran(code=1), "RAN", "points 4"),
    ],
)
def test_a_score_is_set_beside_the_answers(for_answer, verdict, end):
    def checker(stdin, paths):
        is_answer = Path(paths[1]).read_bytes() == b"best"
        return for_answer if is_answer else ran(code=7, stderr=b"points 4")

    trial = graded(ran(b"fair"), b"best", checker)
    assert trial.verdict == verdict and trial.message.endswith(end)


@pytest.mark.parametrize(
    ("name", "text", "code", "verdict"),
    [
        ("score.txt", "12.5", 42, "RAN"),
        ("score.txt", "0", 43, "WA"),
        ("score_multiplier.txt", "0.5", 42, "RAN"),
        ("score_multiplier.txt", "1.0", 42, "AC"),
    ],
)
def test_a_kattis_score(name, text, code, verdict):
    def checker(stdin, arguments):
        Path(arguments[2], name).write_text(text + "\n")
        return ran(code=code)

    trial = graded(ran(b"1"), b"1", checker, checker_protocol="kattis")
    assert trial.verdict == verdict
    assert (text in trial.message) == (verdict == "RAN")


def test_a_long_score_is_cut():
    assert len(ruling("testlib", ran(code=7, stderr=b"points " + b"1" * 5000)).message) < 300
