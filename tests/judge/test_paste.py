"""A paste must do, alone, what the script does among its files."""

import subprocess
import sys

import pytest
from conftest import ROOT, interpreter, output

from dsukit.paste.show import paste_of
from dsukit.paste.sync import needed_change

USE = "print({}(3, base=1).groups())"
KRUSKAL = "kruskal(3, [0, 1, 0], [1, 2, 2], [5, 1, 3])"
MODULES = {
    "lib.py": """
        "A docstring."
        from __future__ import annotations
        import sys
        from math import *
        from deep.er import helper
        MOD, calls = 7, 0
        def double(x):
            global calls
            calls += 1
            return helper(x) % MOD
        def root(x): return f"{pow(x, 0.5)} {MOD} {__name__}"
        class Box:
            MOD = MOD
            def size(self, n=MOD): return [MOD for MOD in range(MOD)], n, self.MOD
        print("loaded", len(sys.argv))
        if __name__ == "__main__":
            secret = print("never")
    """,
    "deep/__init__.py": "from .er import helper as twice",
    "deep/er.py": "from . import est\ndef helper(x): return est.TWO * x",
    "deep/est.py": "TWO = 2\nif __name__ == '__main__': print('never')\nelse: THREE = 3",
    "plain/graph.py": "from templates.dsu import DSU\ndef sets(n): return DSU(n).count",
    "wrap.py": "_print = print\ndef print(*a): _print('>', *a)\ndef say(): print(1)",
    "ping.py": "import pong\ndef ping(n): return n and pong.pong(n - 1)",
    "pong.py": "import ping\ndef pong(n): return 1 + ping.ping(n)",
    "quotes.py": "a = '''\\\\\n'''  # é\nb = \"\"\"# \\x41\n\n\"\"\"",
    "changing.py": "x = 1\ndef f():\n    global x\n    x = eval('x + 1')",
    "wide/__init__.py": "__all__ = ['m']\n__path__.append(__path__[0] + '/more')",
    "wide/more/m.py": "class Box: pass",
    "broken.py": "print 'old'",
    "few.py": "__all__ = ['a']\na = b = 1\ntry: 1 / 0\nexcept Exception as c: a = str(c)",
}
SCRIPTS = [
    "from templates.dsu import DSU as D\n" + USE.format("D"),
    "from templates.dsu import *\n" + USE.format("DSU"),
    "import templates.dsu\n" + USE.format("templates.dsu.DSU"),
    "import sys, templates.dsu as d; " + USE.format("d.DSU"),
    "from templates import dsu, kruskal as k\ndsu = dsu.DSU(2)\nprint(dsu.count, k."
    + KRUSKAL
    + ")",
    "from templates import dsu\n" + USE.format("getattr(dsu, 'DSU')"),
    "def f():\n    from templates.dsu import DSU\n    " + USE.format("DSU") + "\nf()",
    "def f():\n    from templates.dsu import DSU\n    DSU = DSU(2)\n    print(DSU.count)\nf()",
    "try: from templates.dsu import DSU\nexcept ImportError: DSU = None\n" + USE.format("DSU"),
    "from templates.dsu import DSU\nclass DSU(DSU): pass\n" + USE.format("DSU"),
    f"compress = DSU = 1\nfrom templates.kruskal import kruskal\nprint({KRUSKAL})",
    f"from templates.kruskal import *\nsum = list = len = sys = 9\nprint({KRUSKAL}, sum)",
    f"from templates.kruskal import kruskal\nkruskal = {KRUSKAL}\nprint(kruskal)",
    "from templates.union_tree import *\nfor array in 'a': print(UnionTree(2, [0], [1], [1]).n)",
    f"from templates.kruskal import kruskal\nfrom zlib import *\nprint({KRUSKAL}, compress(b''))",
    "from lib import double\nMOD = helper = 100\nprint(double(5), MOD)",
    "import lib\nMOD = 1\nprint(pow(2, 3), lib.root(4), lib.Box().size(), f'{lib.MOD}')",
    "import lib\ndef f(): MOD = lib.MOD; lib.MOD += MOD\nf()\nprint(lib.double(6), lib.calls)",
    "from lib import *\ndouble(1)\nprint(calls, pow(2, 3), MOD)",
    "print('first')\nimport lib\nlib.MOD = 3\nprint(lib.double(2))",
    "import deep.est\nfrom deep import twice\nprint(twice(deep.est.THREE), deep.er.helper(1))",
    "from plain.graph import sets\nfrom plain import graph\nprint(sets(3), graph.DSU(2).count)",
    "from wrap import say\nsay()\nprint(2)",
    "import ping\nprint(ping.ping(3))",
    "import quotes\nprint(ascii((quotes.a, quotes.b)))",
    "x = 5\nimport changing as m\nm.f()\nprint(x, vars(m)['x'])",
    "import pickle\nfrom wide import *\nprint(type(pickle.loads(pickle.dumps(m.Box()))))",
    "if 0:\n    import lib, broken, deep.nothing\nprint(1)",
    "print(__import__('importlib').import_module('deep.est').TWO)",
    f"from wrap import *\nfrom lib import *\nfrom templates.kruskal import *\nprint({KRUSKAL})",
    "b = c = 5\nfrom few import *\nprint(a, b, c)",
]


