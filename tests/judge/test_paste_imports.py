"""Imports that have a stand-in, folders that a script adds to sys.path, and imports that fail."""

import subprocess
import sys

import pytest

from dsukit.paste import search_path
from dsukit.paste.show import paste_of
from dsukit.problems.settings import Settings


@pytest.fixture(autouse=True)
def in_the_users_folder(here, monkeypatch):
    monkeypatch.chdir(here.path)
    monkeypatch.delenv("PYTHONPATH", raising=False)


def paste(here, code, name="sol.py", **settings):
    script = here.write(name, code)
    return paste_of(script, script.read_bytes(), settings=Settings(**settings))


def output_at_a_judge(here, made):
    file = here.write("judge/box/paste.py", made.code)
    return subprocess.check_output([sys.executable, "-ISB", file], cwd=file.parent, text=True)


IMPORT = "try:\n    from debug import where\n"
STAND_IN = "    where = lambda: 'judge'\n"
USE = "print(where())\n"


@pytest.fixture
def debug(here):
    for name in ("debug.py", "tools/debug.py"):
        here.write(name, "def where(): return 'home'\ndef other(): return 'home'")
    here.write("tools/real.py", "")
    here.write("guarding.py", IMPORT + "except ImportError:\n" + STAND_IN)


WITH_A_STAND_IN = {
    "ImportError": IMPORT + "except ImportError:\n" + STAND_IN + USE,
    "ModuleNotFoundError": IMPORT + "except ModuleNotFoundError:\n" + STAND_IN + USE,
    "Exception": IMPORT + "except Exception:\n" + STAND_IN + USE,
    "bare except": IMPORT + "except:\n" + STAND_IN + USE,
    "tuple": IMPORT + "except (OSError, ImportError):\n" + STAND_IN + USE,
    "second handler": IMPORT + "except OSError: raise\nexcept ImportError:\n" + STAND_IN + USE,
    "defined above": "def where(): return 'judge'\n" + IMPORT + "except ImportError: pass\n" + USE,
    "star": "try: from debug import *\nexcept ImportError:\n" + STAND_IN + USE,
    "flag": "try: import debug; HOME = True\nexcept: HOME = False\n"
    "print(debug.where() if HOME else 'judge')",
    "used only inside": IMPORT + "    " + USE + "except ImportError: pass\nprint('judge')",
    "suppress": "import contextlib\nwith contextlib.suppress(ImportError):\n"
    "    import debug; print(debug.where())\nprint('judge')",
    "the stand-in imports and raises": IMPORT + "except ImportError:\n"
    "    def where():\n        import os\n        assert os\n        return 'judge'\n" + USE,
    "in a carried module": "from guarding import where\n" + USE,
    "in a carried package": "import tools.real\ntry: from tools.debug import where\n"
    "except ImportError:\n" + STAND_IN + USE,
}


@pytest.mark.parametrize("code", WITH_A_STAND_IN.values(), ids=WITH_A_STAND_IN)
def test_a_module_with_a_stand_in_is_left_out_unless_included(here, debug, code):
    name = "tools.debug" if "tools" in code else "debug"
    made = paste(here, code)
    assert output_at_a_judge(here, made) == "judge\n"
    [note] = made.notes
    assert f"{name} is left out" in note and f"--include {name}" in note
    assert not made.warnings

    included = paste(here, code, include=(name,))
    assert output_at_a_judge(here, included).startswith("home\n")
    assert not included.notes


WITHOUT_A_STAND_IN = {
    "another import": IMPORT + "except ImportError:\n    from os import getcwd as where\n" + USE,
    "in the handler": "try: from absent import where\n"
    "except ImportError: from debug import where\n" + USE,
    "raises": IMPORT + "except ImportError:\n" + STAND_IN + "    raise\n" + USE,
    "exits": "import sys\n" + IMPORT + "    " + USE + "except ImportError: sys.exit(1)",
    "complains": IMPORT + "    " + USE + "except ImportError: print('debug is missing')",
    "needed later": IMPORT + "except ImportError: pass\n" + USE,
    "star needed later": "try: from debug import *\nexcept ImportError: pass\n" + USE,
    "one name of two": "try: from debug import where, other\nexcept ImportError:\n"
    + STAND_IN
    + "print(other())",
    "another exception": IMPORT + "except ValueError:\n" + STAND_IN + USE,
    "around the solution": IMPORT + "    x = where()\nexcept Exception: x = -1\nprint(x)",
    "unguarded later": IMPORT + "except ImportError:\n" + STAND_IN + "import debug\n" + USE,
    "in else": "try: pass\nexcept ImportError:\n"
    + STAND_IN
    + "else: from debug import where\n"
    + USE,
    "in a function": "try:\n    def f():\n        import debug\n        print(debug.where())\n"
    "except ImportError: f = None\nf()",
    "template": "try: from templates.dsu import DSU\nexcept ImportError: DSU = None\n"
    "print('home' if DSU else 'judge')",
}


