"""A warm worker must give what a fresh process gives, without falling back to one."""

import sys
from contextlib import closing

import pytest
from conftest import interpreter

from dsukit.problems.programs import prepare_program
from dsukit.process.runner import Limits, Runner
from dsukit.running.stage import Request, Role
from dsukit.running.warm import WarmStage

pytestmark = pytest.mark.slow
SCRIPTS = {
    "input": "print(input())",
    "unread input": "import sys; print(sys.stdin.read(1))",
    "buffer": "import sys; sys.stdout.buffer.write(sys.stdin.buffer.read())",
    "open": "with open(0) as i, open(1, 'w') as o: o.write(i.read())",
    "unclosed file": "out = open(1, 'w'); out.write(input())",
    "descriptors": "import os; os.write(1, os.read(0, os.fstat(0).st_size))",
    "exit": "print(input()); exit(); print('no')",
    "exit code": "import sys; sys.exit(len(input()))",
    "exit with a falsy value": "import sys; sys.exit('')",
    "os._exit": "import os; print(input(), flush=True); print('lost'); os._exit(0)",
    "caught os._exit": "import os\ntry: os._exit(3)\nfinally: print('no', flush=True)",
    "crash": "print(input()); 1 / 0",
    "thread": """
        import threading, time
        threading.Thread(target=lambda: (time.sleep(0.01), print(input()))).start()
    """,
    "atexit": """
        import atexit, io, os, sys
        out = sys.stdout = io.StringIO()
        atexit.register(lambda: os.write(1, out.getvalue().encode()))
        print(input())
    """,
    "stream attributes": "import sys; print(sys.stdin.mode, sys.stdout.mode, sys.stdout.fileno())",
    "closed stdout": "import sys; print(input()); sys.stdout.close()",
    "own module": "import helper; helper.seen.append(input()); print(helper.seen)",
    "own module named like ours": "import state; print(state.MINE)",
    "library": "import math; math.runs = getattr(math, 'runs', 0) + 1; print(math.runs)",
    "builtins": "import builtins; print(input()); builtins.input = builtins.print = None",
    "recursion limit": "import sys; print(sys.getrecursionlimit()); sys.setrecursionlimit(9999)",
    "decimal": "import decimal; print(decimal.Decimal(1) / 3); decimal.getcontext().prec = 2",
    "environment": """
        import os
        print(os.environ.get("SEEN"), os.listdir())
        os.environ["SEEN"] = "yes"
        os.chdir("..")
    """,
    "files left behind": "import os; print(os.listdir()); open('cache', 'w').write('1')",
    "logging": """
        import logging, sys
        log = logging.getLogger("mine")
        log.info("before")
        log.addHandler(logging.StreamHandler(sys.stdout))
        log.setLevel(logging.INFO)
        logging.basicConfig(stream=sys.stdout)
        log.info(input())
        print(len(log.handlers), len(logging.root.handlers))
    """,
    "changed stream": """
        import sys
        print(sys.stdout.line_buffering, sys.stdout.errors, "write" in vars(sys.stdout))
        if input() == "6":
            sys.stdout.write = len
        else:
            sys.stdout.reconfigure(line_buffering=True, errors="replace")
    """,
    "detached stream": "import sys; print(input()); sys.stderr.detach(); sys.stderr = None",
    "hooks": "import gc; gc.callbacks.append(slice); print(len(gc.callbacks))",
    "main module": "import pickle\nclass A: pass\nprint(__name__, len(pickle.dumps(A())))",
}


def outcomes(here, code, python=sys.executable, limits=None):
    here.write("helper.py", "seen = []")
    here.write("state.py", "MINE = 1")
    script = prepare_program(here.write("script.py", code), python)
    requests = [Request(data) for data in (b"12345\n", b"6\n", b"789\n")]
    with closing(Runner()) as runner:
        stage = WarmStage(runner, script, Role.SOLUTION, limits or Limits(10, 999, 9))
        with closing(stage):
            warm, fresh = list(stage.run_all(requests)), list(map(stage.run, requests))
    return stage, warm, fresh


@pytest.mark.parametrize("name", SCRIPTS)
def test_same_as_a_fresh_process(here, name):
    stage, warm, fresh = outcomes(here, SCRIPTS[name])
    assert [(run.code, run.stdout) for run in warm] == [(run.code, run.stdout) for run in fresh]
    assert not stage.unfit and not any(run.memory_mb for run in warm)  # only fresh runs have it


@pytest.mark.parametrize("kind", ["oldest", "newest", "pypy"])
def test_other_interpreters(here, kind):
    _, warm, _ = outcomes(here, SCRIPTS["own module"], interpreter(kind))
    assert [(run.stdout, run.memory_mb) for run in warm[1:]] == [(b"['6']\n", 0), (b"['789']\n", 0)]


@pytest.mark.parametrize(
    ("code", "verdict"),
    [
        ("while True: pass", "TLE"),
        ("import os; os.abort()", "RE"),
        ("b'x' * 80_000_000", "MLE"),
        ("while True: print('x' * 999)", "OLE"),
    ],
)
def test_a_run_that_kills_the_worker_is_judged_and_the_rest_go_on(here, code, verdict):
    script = f"if input() == '6':\n    {code}"
    _, warm, _ = outcomes(here, script, limits=Limits(0.3 if verdict == "TLE" else 5, 60, 1))
    assert [run.fault and run.fault[0] for run in warm] == [None, verdict, None]


@pytest.mark.parametrize(
    "code",
    [
        "import threading as t; t.Thread(target=t.Event().wait, daemon=True).start()",
        "import subprocess; subprocess.Popen(['sleep', '9'])",
    ],
)
def test_leaving_something_running_moves_a_script_to_fresh_processes(here, code):
    stage, warm, _ = outcomes(here, code)
    assert stage.unfit
    assert [run.fault for run in warm] == [None] * 3


def test_a_script_that_is_always_near_a_limit_moves_to_fresh_processes(here):
    stage, warm, _ = outcomes(here, "b'x' * 30_000_000", limits=Limits(10, 60, 1))
    assert stage.unfit
    assert [run.fault for run in warm] == [None] * 3
