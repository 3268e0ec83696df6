"""How a script or an executable is started."""

import os
import sys
from pathlib import Path

from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
    touch,
    write,
)

from dsukit.problems import programs, workspace


def test_a_script_gets_a_judges_environment(monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    monkeypatch.delenv("PYTHONUTF8", raising=False)
    monkeypatch.setenv("PYTHONPATH", "lib")
    path = write("a.PY")
    found = programs.prepare_program(Path("a.PY"), "py")
    assert found.command == ["py", str(path)] and not found.may_use_streams
    assert not {"PYTHONUNBUFFERED", "PYTHONUTF8"} & set(found.env)
    assert (found.env["PYTHONPATH"], found.env["PYTHON_COLORS"]) == (os.path.abspath("lib"), "0")
    touch("templates/t.py")
    monkeypatch.setattr(workspace, "KIT", Path.cwd() / "clone")
    found = programs.prepare_program(write("a.py", "from templates.t import T"))
    assert list(map(relative, found.env["PYTHONPATH"].split(os.pathsep))) == [".", "lib", "clone"]


def test_other_files_must_be_executable():
    for name in "a", "a.sh":
        path = write(name, mode=0o755)
        assert programs.prepare_program(path).command == [str(path)]
    with refused("is not executable"):
        programs.prepare_program(write("a.exe"))
    with refused("no such file"):
        programs.prepare_program(Path("b.py"))


def test_tracebacks_name_the_users_lines():
    pasted = programs.Program(
        Path("a"), "py", {}, Path("p"), [(Path("t"), 7), (Path("a"), 3), (Path("a"), 5)]
    )
    assert (
        pasted.restore_line_origins(b'"p", line 1 p:2 p:3 p:9 q:1')
        == b'"t", line 7 a:3 a:5 a:5 q:1'
    )
    assert programs.Program(Path("a"), None, {}, Path("p")).restore_line_origins(b"p:1") == b"p:1"


def test_starters_and_generators_are_told_by_their_text():
    text = "# dsukit starter\nfrom dsukit.generate import size"
    for check in programs.is_starter, programs.uses_size:
        assert [check(write(name, text)) for name in ("a.py", "a.c", "a.sh")] == [
            True,
            False,
            False,
        ]
        assert not check(write("a.py", "size = '# dsukit starter'"))
    assert not programs.uses_size(write("a.py", "import dsukit.generate"))


def test_interpreters(monkeypatch):
    monkeypatch.setenv("PATH", "bin")
    works = "#!/bin/sh\necho 42; echo /real"
    assert programs.find_interpreter(None) == sys.executable
    for name in "bin/pypy3", "usr/python":
        path = write(name, works, 0o755)
        assert programs.find_interpreter(name) == str(path)
        assert programs.has_numpy(path)
    assert programs.find_interpreter(str(write("shims/python", works, 0o755))) == "/real"
    with refused("did you mean 'pypy3'"):
        programs.find_interpreter("pypy")
    for answer in "", "5":
        path = write(
            "bin/no", f"#!/bin/sh\necho {answer}; echo why >&2; echo more >&2; exit 1", 0o755
        )
        with refused("'no' does not run Python code: why"):
            programs.find_interpreter("no")
    assert not programs.has_numpy(path)