@pytest.mark.parametrize("code", WITHOUT_A_STAND_IN.values(), ids=WITHOUT_A_STAND_IN)
def test_a_module_without_a_stand_in_is_carried(here, debug, code):
    made = paste(here, code)
    assert output_at_a_judge(here, made) == "home\n"
    assert not made.notes and not made.warnings


@pytest.mark.parametrize("kind", ["ImportError", "in a carried package"])
def test_test_runs_the_stand_in_and_run_the_real_module(here, debug, kind):
    start = "import sys\nfrom dsukit.templates.dsu import DSU\n"
    start += f"sys.path += ['.', {str(here.path)!r}]\n"
    here.write("sol.py", start + WITH_A_STAND_IN[kind])
    here.write("test/1.in", "")
    here.write("test/1.out", "judge")
    done = here.judge("test", "sol.py")
    assert done.returncode == 0 and "debug is left out" in done.stderr
    assert "debug is left out" in here.judge("show", "sol.py").stderr
    assert here.judge("run", "sol.py").stdout == "home\n"


def test_a_module_that_is_left_out_may_still_add_a_folder(here):
    here.write("lib/mine.py", "print(2)")
    here.write("local.py", "import sys\nsys.path.append('lib')")
    made = paste(here, "try: import local\nexcept ImportError: pass\nimport mine")
    assert output_at_a_judge(here, made) == "2\n" and len(made.notes) == 1


WAYS_TO_ADD_A_FOLDER = [
    "import sys as system\nsystem.path.append('../lib')",
    "from sys import path\npath.append('../lib')",
    "from sys import path as p\np += ['../lib']",
    "from sys import *\nfrom os.path import *\npath.append(join(dirname(__file__), '..', 'lib'))",
    "__import__('sys').path.append('../lib')",
    "os.sys.path.insert(1, '../lib')",
    "sys.path[:0] = ['../lib']",
    "sys.path = ['../lib'] + sys.path",
    "sys.path = [*sys.path, '../lib']",
    "sys.path.extend(f'../{name}' for name in ('other', 'lib'))",
    "folders = sys.path\nfolders.append('../lib')",
    "add = sys.path.append\nadd('../lib')",
    "add = lambda name: sys.path.append('../' + name)\nadd('lib')",
    "import site\nsite.addsitedir('../lib')",
    "from site import addsitedir as add\nadd('../lib')",
    "sys.path.append(sys.path[0] + '/../lib')",
    "sys.path.append(f'{os.path.dirname(sys.argv[0])}/../lib')",
    "from pathlib import Path as P\nsys.path.append(str(P(__file__).resolve().parents[1] / 'lib'))",
    "sys.path.append(os.environ.get('MY_LIBRARY', ''))",
    "os.environ['X'] = '../lib'\nsys.path.append(os.environ['X'])",
    "folders = []\nfolders.append('../lib')\nfor folder in folders:\n    sys.path.append(folder)",
    "import glob\nfor folder in glob.glob('../l*'): sys.path.append(folder)",
    "d = '..'\nd += '/lib'\nif d not in sys.path: sys.path.append(d)\nd = 5",
    "import inspect\nfile = inspect.getfile(inspect.currentframe())\n"
    "sys.path.append(os.path.dirname(file) + '/../lib')",
    "import inspect\nsys.path.append(os.path.dirname(inspect.stack()[0].filename) + '/../lib')",
    "os.chdir(os.path.dirname(__file__) + '/..')\nsys.path.append(os.getcwd() + '/lib')",
    "sys.path.append('lib')\nos.chdir('..')",
    "sys.path.append(os.path.abspath('../lib'))",
    "d = __file__\nwhile not os.path.isdir(d + '/lib'): d = os.path.dirname(d)\n"
    "sys.path.append(d + '/lib')",
    "import pathlib\nfor d in pathlib.Path(__file__).parents:\n    if (d / 'lib').is_dir(): break\n"
    "sys.path.append(f'{d}/lib')",
    "def add(name):\n    sys.path.append('../' + name)\nadd('lib')",
    "def up(name): return '../' + name\nsys.path.append(up('lib'))",
    "def main():\n    n = input()\n    d = '../lib'\n    sys.path.append(d)\n    print(n)\n"
    "import threading\nthreading.Thread(target=main).start()",
    "if os.name == 'other': sys.path.insert(0, '../other')\nelse: sys.path.append('../lib')",
    "if input(): sys.path.append('../lib')",
    "try: d = os.environ['UNSET']\nexcept KeyError: d = '../lib'\nsys.path.append(d)",
    "sys.path.insert(0, '../lib')\nimport mine\nsys.path.pop(0)",
    "sys.path.append('../other')\nsys.path.insert(0, '../lib')",
    "from config import FOLDER\nsys.path.append(FOLDER)",
    "import set_up",
]