@pytest.fixture
def modules(here):
    for name, code in MODULES.items():
        here.write(name, code)
    return here


@pytest.mark.parametrize("code", SCRIPTS)
def test_the_paste_does_what_the_script_does(modules, code):
    script = modules.write("sol.py", code)
    paste = paste_of(script, script.read_bytes())
    expected = output(sys.executable, script, "-S", PYTHONPATH=str(ROOT))
    pasted = modules.write("alone/paste.py", paste.code)
    assert output(interpreter("oldest"), pasted, "-IS") == expected != ""
    assert not paste.warnings and b"exec(" not in paste.code
    assert len(paste.origins) == len(paste.code.splitlines())
    installed = paste_of(script, code.replace("templates", "dsukit.templates").encode())
    assert output(sys.executable, modules.write("alone/2.py", installed.code), "-IS") == expected


@pytest.mark.parametrize("command", ["test", "stress"])
@pytest.mark.slow
def test_tracebacks_name_the_users_lines(here, command):
    here.write("lib.py", "from templates.dsu import DSU\n\ndef f():\n    DSU(1).find(9)")
    here.write("sol.py", "import lib\n\nlib.f()")
    here.write("one.py", "print(1)")
    shown = here.judge(command, "sol.py", "--brute=one.py", "--generator=one.py").stdout
    assert 'sol.py", line 3' in shown and 'lib.py", line 4' in shown
    line = int(shown.partition('dsu.py", line ')[2].partition(",")[0])
    assert "parent[root] >= 0" in (ROOT / "templates/dsu.py").read_text().splitlines()[line - 1]


def test_a_script_whose_copies_a_release_renamed(here):
    old = (ROOT / "tests/released/renamed.txt").read_bytes()
    path = here.write("a.py", old)
    assert paste_of(path, old).code == old
    change = needed_change(path)
    assert change.apply() is None and needed_change(path) is None
    for code in old, change.new:
        assert subprocess.check_output([sys.executable, "-Ic", code]) == b"[0] mine 7 {} 2\n"


def with_copy(here, above, below):
    path = here.write("sol.py", "from templates.kruskal import kruskal\n")
    needed_change(path).apply()
    head, marker, rest = path.read_text().partition("# --- begin")
    return here.write("sol.py", head + above + "\n" + marker + rest + below)


def test_names_that_meet_a_copy_later_are_kept_apart(here):
    path = with_copy(here, "compress = sum = 9", f"class DSU: pass\nprint({KRUSKAL}, sum)")
    pasted = here.write("paste.py", paste_of(path, path.read_bytes()).code)
    assert output(sys.executable, pasted, "-IS") == "[1, 2] 9\n"


def test_a_definition_that_a_copy_replaces_is_refused(here):
    lines = with_copy(here, "class DSU: pass", "").read_text().splitlines()
    places = [f"sol.py:{i}" for i, line in enumerate(lines, 1) if line.startswith("class DSU")]
    for command, code in ("test", 2), ("show", 2), ("sync", 0):
        done = here.judge(command, "sol.py")
        assert done.returncode == code and len(places) == 2
        assert all(place in done.stderr for place in places)


def test_a_stale_or_edited_copy_is_pasted_as_it_is(here):
    path = with_copy(here, "", "")
    edited = path.read_bytes().replace(b"class DSU:", b"class DSU:  # mine")
    assert paste_of(path, edited).code == edited
    here.write("templates/kruskal.py", "def kruskal(): pass")
    assert paste_of(path, path.read_bytes()).code == path.read_bytes()


def test_a_file_that_we_cannot_parse_still_gets_its_verdict(here):
    here.write("sol.py", "def (")
    here.write("test/1.in", "")
    done = here.judge("test", "sol.py")
    assert (
        done.returncode == 1
        and "SyntaxError" in done.stdout
        and "run alone as it is" in done.stderr
    )


def test_a_script_with_copies_of_format_1(here):
    old = (ROOT / "tests/released/islands.txt").read_bytes()
    path = here.write("islands.py", old)
    assert paste_of(path, old).code == old
    change = needed_change(path)
    assert change.apply() is None  # no backup: the checksum is still understood
    for code in old, change.new:
        assert subprocess.check_output([sys.executable, "-Ic", code], input=b"3 1 1 2") == b"2\n"


@pytest.mark.parametrize(("taken", "name"), [("DSU", "kit_DSU"), ("DSU = kit_DSU", "kit_kit_DSU")])
def test_a_module_gets_a_template_under_the_name_that_an_edited_copy_gave_it(here, taken, name):
    path = here.write("sol.py", f"from templates.dsu import DSU as Sets\n{taken} = 1\n")
    needed_change(path).apply()
    edited = path.read_text().replace(f"class {name}:", f"class {name}:  # mine")
    copy = edited.partition("Sets = ")[0]
    here.write("lib.py", "from templates.dsu import DSU\nprint(DSU(2).count)")
    paste = paste_of(path, f"{copy}import lib\n".encode())
    assert output(sys.executable, here.write("alone/paste.py", paste.code), "-IS") == "2\n"
