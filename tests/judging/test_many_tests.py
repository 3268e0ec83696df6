from judging_kit import PRINT_SEED, Problem, generated


def test_an_input_is_a_count_and_one_to_eight_tests_of_its_own(tmp_path):
    trials = Problem(tmp_path, generator=PRINT_SEED, many_tests=True).stress(range(40))
    counts = set()
    for seed, trial in enumerate(trials):
        count, *tests = map(int, trial.data.split())
        assert tests == list(range(8 * seed, 8 * seed + count))
        assert [test.seed for test in trial.data.tests] == tests
        counts.add(count)
    assert counts == set(range(1, 9))
    assert generated(tmp_path, PRINT_SEED, 1, many_tests=True) == trials[1].data
