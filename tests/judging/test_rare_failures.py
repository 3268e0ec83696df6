"""Who gets the blame in rare cases, and how much of a long text is shown."""

from judging_kit import Problem, graded, outcome, ran

FLOODS = "import sys\nwhile True: sys.stderr.write('x' * 10**5)"


def test_an_output_that_ends_early_is_told_from_where_it_differs():
    trial = graded(ran(b"1\n2\n"), b"1" + b" " * 9 + b"\n2\n3\n", compare="tokens")
    assert "the output ends too early" in trial.message
    trial = graded(ran(b"1\n2\n4\n"), b"1" + b" " * 9 + b"\n2\n3\n", compare="tokens")
    assert outcome(trial) == "WA line 3 differs"


def test_a_protocol_that_was_read_from_a_file(tmp_path):
    protocol = b"kattis".decode()  # equal to the literal, but another object
    interactor = "import os, sys; input(); exit(42 if os.path.isdir(sys.argv[3]) else 43)"
    problem = Problem(tmp_path, "print(7)", interactor=interactor, checker_protocol=protocol)
    assert outcome(problem.judge()) == "AC"


def test_a_validator_over_a_limit_is_broken_and_has_not_rejected_the_input(tmp_path):
    helpers = {"generator": "print(1)", "brute": "print(1)", "validator": FLOODS}
    [result] = Problem(tmp_path, **helpers).test(seeds=range(1))
    assert "the validator broke" in result.message
