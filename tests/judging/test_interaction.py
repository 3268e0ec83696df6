import pytest
from judging_kit import Problem, outcome

NOTES = "import sys; open(sys.argv[2], 'w').write(sys.stdin.read())"
WANTS_7 = "import sys; exit(open(sys.argv[2]).read() != '7\\n')"
EQUALS = "import sys; exit(open(sys.argv[2]).read() != open(sys.argv[3]).read())"


@pytest.mark.parametrize(
    ("solution", "interactor", "answer", "more", "start"),
    [
        ("print(7)", NOTES, b"7", {}, "AC"),
        ("print(8)", NOTES, b"7", {}, "WA in what the interactor wrote to its output file, line 1"),
        ("print(7)", NOTES, None, {}, "RAN nothing has judged"),
        ("pass", NOTES, b"7", {}, "WA in what"),
        ("print(7)", NOTES, None, {"checker": EQUALS}, "RAN there is no answer"),
        ("print(8)", NOTES, None, {"checker": WANTS_7}, "WA the checker rejects"),
        ("print(7)", "input()", None, {"checker": EQUALS}, "AC"),
        ("print(7)", "input()", None, {"checker": "exit(1)"}, "WA the checker rejects"),
        ("pass", "pass", b"7", {}, "AC"),
        ("print(7)", "import sys; open(sys.argv[2], 'w'); input()", b"7", {}, "AC"),
        (
            "print(7)",
            "input(); exit(42)",
            b"",
            {"checker": "1/0", "checker_protocol": "kattis"},
            "AC",
        ),
    ],
)
def test_what_follows_an_acceptance(tmp_path, solution, interactor, answer, more, start):
    problem = Problem(tmp_path, solution, interactor=interactor, **more)
    assert outcome(problem.judge(answer=answer)).startswith(start)


def test_the_evidence_says_who_said_what(tmp_path):
    trial = Problem(tmp_path, interactor="print(5); input(); exit('no')").judge()
    assert trial.evidence()[1:] == [
        ("conversation", ["interactor > 5", "  solution > 5"]),
        ("interactor", ["no"]),
    ]
    trial = Problem(tmp_path, "pass", interactor="exit(1)").judge()
    assert dict(trial.evidence())["conversation"] == ["(nothing was said)"]
