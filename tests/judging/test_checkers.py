from pathlib import Path

import pytest
from judging_kit import Problem, checker_of, graded, graded_all, outcome, ran, trust_in


def ruling(protocol, run):
    return graded(ran(b"1"), b"1", lambda *_: run, checker_protocol=protocol)


@pytest.mark.parametrize("protocol", ["testlib", "oj", "kattis"])
def test_the_message_is_stderr_or_else_stdout(protocol):
    assert ruling(protocol, ran(b"out", stderr=b"err")).checker_output == b"err"
    assert ruling(protocol, ran(b"out")).checker_output == b"out"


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
    assert trial.checker_output == (b"note err" if verdict == "AC" else b"err")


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
        (lambda data, output, answer: True, b"7", "FAIL"),
        (pairwise, b"7", "RAN"),
        (pairwise, b"", "RAN"),
    ],
)
def test_a_ruling_that_rests_on_a_missing_answer_is_ran(accepts, output, verdict):
    checker = checker_of(accepts)
    assert graded(ran(output), None, checker, trust=trust_in(checker)).verdict == verdict


def test_a_blank_output_does_not_hide_a_checker_that_only_compares():
    checker = checker_of(pairwise)
    runs = [(ran(b"  \n"), None), (ran(b"7"), None)]
    trials = graded_all(runs, checker, trust=trust_in(checker))
    assert outcome(trials[1]) == "RAN there is no answer, and the checker needs one"


def test_a_real_checker(tmp_path):
    problem = Problem(tmp_path, checker="import sys; exit(open(sys.argv[2]).read() != '7\\n')")
    assert [problem.judge(data, b"0").verdict for data in (b"7\n", b"8\n")] == ["AC", "WA"]
