import pytest
from judging_kit import checker_of, graded, graded_all, outcome, ran

from dsukit.problems.settings import Margins


@pytest.mark.parametrize(
    ("run", "answer", "settings", "expected"),
    [
        (ran(b"1"), b"1", {}, "AC"),
        (ran(b"1"), b"", {}, "WA line 1 differs"),
        (ran(b"1"), None, {}, "RAN there is no answer to compare with"),
        (ran(b"1", code=3), b"1", {}, "RE exit code 3"),
        (ran(b"1", survived_error="died"), b"1", {}, "AC died"),
        (ran(b"2", survived_error="died"), b"1", {}, "WA died; line 1 differs"),
        (ran(b"a\nB"), b"A b", {"compare": "tokens", "ignore_case": True}, "AC"),
        (ran("é".encode()), "É".encode(), {"ignore_case": True}, "AC"),
        (ran("aÉ".encode()), "AÉ".encode(), {"ignore_ascii_case": True}, "AC"),
        (
            ran("é".encode()),
            "É".encode(),
            {"ignore_ascii_case": True},
            "WA line 1 differs, and only in letter case (see --ignore-case)",
        ),
        (ran(b"1.1"), b"1", {"margins": Margins(0.1, 0)}, "AC"),
        (ran(b"1.1"), b"1", {"margins": Margins(0.1, 0), "tolerance": 0}, "WA line 1 differs"),
    ],
)
def test_verdict_and_message(run, answer, settings, expected):
    assert outcome(graded(run, answer, **settings)) == expected


def test_a_crash_does_not_shift_the_checkers_rulings():
    runs = [ran(b"1", code=1), ran(b"2"), ran(b"1")]
    checker = checker_of(lambda data, output, answer: output == answer)
    trials = graded_all([(run, b"1") for run in runs], checker)
    assert [trial.verdict for trial in trials] == ["RE", "WA", "AC"]


def test_evidence_shows_the_difference_and_no_empty_part():
    assert graded(ran(b"2"), b"1").evidence() == [
        ("input", ["in"]),
        ("expected", [">   1 | 1"]),
        ("output", [">   1 | 2"]),
    ]


@pytest.mark.parametrize(
    ("heading", "head", "tail"),
    [
        ("input", 20, 10),
        ("expected", 12, 0),
        ("output", 12, 0),
        ("checker", 4, 8),
        ("stderr", 4, 12),
    ],
)
def test_long_evidence_keeps_its_first_and_last_lines(heading, head, tail):
    lines = [str(i) for i in range(100)]
    text = "\n".join(lines).encode()
    trial = graded(ran(text, stderr=text), text, lambda *_: ran(text, code=1), data=text)
    gap = f"... {100 - head - tail} more lines"
    assert dict(trial.evidence())[heading] == [*lines[:head], gap, *lines[100 - tail :]]
