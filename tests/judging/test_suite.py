from judging_kit import ECHO, PRINT_SEED, Problem


def verdicts(results):
    return {result.case: result.verdict for result in results}


def test_files_come_first_and_only_failures_have_evidence(tmp_path):
    solution = "print(input().replace('2', '0'))"
    problem = Problem(tmp_path, solution, generator=PRINT_SEED, brute=ECHO)
    results = problem.test(range(2, 4), [("1", "1"), ("2", "2")])
    assert [(result.case, result.verdict, bool(result.evidence)) for result in results] == [
        ("case0", "AC", False),
        ("case1", "WA", True),
        ("seed 2", "WA", True),
        ("seed 3", "AC", False),
    ]
    assert (len(problem.steps), problem.warnings) == (4, [])


def test_random_cases_stop_after_a_helper_breaks(tmp_path):
    problem = Problem(tmp_path, generator=PRINT_SEED, brute="x = input(); print(x); exit(x == '2')")
    assert verdicts(problem.test(range(1, 5))) == {"seed 1": "AC", "seed 2": "FAIL"}
    assert len(problem.steps) == 4


def test_a_limit_ends_the_random_cases_but_not_the_files(tmp_path):
    solution = "print('x' * 3_000_000)"
    problem = Problem(tmp_path, solution, generator=PRINT_SEED, brute=ECHO, output_limit=1)
    results = problem.test(range(1, 4), [("1", "1")] * 2)
    assert verdicts(results) == {"case0": "OLE", "case1": "OLE", "seed 1": "OLE"}


def test_a_warning_names_the_solution(tmp_path):
    problem = Problem(tmp_path, generator="print(1)")
    assert verdicts(problem.test(range(3))) == {"seed 0": "RAN"}
    [warning] = problem.warnings
    assert warning.startswith(f"{problem.target.name}: the generator printed the same input")


def test_the_hash_seed_is_the_seed_in_32_bits(tmp_path):
    solution = "import os; print(os.environ['PYTHONHASHSEED'])"
    problem = Problem(tmp_path, solution, generator=PRINT_SEED, brute="print(2**32 - 1)")
    [result] = problem.test(range(3 * 2**32 - 1, 3 * 2**32))
    assert result.verdict == "AC"


def test_a_wrong_answer_is_confirmed_by_a_fresh_brute_force(tmp_path):
    brute = f"""
        import os
        mark = {str(tmp_path / "ran")!r}
        print(input() if os.path.exists(mark) else "wrong")
        open(mark, "w").close()
    """
    [result] = Problem(tmp_path, generator=PRINT_SEED, brute=brute).test(range(1))
    assert result.verdict == "AC"
