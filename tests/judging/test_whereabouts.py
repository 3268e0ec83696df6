"""A TLE in Python says where the script was."""

import re
import sys
from contextlib import closing
from dataclasses import replace

import pytest
from conftest import interpreter
from judging_kit import PRINT_SEED, Problem

from dsukit.judging.pasted import as_paste
from dsukit.paste.markers import begin_marker, end_marker
from dsukit.problems.programs import Program, prepare_program
from dsukit.problems.settings import Settings
from dsukit.process.limits import Limits
from dsukit.process.runner import Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.whereabouts import describe_whereabouts

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no signals")

SPIN = "def spin(n):\n    n += 1\n    while n: n += 1\n"
IN_A_THREAD = SPIN + "import threading\nthreading.Thread(target=spin, args=[1]).start()\n"
LIMITS = Limits(seconds=0.3, memory_mb=1024, output_mb=8)


@pytest.fixture(autouse=True)
def in_the_users_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(
    params=["own", *(pytest.param(k, marks=pytest.mark.slow) for k in ("pypy", "oldest", "newest"))]
)
def python(request):
    return sys.executable if request.param == "own" else interpreter(request.param)


def run_script(folder, source, python=sys.executable, role=Role.SOLUTION):
    (folder / "sol.py").write_text(source)
    program = as_paste(prepare_program(folder / "sol.py", python), Settings(), quiet=True)
    with closing(Runner()) as runner:
        return Stage(runner, program, role, LIMITS).run(Request())


def place_of(run):
    verdict, message = run.fault
    assert verdict == "TLE"
    return message.partition("; ")[0]


def test_the_function_and_line_are_named_and_stderr_stays_the_scripts(tmp_path, python):
    run = run_script(tmp_path, SPIN + "import os\nos.write(2, b'mine')\nspin(1)\n", python)
    assert place_of(run) == "it was in spin at sol.py:3"
    assert run.stderr == b"mine"


@pytest.mark.slow
def test_a_thread_is_named_and_not_the_one_that_waits_for_it(tmp_path, python):
    source = IN_A_THREAD + "threading.Event().wait()\n"
    assert place_of(run_script(tmp_path, source, python)) == "it was in spin at sol.py:3"


@pytest.mark.slow
def test_a_long_built_in_call_is_found(tmp_path, python):
    source = "def größe(n):\n    n *= 10\n    return pow(3, n)\ngröße(10**8)\n"
    position = "(which begins at sol.py:1)" if "pypy" in python else "at sol.py:3"
    assert place_of(run_script(tmp_path, source, python)) == f"it was in größe {position}"


@pytest.mark.slow
def test_a_sleeping_script_is_found(tmp_path, python):
    run = run_script(tmp_path, "import time\ntime.sleep(99)\n", python)
    assert place_of(run) == "it was in the top level at sol.py:2"


@pytest.mark.slow
def test_a_line_of_a_carried_module_is_named_in_that_module(tmp_path):
    (tmp_path / "mine.py").write_text(SPIN)
    run = run_script(tmp_path, "import mine\nmine.spin(1)\n")
    assert place_of(run) == "it was in spin at mine.py:3"


@pytest.mark.slow
def test_a_template_is_named_with_the_users_nearest_line(tmp_path):
    source = (
        "from templates.dsu import DSU\n"
        "def main():\n"
        "    dsu = DSU(2)\n"
        "    dsu.parent[:] = [1, 0]\n"
        "    dsu.find(0)\n"
        "main()\n"
    )
    expected = r"it was in find at \S*templates/dsu.py:\d+, reached from main at sol.py:5"
    assert re.fullmatch(expected, place_of(run_script(tmp_path, source)))


@pytest.mark.slow
def test_the_portable_spawner_asks_too(tmp_path, monkeypatch):
    monkeypatch.setenv("DSUKIT_PORTABLE", "1")
    assert place_of(run_script(tmp_path, SPIN + "spin(1)\n")) == "it was in spin at sol.py:3"


@pytest.mark.slow
def test_a_random_case_in_a_warm_worker_gets_the_hint(tmp_path):
    problem = Problem(tmp_path, SPIN + "spin(1)\n", generator=PRINT_SEED, time_limit=0.2)
    [trial] = problem.stress([1])
    assert trial.message.startswith("it was in spin at sol.py:3; ")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux shows who waits for input")
def test_a_script_that_waits_for_its_interactor_is_found(tmp_path, python):
    solution = "def ask():\n    x = 1\n    return input()\nask()\n"
    problem = Problem(tmp_path, solution, interactor="input()")
    problem.target.programs[Role.SOLUTION] = replace(problem.target.solution, python=python)
    assert problem.judge().message.startswith("it was in ask at sol.py:3; it and the interactor")


