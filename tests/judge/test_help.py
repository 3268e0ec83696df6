"""Tests of `--help`, of the examples in it, and of the advice after a wrong call."""

import shlex
import subprocess
import sys

import pytest
from conftest import JUDGE, ROOT, wait_until

from dsukit.cli import FIRST_STEPS, cli, main

SOLUTION = "from templates.dsu import DSU\nprint(input().split()[0])\n"


@pytest.fixture
def dsukit(monkeypatch, capsys, tmp_path):
    """Return a function that runs the command in this process, and returns all that it prints."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("signal.signal", lambda *_: None)

    def call(*arguments, exit_code=0):
        monkeypatch.setattr(sys, "argv", ["dsukit", *arguments])
        actual_code = 0
        try:
            main()
        except SystemExit as stop:
            actual_code = stop.code
        assert actual_code == exit_code
        return "".join(capsys.readouterr())

    return call


@pytest.mark.parametrize("name", cli.commands)
def test_a_commands_help_has_examples_and_each_option_once(dsukit, name):
    page = dsukit("help", name)
    assert page == dsukit(name, "--help")
    assert f"\n    dsukit {name}" in page.partition("Examples:")[2]
    listed = [line[2:].split("  ")[0].split() for line in page.splitlines() if line[:3] == "  -"]
    for parameter in cli.commands[name].params:
        if parameter.param_type_name == "option":
            assert sum(parameter.opts[-1] in words for words in listed) == 1
            assert parameter.help.endswith(".")


def test_the_common_options_come_first(dsukit):
    page = dsukit("help", "test")
    in_order = ["Common options:", "  --watch", "Random inputs:", "  --brute", "Other options:"]
    assert sorted(in_order, key=page.index) == in_order


def test_the_first_page_says_where_to_start_and_cuts_no_summary(dsukit):
    page = dsukit("help")
    assert page == dsukit("--help")
    assert page.index("Where to start:") < page.index("Commands:")
    for command in cli.commands.values():
        assert command.help.splitlines()[0] in " ".join(page.split())


@pytest.mark.parametrize(
    "arguments, advice",
    [
        ("sol.py", "To judge it, run: dsukit test sol.py"),
        ("bipartite", "To judge it, run: dsukit test bipartite"),
        ("help tset", "did you mean 'test'?"),
        ("xxx", "run: dsukit help"),
        ("stress", "An example is `dsukit stress sol.py --generator gen.py --brute brute.py`"),
        ("stress a.py b.py c.py", "An example is `dsukit stress sol.py --generator"),
        ("test --nothing", "run: dsukit help test"),
        ("test --random x", "a whole number from 0 up, not 'x'"),
        ("test -j 257", "a whole number from 1 to 256, not '257'"),
        ("new a.py", "give the name without .py"),
        ("gen bipartite --scale 2", "Add --shape with one of these: random, path"),
        ("gen a --scale nan", "a finite number above 0, not 'nan'"),
    ],
)
def test_a_wrong_call_says_what_to_do(dsukit, arguments, advice):
    assert advice in dsukit(*arguments.split(), exit_code=2)


@pytest.mark.slow
def test_bench_names_the_inputs_that_there_are(here):
    error = here.judge("bench", "bipartite", "--shape", "paht").stderr
    assert "no generated input is called paht. Give --shape one of these: random, path" in error


@pytest.mark.slow
def test_stress_works_once_its_advice_is_followed(here):
    here.write("sol.py", "print(input())")
    error = here.judge("stress", "sol.py").stderr
    assert "as sol_gen.py" in error and "as sol_brute.py" in error
    here.write("sol_gen.py", "import sys\nprint(sys.argv[1])")
    error = here.judge("stress", "sol.py").stderr
    assert "sol_gen.py" not in error and "as sol_brute.py" in error
    here.write("sol_brute.py", "print(int(input()))")
    assert here.judge("stress", "sol.py", "--count", 3).returncode == 0


def test_an_input_in_place_of_a_script_is_pointed_to_cases(dsukit, tmp_path):
    (tmp_path / "1.in").write_text("1\n")
    assert "write: --cases 1.in" in dsukit("test", "bipartite", "1.in", exit_code=2)


@pytest.mark.slow
def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", ROOT / "judge.py", "help", "test"]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in report.splitlines()}
    assert "click" in imported
    assert not imported & {"rich", "numpy", "psutil", "yaml", "dsukit.judging"}


def write_files_of_examples(here):
    for name in ("sol.py", "old.py"):
        here.write(name, SOLUTION)
    here.write("brute.py", "print(input().split()[0])")
    here.write("gen.py", "import sys\nprint(int(sys.argv[1]) % 50 + 2, 1)\nprint(1, 2)")
    for folder in (".", "tests"):
        here.write(f"{folder}/1.in", "3 2\n1 2\n2 3\n")
        here.write(f"{folder}/1.out", "3\n")


def run_in_shell(here, example):
    command = f"{shlex.join(JUDGE)} {example.arguments}"
    done = subprocess.run(command, shell=True, cwd=here.path, capture_output=True, text=True)
    assert done.returncode == 0, example.arguments + done.stdout + done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in cli.commands if name != "listen"])
def test_the_examples_work(here, name):
    write_files_of_examples(here)
    for example in cli.commands[name].examples:
        run_in_shell(here, example)


@pytest.mark.slow
def test_the_example_of_listen_works(here):
    [example] = cli.commands["listen"].examples
    here.start(*example.arguments.split(), "--port", 0)
    wait_until(lambda: "Listening on" in here.log())


@pytest.mark.slow
def test_the_first_steps_work(here):
    write_files_of_examples(here)
    for step in FIRST_STEPS:
        if step.task.startswith("Write main()"):
            here.write("solutions/a.py", SOLUTION)
            here.write("samples/a/1.in", "3\n")
            here.write("samples/a/1.out", "3\n")
        run_in_shell(here, step)
