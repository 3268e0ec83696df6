"""Scripts as contestants write them must get true verdicts, from `stress` and `test` alike."""

import json
import shlex
import signal
import subprocess
import sys

import psutil
import pytest
from conftest import after_opening, wait_until

from dsukit.stress.hash_order import seed_blocks

pytestmark = pytest.mark.slow

NUMBER = "import random; print(random.randint(1, 1000))"
ECHO = "print(input())"
IN_THREAD = "import threading; threading.Thread(target=lambda: {}).start()"
both_commands = pytest.mark.parametrize("command", ["stress", "test"])


def judge(here, command, *more, cases=12, **programs):
    """Return the exit code, the first failure or None, and stderr."""
    programs = {"solution": ECHO, "brute": ECHO, "generator": NUMBER} | programs
    words = [command, here.write("sol.py", programs.pop("solution")).name, "--seed", 1, "--json"]
    for role, code in programs.items():
        words += [f"--{role}", here.write(f"{role}.py", code).name] if code is not None else []
    done = here.judge(*words, "--count" if command == "stress" else "--random", cases, *more)
    report = json.loads(done.stdout)
    failures = [row for row in report.get("results", []) if row["verdict"] != "AC"]
    return done.returncode, report.get("failure") or next(iter(failures), None), done.stderr


@both_commands
@pytest.mark.parametrize(
    "printed", [r"b'%d\n1' % n", r"b'\xef\xbb\xbf%d\r\n1\r\n' % n", r"f'{n}\r1'.encode('utf-16')"]
)
def test_a_script_gets_clean_bytes(here, command, printed):
    outcome = judge(
        here,
        command,
        "--compare=exact",
        generator=f"import os, sys; n = int(sys.argv[1]); os.write(1, {printed})",
        solution="import os; os.write(1, os.read(0, 99))",
        brute=r"import os; os.write(1, b'%d\r\n1\r\n' % int(input()))",
    )
    assert outcome == (0, None, "")


@both_commands
def test_solvers_get_an_empty_folder_and_helpers_their_files(here, command):
    here.write("table.txt", "1")
    solver = "import os; assert not os.listdir(); open('output.txt', 'w'); print(input())"
    helper = "open('table.txt'); "
    checker = helper + "import sys; exit(open(sys.argv[2]).read() != open(sys.argv[3]).read())"
    programs = {"generator": helper + NUMBER, "checker": checker, "validator": helper}
    assert judge(here, command, solution=solver, brute=solver, **programs) == (0, None, "")
    assert not (here.path / "output.txt").exists()


@pytest.mark.parametrize("portable", ["", "1"])
def test_the_stack_is_as_large_as_the_memory_limit(here, portable):
    here.env["DSUKIT_PORTABLE"] = portable
    stack = "import resource; print(resource.getrlimit(resource.RLIMIT_STACK)[0] >> 20)"
    assert judge(here, "stress", "--memory-limit=200", solution=stack, brute="print(200)")[0] == 0
    assert judge(here, "test", "--stack-limit=16", solution=stack, brute="print(16)")[0] == 0


@both_commands
@pytest.mark.parametrize("solution", ["pass", ECHO])
def test_a_silent_brute_force_is_no_pass_and_no_fault_of_the_solution(here, command, solution):
    code, failure, _ = judge(here, command, solution=solution, brute="print()", cases=2)
    assert (code, failure["verdict"]) == (2, "FAIL")
    assert "printed nothing" in failure["message"]
    assert not (here.path / "test").exists()


def test_a_brute_force_that_is_seldom_heard_is_believed(here):
    seldom = "if input() == '90': print(1)"
    generator = "import sys; print(sys.argv[1])"
    assert judge(here, "test", solution=seldom, brute=seldom, generator=generator)[:2] == (0, None)


@both_commands
def test_sameness_gets_a_warning(here, command):
    assert "the same input" in judge(here, command, generator="print(1)")[2]
    code, _, notes = judge(here, command, solution="print('NO')", brute="print('NO')")
    assert code == 0 and "same expected output, 'NO'" in notes


@pytest.mark.parametrize(
    ("command", "role", "death"),
    [
        *(("stress", role, IN_THREAD) for role in ("generator", "validator", "brute", "checker")),
        ("test", "brute", "import sys; print('x' * 99999, file=sys.stderr, end=''); " + IN_THREAD),
        ("test", "brute", "import atexit; atexit.register(lambda: {})"),
        ("test", "brute", "import multiprocessing as m; m.Process(target=lambda: {}).start()"),
    ],
)
def test_a_helper_that_dies_quietly_is_fail(here, command, role, death):
    code, failure, _ = judge(here, command, **{role: "print(1); " + death.format("1 / 0")})
    assert (code, failure["verdict"]) == (2, "FAIL")
    assert role in failure["message"] and "ZeroDivisionError" in failure["message"]
    assert not (here.path / "test").exists()


@both_commands
def test_a_solutions_dead_thread_is_named(here, command):
    death = IN_THREAD.format("[][0]")
    code, _, notes = judge(here, command, solution=f"{ECHO}; {death}", cases=2)
    assert code == 0 and "a thread died of IndexError" in notes
    code, failure, _ = judge(here, command, solution=death, cases=2)
    assert code == 1 and "a thread died of IndexError" in failure["message"]