@pytest.mark.parametrize("code", WAYS_TO_ADD_A_FOLDER)
def test_a_folder_that_is_added_to_sys_path_is_searched(here, monkeypatch, code):
    here.write("top/lib/mine.py", "RIGHT = 1")
    here.write("top/abc/config.py", "import sys\ninput = sys.stdin.readline\nFOLDER = '../lib'")
    here.write("top/abc/set_up.py", "import sys\nsys.path.append(__file__[:-13] + 'lib')")
    if "../other" in code:
        here.write("top/other/mine.py", "WRONG = 1")
    monkeypatch.setenv("MY_LIBRARY", str(here.path / "top/lib"))
    made = paste(here, f"import os, sys\n{code}\nimport mine", "top/abc/sol.py")
    assert b"RIGHT" in made.code and not made.warnings


def files_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize(
    ("folder", "cause"),
    [
        ("input()", "it reads the input"),
        ("sys.stdin.buffer.read().decode()", "it reads the input"),
        ("open(0).read()", "it reads the input"),
        ("open('input.txt').read()", "it reads the file input.txt"),
        ("open('input.txt', 'w').name", "it writes a file"),
        ("os.mkfifo('new')", "it writes a file"),
        ("os.mkdir('new')", "it calls os.mkdir"),
        ("os.remove('input.txt')", "it calls os.remove"),
        ("os.system('echo > new')", "it calls os.system"),
        ("__import__('writing').FOLDER", "it writes a file"),
        ("os.environ['UNSET']", "KeyError: 'UNSET'"),
        ("os._exit(0)", "it ends the program"),
    ],
)
def test_a_change_that_cannot_be_followed_is_named_and_has_no_effect(here, folder, cause):
    here.write("input.txt", "lib")
    here.write("writing.py", "FOLDER = open('new', 'w').name")
    code = f"import os, sys\nfolder = {folder}\nsys.path.append(folder)"
    here.write("sol.py", code)
    before = files_in(here.path)
    [warning] = paste(here, code).warnings
    assert warning.startswith(f"sol.py:3: cannot follow this change to sys.path ({cause})")
    assert files_in(here.path) == before


def test_an_endless_loop_is_stopped_and_earlier_folders_still_count(here, monkeypatch):
    monkeypatch.setattr(search_path, "PROBE_SECONDS", 3)
    here.write("lib/mine.py", "RIGHT = 1")
    code = "import sys, time\nsys.path.append('lib')\nwhile True: d = time.sleep(1)\n"
    made = paste(here, code + "sys.path.append(d)\nimport mine")
    [warning] = made.warnings
    assert b"RIGHT" in made.code and "sol.py:4: " in warning and "more than 3 s" in warning


def test_the_solution_itself_is_not_run(here):
    here.write("lib/mine.py", "RIGHT = 1")
    code = """
        import os, sys
        sys.stdin = open(sys.path[0] + "/input.txt")
        path = []
        path.append(input())
        os._exit(0)
        sys.path.append("lib")
        import mine
    """
    made = paste(here, code)
    assert b"RIGHT" in made.code and not made.warnings


def test_a_variable_that_the_judge_will_lack_gets_a_warning(here, monkeypatch):
    monkeypatch.setenv("MY_LIBRARY", str(here.write("lib/mine.py", "RIGHT = 1").parent))
    made = paste(here, "import os, sys\nsys.path.append(os.environ['MY_LIBRARY'])\nimport mine")
    [warning] = made.warnings
    assert b"RIGHT" in made.code and "fail at a judge" in warning and "MY_LIBRARY" in warning


@pytest.mark.parametrize(
    ("code", "parts"),
    [
        ("import colections", ["sol.py:1: found no module named 'colections'", "'collections'?"]),
        ("def main():\n    import heapd", ["sol.py:2: ", "the current folder", "'heapq'?"]),
        ("import numpi.linalg", ["'numpi'", sys.executable, "'numpy'?"]),
        ("import sys\nsys.path.append('lib')\nimport Graphs", ["folder, lib, ", "'graphs'?"]),
        ("import sys\nsys.path.append('lbi')\nimport graphs", ["lbi (which does not exist)"]),
        ("from lib.grahps import x", ["'lib.grahps'; looked in lib; did you mean 'lib.graphs'?"]),
        ("import templates.kruskl", ["'templates.kruskal'?"]),
        ("try: import colections\nexcept ImportError: raise", ["'collections'?"]),
        ("from .lib import x", ["sol.py:1: the relative import", "`from lib import ...`"]),
        ("from . import lib", ["sol.py:1: the relative import", "`import ...`"]),
    ],
)
def test_an_import_that_must_fail_gets_a_warning(here, code, parts):
    here.write("lib/graphs.py", "")
    [warning] = paste(here, code).warnings
    assert [part for part in parts if part not in warning] == []
    assert "has the judge" not in warning


@pytest.mark.parametrize(
    "code",
    [
        "import sys\nif sys.version_info < (3,): import Queue",
        "try: import cPickle as pickle\nexcept ImportError: import pickle",
        "try: from .mine import x\nexcept ImportError: from mine import x",
        "try: import absent\nexcept ImportError: absent = None",
    ],
)
def test_an_import_that_is_allowed_to_fail_gets_no_warning(here, code):
    here.write("mine.py", "x = 1")
    made = paste(here, code)
    assert not made.warnings and not made.notes
