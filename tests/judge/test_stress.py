import json

import pytest

pytestmark = pytest.mark.slow

GRAPH = """
    import random, sys
    rng = {source}
    n, m = rng.randint(20, 30), rng.randint(1, 60)
    print(n, m)
    for _ in range(m):
        print(*{edge})
"""
COMPONENTS = """
    n, m = map(int, input().split())
    label = list(range(n + 1))
    for _ in range(m):
        a, b = map(int, input().split())
        assert a != b and 1 <= min(a, b) and max(a, b) <= n
        label = [label[a] if x == label[b] else x for x in label]
    print(len(set(label)) - 1)
"""
IGNORES_CYCLES = "n, m = map(int, input().split()); print(n - m)"
NUMBER = "import random, sys; random.seed(sys.argv[1]); print(random.randint(1, 10**6))"
ARGUMENTS = "stress", "sol.py", "--brute", "brute.py", "--generator", "gen.py", "--seed", 1


def stress(here, solution, brute="print(input())", generator=NUMBER, *more):
    for name, code in ("sol.py", solution), ("brute.py", brute), ("gen.py", generator):
        here.write(name, code)
    done = here.judge(*ARGUMENTS, "--json", *(more or ("--count", 150)))
    return done.returncode, json.loads(done.stdout), done.stderr


def test_a_right_solution_passes_quietly(here):
    code, report, notes = stress(here, "print(int(input()))")
    assert (code, report["cases"], report["failure"], notes) == (0, 150, None, "")


def test_seconds_end_the_search(here):
    code, report, _ = stress(here, "print(input())", "print(input())", NUMBER, "--seconds", 0.2)
    assert code == 0 and report["cases"] > 0


@pytest.mark.parametrize(
    ("source", "edge"),
    [
        ("random; random.seed(int(sys.argv[1]))", "rng.sample(range(1, n + 1), 2)"),
        (
            "random.Random(int(sys.argv[1]))",
            "[a := 1 + int(rng.random() * n), (a + rng.randrange(n - 1)) % n + 1]",
        ),
    ],
)
def test_shrinks_to_a_valid_input_and_saves_it_for_test(here, source, edge):
    here.write("test/stress_1.out", "mine")
    code, report, _ = stress(
        here, IGNORES_CYCLES, COMPONENTS, GRAPH.format(source=source, edge=edge)
    )
    failure = report["failure"]
    assert (code, failure["verdict"]) == (1, "WA")
    assert len(failure["input"].splitlines()) <= 4
    assert int(failure["input"].split()[0]) >= 20  # the generator prints no smaller n
    assert int(failure["actual"]) < int(failure["expected"])
    assert (here.path / "test/stress_1.out").read_text() == "mine"
    assert (here.path / "test/stress_2.in").read_text() == failure["input"]
    _, report = here.json("test", "sol.py", "--random", 0)
    assert [result["verdict"] for result in report["results"]] == ["WA", "WA"]
    assert (here.path / "test/stress_2_first.in").read_text() == failure["first_input"]


@pytest.mark.parametrize(
    "seeding",
    ["pass", "random.seed()", "random.seed(time.time())", "random = random.SystemRandom()"],
)
def test_the_seed_decides_the_run_whatever_the_jobs(here, seeding):
    generator = f"import random, time; {seeding}; print(random.randint(1, 60), *{{'a', 'b', 'c'}})"
    solution = "x = input(); print(x if int(x.split()[0]) != 33 else 0)"
    one, three = (stress(here, solution, "print(input())", generator, "-j", j)[1] for j in (1, 3))
    assert one["failure"]["input"].startswith("33 ")
    assert (one["cases"], one["failure"]) == (three["cases"], three["failure"])


@pytest.mark.parametrize(
    ("solution", "code"),
    [
        # What a worker cannot imitate: first it causes a failure, then it hides one.
        (
            "from random import Random as R; print(0 if hasattr(R, 'x') else input()); R.x = 1",
            0,
        ),
        (
            "import sys; x = input(); print(x if sys._getframe().f_back else 0)",
            1,
        ),
    ],
)
def test_a_disagreement_moves_to_fresh_processes(here, solution, code):
    found, _, notes = stress(
        here, solution, "print(input())", "import sys; print(sys.argv[1])", "--count", 12
    )
    assert found == code
    assert "fresh processes" in notes


def test_programs_that_are_not_python(here):
    here.write("gen", "#!/bin/sh\nseq $((9 - $1 % 7))\n").chmod(0o755)
    here.write("brute", "#!/bin/sh\ncat\n").chmod(0o755)
    here.write("sol.py", "print(input())")
    done = here.judge(
        "stress", "sol.py", "--brute", "brute", "--generator", "gen", "--seed", 0, "--json"
    )
    assert json.loads(done.stdout)["failure"]["input"] == "1\n2\n3\n"
    assert "not Python" in done.stderr


def test_a_loop_is_tle(here):
    solution = "x = input()\nwhile x == '1': pass\nprint(x)"
    generator = "import random; print(random.randint(1, 3))"
    _, report, _ = stress(here, solution, "print(input())", generator, "--time-limit", 0.2)
    assert (report["failure"]["verdict"], report["failure"]["input"]) == ("TLE", "1\n")


@pytest.mark.parametrize("helper", ["brute", "generator"])
def test_a_broken_helper_is_fail_and_saves_nothing(here, helper):
    code, report, _ = stress(here, "print(input())", **{helper: "1 / 0"})
    assert (code, report["failure"]["verdict"]) == (2, "FAIL")
    assert not (here.path / "test").exists()


def test_warns_of_a_generator_that_repeats_itself(here):
    generator = "import random; random.seed(42); print(random.random())"
    assert "the same input" in stress(here, "print(input())", generator=generator)[2]


def test_the_portable_path(here):
    here.env["DSUKIT_PORTABLE"] = "1"
    code, report, _ = stress(here, "print(min(int(input()), 999))")
    assert (code, report["failure"]["input"]) == (1, "1000\n")