def test_a_bug_that_needs_one_order_of_a_set(here):
    solution = "n = int(input()); print(n + (n % 50 == 0 and next(iter({'a', 'b'})) == 'b'))"
    _, failure, _ = judge(here, "stress", solution=solution, cases=2000)
    assert (
        f"order of a set decides it: it fails with PYTHONHASHSEED={failure['hash_seed']}"
        in failure["message"]
    )
    for elsewhere in "1234":
        here.env["PYTHONHASHSEED"] = elsewhere
        assert here.judge("test", "sol.py", "--cases", failure["saved"]).returncode == 1


def test_blocks_see_enough_orders():
    found = list(seed_blocks(-5, 2000))
    assert [seed for seeds, _ in found for seed in seeds] == list(range(-5, 1995))
    assert len({hash_seed for _, hash_seed in found}) == len(found)
    missed = 1.0  # a bug on one input in 50, under one order in two
    for seeds, _ in found:
        missed *= (1 + 0.98 ** len(seeds)) / 2
    assert missed < 0.001


def test_a_validator_rules_out_candidates_and_generators(here):
    programs = {"solution": "print(0)", "validator": "exit(42 if int(input()) > 4 else 43)"}
    _, failure, _ = judge(here, "stress", **programs)
    assert failure["input"] == "5\n" != failure["first_input"]
    for command in "stress", "test":
        code, failure, _ = judge(here, command, validator="assert 0")
        assert code == 2 and "the validator rejects" in failure["message"]


def test_a_failure_is_shown_at_once_and_survives_ctrl_c(here):
    here.write("solutions/a.py", "import time; time.sleep(0.3)")
    here.write("samples/a/generator.py", "import random; print(*random.choices(range(9), k=99))")
    here.write("samples/a/brute.py", ECHO)
    process = here.start("stress", "a")
    wait_until(lambda: "WA a, case 1" in here.log())
    wait_until(lambda: len(psutil.Process(process.pid).children()) > 2)  # it is shrinking
    process.send_signal(signal.SIGINT)
    assert process.wait(20) == 130
    assert len((here.path / "samples/a/stress_1.in").read_text().split()) == 99


def test_a_saved_case_belongs_to_its_script(here):
    here.write("b.py", ECHO)
    judge(here, "stress", solution="print(0)")
    assert "no case" in here.judge("test", "b.py").stderr
    here.write("test/stress_7.in", "7")  # as format 1 saved it, for any script
    here.write("test/stress_7.out", "7")
    for script, cases in (
        ("b.py", ["stress_7"]),
        ("sol.py", ["stress_1", "stress_1_first", "stress_7"]),
    ):
        assert [row["case"] for row in here.json("test", script)[1]["results"]] == cases


def test_the_reproduce_line_keeps_a_script_from_a_problem_of_its_name(here):
    for name, code in ("mst.py", "print(0)"), ("gen.py", NUMBER), ("brute.py", ECHO):
        here.write(name, code)
    done = here.judge("stress", "mst.py", "--brute=brute.py", "--generator=gen.py", "--ignore-case")
    again = here.judge(*shlex.split(done.stdout.partition("reproduce: ")[2])[2:])
    assert after_opening(again.stdout).startswith("WA mst.py, stress_1: line 1 differs")


@both_commands
def test_a_checker_needs_no_brute_force(here, command):
    checker = "import sys; exit(int(open(sys.argv[2]).read()) <= int(open(sys.argv[1]).read()))"
    programs = {"brute": None, "checker": checker}
    assert judge(here, command, solution="print(int(input()) + 9)", **programs)[:2] == (0, None)
    assert judge(here, command, solution="print(500)", **programs)[1]["verdict"] == "WA"
    assert not list(here.path.rglob("*.out"))


@both_commands
@pytest.mark.parametrize(
    "wrong", ["out != ans", "out[0] != ans[0]", "any(map(str.__ne__, out, ans))"]
)
def test_a_checker_that_needs_an_answer_gives_no_verdict_without(here, command, wrong):
    checker = (
        f"import sys; out, ans = (open(p).read().split() for p in sys.argv[2:]); exit({wrong})"
    )
    code, failure, notes = judge(here, command, brute=None, checker=checker)
    assert code == 2
    assert "checker needs" in (failure["message"] if failure else notes)


@both_commands
def test_generator_arguments(here, command):
    generator = "import sys; assert sys.argv[1:3] == ['a b', '{n}#']; print(sys.argv[3][7:])"
    arguments = "--generator-args", "'a b' {n}# --seed={seed}"
    assert judge(here, command, *arguments, generator=generator) == (0, None, "")


def test_a_generator_without_a_seed_argument_is_still_seeded(here):
    here.write("solutions/a.py", ECHO)
    here.write("samples/a/problem.toml", "generator_args = '99999'")
    here.write(
        "samples/a/generator.py", "import random, sys; print(random.randrange(int(sys.argv[1])))"
    )
    seeded = "import random; random.seed(3); print(random.randrange(99999))"
    assert here.judge("gen", "a", "--seed", 3).stdout == subprocess.check_output(
        [sys.executable, "-c", seeded], text=True
    )
