import pytest
from judging_kit import ECHO, PRINT_SEED, Problem, outcome

FAILS_ON_2 = "x = input(); print(x); exit(3 * (x == '2'))"
REJECTED = "FAIL the validator rejects the generator's input, with exit code 3"


@pytest.mark.parametrize(
    ("programs", "second"),
    [
        ({"validator": "exit(42)"}, "AC"),
        ({"validator": FAILS_ON_2}, REJECTED),
        ({"brute": FAILS_ON_2}, "FAIL the brute force broke: exit code 3"),
        ({"solution": FAILS_ON_2}, "RE exit code 3"),
        ({"solution": "print(input().replace('2', '0'))"}, "WA line 1 differs"),
    ],
)
def test_one_bad_case_leaves_the_others_in_their_order(tmp_path, programs, second):
    problem = Problem(tmp_path, **{"generator": PRINT_SEED, "brute": ECHO} | programs)
    trials = problem.stress([1, 2, 3, 4])
    assert [outcome(trial) for trial in trials] == ["AC", second, "AC", "AC"]
    assert [trial.data for trial in trials] == [b"1\n", b"2\n", b"3\n", b"4\n"]


def test_cases_end_where_the_generator_breaks(tmp_path):
    generator = PRINT_SEED + "; exit(sys.argv[1] == '2')"
    assert [
        outcome(trial) for trial in Problem(tmp_path, generator=generator).stress([1, 2, 3])
    ] == [
        "RAN there is no answer to compare with",
        "FAIL the generator broke: exit code 1",
    ]


def test_a_hash_seed_reaches_the_solution(tmp_path):
    problem = Problem(tmp_path, "import os; print(os.environ['PYTHONHASHSEED'])")
    trial = problem.judge(answer=b"12", hash_seed=12)
    assert (trial.verdict, trial.hash_seed) == ("AC", 12)
