"""Compiling, with a shell script in place of the compiler."""

import os
from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
    touch,
    write,
)

from dsukit.base.errors import UserError
from dsukit.problems.cpp import local_headers
from dsukit.problems.programs import prepare_program

# It logs its arguments, and runs the source as shell code with $rule and $program set.
COMPILER = """#!/bin/sh
echo "${0##*/} $*" >> log
source=$1
while [ $# != 0 ]; do
    case $1 in -MF) rule=$2;; -o) program=$2;; esac
    shift
done
. "$source"
"""
WORKS = r""": > "$program"; printf '%s\n' 'x: lib/my\ h.h \' > "$rule" """


@pytest.fixture(autouse=True)
def compilers(home, monkeypatch):  # noqa: F811
    for name in "gcc", "clang++":
        write(f"bin/{name}", COMPILER, 0o755)
    for name in "CC", "CXX", "CFLAGS", "CXXFLAGS", "CPATH":
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PATH", os.path.abspath("bin"))
    monkeypatch.setenv("XDG_CACHE_HOME", os.path.abspath("cache"))


def build(name="a.c", text=WORKS, headers=()):
    """Return the compiler's command, or "" if it was not called."""
    log, source = write("log"), write(name, text)
    os.utime(source, (1, 1))
    [executable] = prepare_program(source, headers=headers).command
    assert Path(executable).is_file() and relative(executable).startswith("cache/dsukit/")
    return log.read_text().replace(os.getcwd(), ".")


def test_the_command(monkeypatch, capsys):
    assert build().startswith("gcc ./a.c -idirafter . -O2 -DONLINE_JUDGE -std=gnu11 -lm -MD")
    monkeypatch.setenv("CXXFLAGS", "-fsanitize=address")
    command = build("a.cpp", headers=[Path("h")])
    assert command.startswith("clang++ ")
    assert "-std=gnu++2a -g -iquote./h -idirafter./h -fsanitize=address -MD" in command
    monkeypatch.setenv("CXX", str(write("my cc", COMPILER, 0o755)))
    assert build("a.cc").startswith("my cc ")
    assert not capsys.readouterr().err


def test_each_change_compiles_once(monkeypatch):
    def header(name, text):
        os.utime(write(name, text), (1, 1))

    header("more.c", "")
    for change in (
        lambda: header("lib/my h.h", "1"),
        lambda: header("lib/my h.h", "2"),
        lambda: header("my h.h", "2"),
        lambda: header("lib/my h.h", "0"),
        lambda: monkeypatch.setenv("CFLAGS", "more.c"),
        lambda: header("more.c", "1"),
        lambda: monkeypatch.setenv("CPATH", "x"),
        lambda: os.utime("bin/gcc", (1, 1)),
    ):
        change()
        assert build()
        assert not build()
    assert build(text=WORKS + " ")
    for damaged in Path("cache").rglob("program"):
        damaged.unlink()
    assert build()
    for damaged in Path("cache").rglob("*.json"):
        damaged.write_text("{")
    assert build()


def test_no_list_of_headers_means_no_cache():
    assert build(text=': > "$program"') and build(text=': > "$program"')


@pytest.mark.parametrize("ending", ["", WORKS + "; exit 1"])
def test_errors_and_warnings(ending, capsys):
    with pytest.raises(UserError, match=r"^a\.c does not compile") as caught:
        build(text=f'echo "$source:1" >&2; {ending}')
    assert caught.value.details == ["a.c:1"] and not os.listdir("cache/dsukit")
    build(text=WORKS + "; echo mind")
    assert capsys.readouterr().err == "warning: the compiler, of a.c:\n  mind\n"


def test_headers_with_and_without_a_compiler(monkeypatch):
    touch("h.h")
    source = write("s/a.c", '#include "t.h"\necho x: "$source" h.h gone.h')
    assert list(map(relative, local_headers(source))) == ["h.h", "s/gone.h"]
    assert "-I " in Path("log").read_text() and "-lm" not in Path("log").read_text().split()
    monkeypatch.setenv("CC", "none")
    assert list(map(relative, local_headers(source))) == ["s/t.h"]
    with refused("no C compiler for a.c: CC is 'none', but no such program is found"):
        build()
    os.remove("bin/clang++")
    with refused("no C++ compiler for a.cpp: install g++ or clang++, or set CXX"):
        build("a.cpp")
