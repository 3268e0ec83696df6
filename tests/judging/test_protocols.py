"""What a checker's exit code and message mean under each protocol."""

import pytest
from judging_kit import graded, outcome, ran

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
        ("oj", ran(helper_error="odd"), "FAIL the checker broke: odd"),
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
