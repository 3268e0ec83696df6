"""`test -v` shows the cases that pass, and `run` says when it waits at a terminal."""

import os
import subprocess

import pytest
from conftest import JUDGE

DOUBLE = "import sys; n = int(input()); print('debug', n, file=sys.stderr); print(2 * n)"


@pytest.fixture
def doubling(here):
    here.write("a.py", DOUBLE)
    here.write("test/1.in", "21\n")
    here.write("test/1.out", "42\n")
    return here


def test_a_passed_case_is_shown_only_when_asked_for(doubling):
    assert "debug" not in doubling.judge("test", "a.py").stdout
    done = doubling.judge("test", "a.py", "-v")
    assert done.returncode == 0
    assert ", 1\ninput:\n  21\noutput:\n  42\nstderr:\n  debug 21\n" in done.stdout


def test_passed_random_cases_are_shown_and_failures_come_last(doubling):
    doubling.write("test/1.out", "43\n")
    doubling.write("g.py", "import sys; print(sys.argv[1])")
    doubling.write("b.py", "print(2 * int(input()))")
    helpers = ["--generator", "g.py", "--brute", "b.py"]
    done = doubling.judge("test", "a.py", "--verbose", *helpers, "--seed", 7, "--random", 1)
    assert done.returncode == 1
    assert done.stdout.index("debug 7") < done.stdout.index("WA ")


def run_at_a_terminal(folder, *arguments):
    pty = pytest.importorskip("pty")
    keyboard, terminal = pty.openpty()
    try:
        os.write(keyboard, b"5\n")
        command = [*JUDGE, "run", *arguments]
        return subprocess.run(
            command, cwd=folder.path, stdin=terminal, capture_output=True, text=True
        )
    finally:
        os.close(keyboard)
        os.close(terminal)


def test_run_at_a_terminal_says_that_it_reads_stdin(doubling):
    done = run_at_a_terminal(doubling, "a.py", "--fast")
    assert done.stdout == "10\n"
    assert "a.py reads its input from stdin" in done.stderr
    assert "<" not in done.stderr


def test_run_suggests_redirecting_a_file_that_is_given_as_an_argument(doubling):
    doubling.write("my 1.in", "21\n")
    assert "< 'my 1.in'\n" in run_at_a_terminal(doubling, "a.py", "my 1.in").stderr


def test_run_adds_nothing_when_stdin_is_redirected(doubling):
    assert doubling.judge("run", "a.py", "test/1.in", stdin="3\n").stderr == "debug 3\n"
