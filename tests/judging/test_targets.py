import re

import pytest
from judging_kit import ECHO, PRINT_SEED, Problem, outcome

from dsukit.base.errors import UserError
from dsukit.running.stage import Role

STARTER = "# dsukit starter"
ADVICE = (
    "is a starter (a file for you to complete): fill it in and delete its `dsukit starter` line"
)


@pytest.mark.parametrize(
    ("helpers", "reason"),
    [
        ({}, "there is no generator"),
        ({"generator": ECHO}, "there is no brute force and no checker"),
        ({"generator": ECHO, "brute": ECHO}, None),
        ({"generator": ECHO, "checker": ECHO}, None),
        ({"generator": ECHO, "interactor": ECHO}, None),
        ({"generator": STARTER, "brute": ECHO}, f"the generator, my_generator.py, {ADVICE}"),
        ({"generator": ECHO, "brute": STARTER}, f"the brute force, my_brute.py, {ADVICE}"),
    ],
)
def test_what_random_cases_need(tmp_path, helpers, reason):
    assert Problem(tmp_path, **helpers).target.why_no_random_cases() == reason


@pytest.mark.parametrize(("brute", "answer"), [(STARTER, None), (ECHO, b"1\n")])
def test_beside_a_checker_a_starter_brute_force_is_not_run(tmp_path, brute, answer):
    [trial] = Problem(tmp_path, generator=PRINT_SEED, brute=brute, checker="pass").stress([1])
    assert trial.expected == answer


def test_a_starter_interactor_is_refused(tmp_path):
    with pytest.raises(UserError, match=re.escape(ADVICE)):
        Problem(tmp_path, interactor=STARTER)


def test_programs_that_converse_run_as_fresh_processes(tmp_path):
    target = Problem(tmp_path, brute=ECHO, interactor=ECHO).target
    assert [role for role in target.programs if target.can_be_warm(role)] == [Role.BRUTE]
    assert Problem(tmp_path).target.can_be_warm(Role.SOLUTION)


@pytest.mark.parametrize(
    ("solution", "verdict"),
    [("open('b.txt', 'w').write(open('a.txt').read())", "AC"), ("print(1)", "WA")],
)
def test_only_the_brute_force_may_ignore_named_files(tmp_path, solution, verdict):
    files = {"input_file": "a.txt", "output_file": "b.txt"}
    [trial] = Problem(tmp_path, solution, generator=PRINT_SEED, brute=ECHO, **files).stress([1])
    assert outcome(trial).startswith(verdict)