@pytest.mark.slow
@pytest.mark.parametrize(
    "handler", ["signal.SIG_IGN", "lambda *_: sys.exit(0)", "lambda *_: sys.exit('bye')"]
)
def test_a_script_that_takes_the_signals_over_is_still_a_tle(tmp_path, handler):
    source = f"""\
import signal, sys
signal.signal(signal.SIGUSR1, {handler})
signal.signal(signal.SIGUSR2, {handler})
while True: pass
"""
    run = run_script(tmp_path, source)
    assert place_of(run) == f"{run.seconds:.2f} s of CPU"
    assert run.stderr == b""


def test_a_script_sees_what_it_would_see_without_the_hook(tmp_path, python):
    source = """\
import os, sys, traceback
def depth(n):
    try:
        return depth(n + 1)
    except RecursionError:
        return n
print(sorted(globals()), len(traceback.extract_stack()), sys.getrecursionlimit())
print(sys.implementation.name == "pypy" or depth(0))  # PyPy's depth varies from run to run.
print(sys.path[1:], os.environ["PYTHONPATH"], len(sys.meta_path), os.dup(0))
print(sys.modules["sitecustomize"].__file__, sys.gettrace(), sys.getprofile())
raise KeyError(1)
"""
    hooked = run_script(tmp_path, source, python)
    plain = run_script(tmp_path, source, python, Role.BRUTE)
    assert b"KeyError: 1" in plain.stderr
    assert (hooked.code, hooked.stdout, hooked.stderr) == (plain.code, plain.stdout, plain.stderr)


def test_a_script_with_no_other_sitecustomize_starts_in_silence(tmp_path, python):
    (tmp_path / "sol.py").write_text("print(1)\n")
    program = Program(tmp_path / "sol.py", python, env={})
    with closing(Runner()) as runner:
        run = Stage(runner, program, Role.SOLUTION, LIMITS).run(Request())
    assert (run.code, run.stdout, run.stderr) == (0, b"1\n", b"")


def described(folder, *stacks):
    """Describe a dump of these stacks. In the script, line 3 is in a copy of a template."""
    script = folder / "sol.py"
    script.write_text("a\n" + begin_marker("dsu") + "b\n" + end_marker("dsu", "b\n") + "c\n")
    dump = ""
    for thread, stack in enumerate(stacks):
        dump += f"Thread {thread:#x} (most recent call first):\n"
        for file, line, function in stack:
            dump += f'  File "{folder / file}", line {line} in {function}\n'
    return describe_whereabouts(dump.encode(), Program(script, sys.executable, {}))


def test_a_copy_or_a_library_is_followed_by_the_users_nearest_line(tmp_path):
    callers = [("sol.py", 3, "find"), ("sol.py", 5, "main"), ("sol.py", 1, "<module>")]
    assert described(tmp_path, callers) == "in find at sol.py:3, reached from main at sol.py:5"
    in_a_library = described(tmp_path, [("heapq.py", 5, "merge"), *callers])
    assert in_a_library == "in merge at heapq.py:5, reached from main at sol.py:5"


def test_each_working_thread_of_the_script_is_named_once(tmp_path):
    first, second = [("sol.py", 1, "f")], [("sol.py", 5, "g")]
    foreign = [("pool.py", 9, "work")]
    expected = "in f at sol.py:1, and another thread in g at sol.py:5"
    assert described(tmp_path, foreign, first, first, second) == expected


def test_pypys_approximate_stack_counts_only_for_want_of_an_exact_one(tmp_path):
    script = tmp_path / "sol.py"
    program = Program(script, sys.executable, {})
    approximate = (
        "Current thread 0x0AB (most recent call first, approximate line numbers):\n"
        f'  File "{script}", line 2 in dfs [jit inlined]\n'
    )
    heading = "Thread 0xab (most recent call first):\n"
    exact = f'{heading}  File "{script}", line 4 in dfs\n'
    assert describe_whereabouts((exact + approximate).encode(), program) == "in dfs at sol.py:4"
    for dump in (approximate, heading + approximate):
        assert describe_whereabouts(dump.encode(), program) == "in dfs (which begins at sol.py:2)"


def test_odd_frames_are_described_safely(tmp_path):
    assert described(tmp_path, [("sol.py", "???", r"f\x1b")]) == r"in f\x1b of sol.py"
    assert described(tmp_path, []) == ""
