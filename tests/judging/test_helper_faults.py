"""A silent generator is blamed itself, and a broken helper shows its traceback."""

import subprocess

import pytest
from conftest import JUDGE
from judging_kit import ECHO, Problem, generated

from dsukit.base.errors import UserError

BROKEN = "def deep_inside():\n    1 / 0\ndeep_inside()\n"
DOUBLE = "print(2 * int(input()))"


@pytest.fixture(autouse=True)
def few_seeds(monkeypatch):
    monkeypatch.setattr("dsukit.judging.helper_faults.SILENCE_SEEDS", range(1, 4))


@pytest.mark.parametrize(
    "problem",
    [
        {"generator": "pass", "brute": DOUBLE},
        {"generator": "print(' ')", "brute": ECHO},
        {"generator": "pass", "brute": "print(0)", "solution": "print(0)"},
        {"generator": "pass", "brute": DOUBLE, "validator": "input()"},
        {"generator": "pass", "brute": DOUBLE, "many_tests": True},
    ],
)
def test_a_generator_that_prints_nothing_is_blamed(tmp_path, problem):
    [result] = Problem(tmp_path, **problem).test(range(50, 55))
    assert result.verdict == "FAIL"
    assert "my_generator.py printed nothing for all of 3 seeds" in result.message


def test_a_generator_may_print_nothing_for_some_seeds(tmp_path):
    generator = "import sys\nif sys.argv[1] == '3': print('x')"
    count = "import sys; print(len(sys.stdin.read()))"
    trials = Problem(tmp_path, count, generator=generator, brute=count).stress([50, 3, 51])
    assert [trial.verdict for trial in trials] == ["AC"] * 3
    assert generated(tmp_path, generator, 50) == b""


@pytest.mark.parametrize(
    ("source", "shape", "settings", "words"),
    [
        ("pass", None, {}, "all of 3 seeds"),
        ("pass", None, {"many_tests": True}, "all of 3 seeds"),
        ("import sys\nif len(sys.argv) == 2: print(1)", "path", {}, "the shape path"),
    ],
)
def test_one_input_from_a_silent_generator_is_an_error(tmp_path, source, shape, settings, words):
    with pytest.raises(UserError, match=f"generator.py printed nothing for {words}"):
        generated(tmp_path, source, 5, shape, **settings)


@pytest.mark.parametrize(("source", "frames"), [(BROKEN, 2), ("print(1", 1)])
def test_a_generators_traceback_has_only_its_own_frames(tmp_path, source, frames):
    with pytest.raises(UserError) as caught:
        generated(tmp_path, source)
    file_lines = [line for line in caught.value.details if "File " in line]
    assert len(file_lines) == frames
    assert all("generator.py" in line for line in file_lines)


@pytest.mark.parametrize(
    ("helper", "command"),
    [
        ("generator", "test sol.py --random 1"),
        ("generator", "stress sol.py --count 1"),
        ("generator", "gen p"),
        ("generator", "bench sol.py --runs 1"),
        ("checker", "bench sol.py --runs 1"),
        ("rival", "bench sol.py --runs 1"),
        ("brute", "bench sol.py --runs 1 --many-tests --scale 0.001"),
        ("graph", "draw p/1.in"),
        ("graph", "stress wrong.py --count 1"),
    ],
)
def test_a_broken_helper_shows_its_traceback(here, helper, command):
    here.write("sol.py", ECHO)
    here.write("wrong.py", "print(0)")
    here.write("p/1.in", "1\n")
    here.write("p/problem.toml", "shapes = ['random']")
    here.write("p/generator.py", "import random; print(random.randint(1, 2))")
    here.write("p/brute.py", ECHO)
    here.write(f"p/{helper}.py", BROKEN)
    words = command.split()
    if words[0] != "gen":
        words += ["--problem", "p"]
    done = subprocess.run([*JUDGE, *words], cwd=here.path, capture_output=True, text=True)
    assert f'{helper}.py", line 2, in deep_inside' in done.stdout + done.stderr
    assert "\nTraceback" not in f"\n{done.stderr}"  # The judge's own would not be indented.
