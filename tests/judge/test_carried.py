"""The user's own modules, and installed ones, in a paste."""

import random
import subprocess
import sys

import pytest
from conftest import ROOT, interpreter, output

from dsukit.paste.show import paste_of
from dsukit.problems.settings import Settings


@pytest.mark.parametrize(
    "line",
    [
        "",
        "sys.path.append('lib')",
        "sys.path.append(os.path.dirname(__file__) + '/../lib')",
        "ROOT = Path(__file__).resolve().parents[1]; sys.path.insert(0, str(ROOT / 'lib'))",
        "sys.path += [os.path.join(os.path.dirname(os.path.abspath(__file__)), '..', 'lib')]",
    ],
)
def test_a_library_elsewhere_is_carried_and_nothing_else_is_in_reach(here, line):
    here.env["PYTHONPATH"] = "" if line else "lib"
    here.write("lib/mine/twice.py", "X = 2")
    here.write("lib/other.py", "X = 2")
    here.write("a/test/1.in", "")
    here.write("a/test/1.out", "2")
    start = f"import os, sys\nfrom pathlib import Path\n{line}\n"
    here.write("a/sol.py", start + "from mine.twice import X\nprint(X)")
    done = here.judge("test", "a/sol.py", "a/sol.py")
    assert (done.returncode, done.stderr.count("\n"), done.stderr.count("`show`")) == (0, 1, 1)
    far = f"sys.path.append({str(here.path / 'lib')!r})\n"
    here.write("a/sol.py", start + far + "print(__import__('oth' + 'er').X)")
    assert "'other' in the paste" in here.judge("test", "a/sol.py").stdout


@pytest.fixture
def installed(here):
    """Return the options for an interpreter with two packages, and an editable install."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", here.path / "env"], check=True)
    [site] = here.path.glob("env/lib/*/site-packages")
    text = f'"""{"word " * 400}"""\n\n\ndef f():  # {"word " * 400}\n    "Gone."\nX = "#" * 2'
    for name, content in {"pure/__init__.py": text, "fast/a.so": "", "fast/b.py": ""}.items():
        here.write(site / name, content)
    here.write(site / "mine.pth", str(here.write("far/editable.py", "Y = 1").parent))
    here.write("pure/data.txt", "")  # which must not hide the package
    here.write("sol.py", "import pure, editable\nprint(pure.X, editable.Y, pure.f())")
    return "sol.py", "--python", here.path / "env/bin/python"


def test_installed_packages(here, installed):
    done = here.judge("show", *installed)
    assert "Y = 1" in done.stdout and "word" not in done.stdout
    assert "sol.py:1: the paste imports pure" in done.stderr and "editable" not in done.stderr
    for limit, words, warning in (64, 800, ""), (2, 0, ""), (0.5, 0, "pure 0.0 KB"):
        done = here.judge("show", *installed, "--include=pure", "--source-limit", limit)
        assert done.stdout.count("word") == words
        assert warning in done.stderr and bool(warning) == bool(done.stderr)
        assert output(sys.executable, here.write("alone/a.py", done.stdout), "-IS") == "## 1 None\n"
    assert "fast: it has compiled parts" in here.judge("show", *installed, "--include=fast").stderr
    assert "no such module" in here.judge("show", *installed, "--include=absent").stderr


def test_an_editable_install_is_out_of_reach_but_a_library_is_not(here, installed):
    here.write("test/1.in", "")
    here.write("test/1.out", "## 1 None")
    assert here.judge("test", *installed).returncode == 0
    here.write("sol.py", "__import__('edit' + 'able')")
    assert "'editable' in the paste" in here.judge("test", *installed).stdout


def test_a_rival_is_pasted_too(here):
    here.write("1.in", "")
    here.write("1.out", "2")
    here.write("sol.py", "print(2)")
    here.write("rival.py", "from dsukit.templates.dsu import DSU\nprint(DSU(2).count)")
    words = "--cases=1.in", "--against=rival.py", "--runs=1", "--python", interpreter("pypy")
    assert here.judge("bench", "sol.py", *words).returncode == 0


def test_newer_syntax_and_other_encodings(here):
    python = interpreter("newest")
    if subprocess.run([python, "-c", "type A = int"], capture_output=True).returncode:
        pytest.skip("no CPython 3.12 or later is installed")
    here.write("lib.py", "# coding: cp1251\ndef f[T](x: T): return 'я'".encode("cp1251"))
    code = "# coding: latin-1\nimport lib\nfrom templates.dsu import DSU\ntype A = int\n"
    code += 'print(ascii(f"{lib.f({"é": 1}["é"])}é"), DSU(2).count)'
    here.write("sol.py", code.encode("latin-1"))
    pasted = here.write("alone/a.py", here.judge("show", "sol.py", "--python", python).stdout)
    assert output(python, pasted, "-IS") == "'\\u044f\\xe9' 2\n"


def random_import(rng, names, package):
    name = rng.choice(names)
    above, _, last = name.rpartition(".")
    forms = [f"import {name}", f"import {name} as m", f"from {name} import *"]
    forms += [f"from {name} import x as y", f"from {above} import {last}" if above else "pass"]
    forms += [f"from . import {last}", f"from .{last} import x"] * (above == package != "")
    guard = rng.choice(["if True", "if False", "if x % 2", "if __name__ == '__main__'"])
    caught = "except (ImportError, AttributeError) as e: print(type(e))"
    return f"try:\n    {guard}: {rng.choice(forms)}\n{caught}\n"


@pytest.mark.parametrize("seed", range(24))
def test_generated_packages_print_the_same(here, seed):
    rng = random.Random(seed)
    files = ["a", "b", "p/__init__", "p/a", "p/c", "p/q/__init__", "p/q/d", "n/e"]
    names = [file.removesuffix("/__init__").replace("/", ".") for file in files]
    for file in [*files, "sol"]:
        package = file.rpartition("/")[0].replace("/", ".")
        steps = [random_import(rng, names, package) for _ in range(9 if file == "sol" else 3)]
        steps += rng.sample(["x += 1\n", "__all__ = ['x', 'c']\n", "len = x\n", "'text'\n"], 2)
        steps += ["from templates.dsu import DSU\nx += len_(DSU(3).groups())\n"] * rng.randrange(2)
        rng.shuffle(steps)
        start = f"'''Doc.'''\nx, len_ = {rng.randrange(9)}, list.__len__  # x\n"
        said = "print(__name__, x, globals().get('y'), getattr(globals().get('m'), 'x', None))"
        here.write(f"{file}.py", start + "".join(steps) + said)
    script = here.path / "sol.py"
    paste = paste_of(script, script.read_bytes(), settings=Settings(source_limit=seed % 2 * 99))
    expected = output(sys.executable, script, "-SB", PYTHONPATH=str(ROOT))
    assert output(sys.executable, here.write("alone/paste.py", paste.code), "-IS") == expected
