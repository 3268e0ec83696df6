import pytest
from judging_kit import PRINT_SEED, Problem, outcome, warning_about


@pytest.mark.parametrize(
    ("count", "different", "what"),
    [
        (2, 1, None),
        (3, 1, "the same input for 3"),
        (4, 1, "the same input for 4"),
        (39, 2, None),
        (40, 2, "only 2 different inputs for 40"),
        (41, 2, "only 2 different inputs for 41"),
        (1500, 50, "only 50 different inputs for 1000"),
        (1500, 51, None),
    ],
)
def test_repeated_inputs(count, different, what):
    warning = warning_about([i % different for i in range(count)], [None] * count)
    advice = " By default, the seed is its first argument."
    assert warning == (
        what and f"the generator printed {what} seeds; does it use its seed?{advice}"
    )


def test_only_the_first_thousand_inputs_are_looked_at():
    assert "only 2 different" in warning_about([0] * 999 + [1, 2, 3], [None] * 1002)


@pytest.mark.parametrize("count", [10, 11])
def test_equal_answers(count):
    answers = [b"x" * 50 + b"\n" * i for i in range(count)]
    expected = f"all {count} random cases have the same expected output, '{'x' * 40}'"
    expected += ". They test little, so make the generator vary more."
    assert warning_about(range(count), answers) == expected
    assert warning_about(range(9), answers[:9]) is None
    assert warning_about(range(count), [*answers[1:], b"y"]) is None


@pytest.mark.parametrize(
    ("more", "hint"),
    [({}, "does it use stdout?"), ({"checker": "pass"}, "with a checker, you need no brute force")],
)
def test_a_silent_brute_force_is_a_failure(tmp_path, monkeypatch, more, hint):
    monkeypatch.setattr("dsukit.judging.survey.SILENT_SECONDS", 0)
    [result] = Problem(tmp_path, generator=PRINT_SEED, brute="pass", **more).test(range(1, 4))
    assert (
        outcome(result) == f"FAIL the brute force printed nothing on all of 13 random cases; {hint}"
    )
    assert result.evidence == [("input", ["1"])]


@pytest.mark.parametrize(
    ("action", "seed", "verdict"),
    [
        ("print(1)", 4, "AC"),
        ("print(1)", 23, "AC"),
        ("exit(1)", 14, "FAIL"),
        ("print(1)", 204, "FAIL"),
    ],
)
def test_a_silent_brute_force_gets_two_hundred_cases(tmp_path, monkeypatch, action, seed, verdict):
    monkeypatch.setattr("dsukit.judging.survey.SILENT_SECONDS", 600)
    brute = f"if input() == '{seed}': {action}"
    [result] = Problem(tmp_path, "pass", generator=PRINT_SEED, brute=brute).test(range(3, 4))
    assert result.verdict == verdict
