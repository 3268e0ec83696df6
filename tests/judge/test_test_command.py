import shlex
import subprocess
import sys

import pytest
from conftest import after_opening, wait_until

ECHO = "import sys; sys.stdout.buffer.write(sys.stdin.buffer.read())"
SAYS = "import sys; print({!r}, file=sys.stderr); exit({})"
KATTIS = "import sys; open(sys.argv[3] + 'judgemessage.txt', 'w').write('saw ' + input()); exit({})"


@pytest.fixture
def loose(here):
    here.write("main.py", ECHO)
    here.write("test/1.in", "7\n")
    here.write("test/1.out", "7\n")
    return here


def verdicts(report):
    return [(result["case"], result["verdict"]) for result in report["results"]]


def test_case_files_from_anywhere(here):
    here.write("main.py", "import sys; print(sys.stdin.buffer.read() == b'1 2\\n3\\n')")
    for name, encoding in ("10.in", "utf-8-sig"), ("2.IN", "utf-16"), ("é x/1.in", "ascii"):
        here.write(f"my cases/{name}", "1 2\r\n3".encode(encoding))
    for name, encoding in ("10.ANS", "utf-16"), ("2.Out", "utf-8-sig"), ("é x/1.ans", "ascii"):
        here.write(f"my cases/{name}", "True\r\n".encode(encoding))
    code, report = here.json("test", "main.py", "--cases", "my cases")
    assert (code, verdicts(report)) == (0, [("2", "AC"), ("10", "AC"), ("é x/1", "AC")])
    assert report["results"][0].keys() >= {"solution", "case", "verdict", "seconds", "memory_mb"}


def test_a_case_without_an_answer_is_shown_and_never_accepted(loose):
    loose.write("test/2.in", "unanswered\n")
    assert verdicts(loose.json("test", "main.py")[1]) == [("1", "AC"), ("2", "RAN")]
    (loose.path / "test/1.out").unlink()
    done = loose.judge("test", "main.py")
    assert done.returncode == 2
    assert "unanswered" in done.stdout and "AC" not in done.stdout


def test_a_failure_is_explained_inertly_and_can_be_reproduced(here):
    here.write(
        "solutions/a b.py",
        r"import os; os.write(1, b'[/bold]\x1b[2J\xff'); os.write(2, b'oops\x07')",
    )
    here.write("samples/a b/generator.py", "import random; print(random.randint(1, 10**9))")
    here.write("samples/a b/brute.py", "print(input())")
    first = here.judge("test", "--random", 1, "--time-limit", 3)
    assert first.returncode == 1
    assert all(
        part in first.stdout for part in ("WA", "input:", r"[/bold]\x1b[2J\xff", r"oops\x07")
    )
    assert "\x1b" not in first.stdout
    explanation, _, rest = first.stdout.partition("reproduce: ")
    again = here.judge(*shlex.split(rest.splitlines()[0])[2:])
    assert again.stdout.startswith(explanation)
    assert "--time-limit" in rest


def test_a_kattis_packages_invalid_inputs_are_no_cases(loose):
    loose.write("test/data/invalid_input/big.in", "")
    assert verdicts(loose.json("test", "main.py")[1]) == [("1", "AC")]


def test_an_executable_is_a_solution(loose):
    loose.write("cat", "#!/bin/sh\ncat\n").chmod(0o755)
    assert loose.json("test", "./cat")[0] == 0


def test_a_missing_flush_is_not_hidden_by_the_environment(loose):
    loose.env["PYTHONUNBUFFERED"] = "1"
    loose.write("main.py", "import os; print(7); os._exit(0)")
    assert verdicts(loose.json("test", "main.py")[1]) == [("1", "WA")]


@pytest.mark.parametrize(
    ("protocol", "checker", "verdict", "code"),
    [
        (
            "testlib",
            "import sys; exit([open(p).read() for p in sys.argv[1:]] != ['7\\n', '7\\n', '8'])",
            "AC",
            0,
        ),
        ("testlib", "exit(1)", "WA", 1),
        ("testlib", "exit(2)", "WA", 1),
        ("testlib", "exit(3)", "FAIL", 2),
        ("testlib", "1 / 0", "FAIL", 2),
        ("testlib", "def (", "FAIL", 2),
        ("testlib", SAYS.format("partially correct (0) so-so", 0), "RAN", 2),
        ("testlib", SAYS.format("partially correct (3) so-so", 3), "RAN", 2),
        ("testlib", SAYS.format("points 12.5 so-so", 7), "RAN", 2),
        ("oj", "import sys; assert open(sys.argv[2]).read() == '7\\n'", "AC", 0),
        ("oj", "exit(0)", "FAIL", 2),
        ("oj", "exit(3)", "WA", 1),
        ("oj", "assert 0", "WA", 1),
        ("kattis", KATTIS.format(42), "AC", 0),
        ("kattis", KATTIS.format(43), "WA", 1),
        ("kattis", KATTIS.format(0), "FAIL", 2),
    ],
)
@pytest.mark.slow
def test_checkers(loose, protocol, checker, verdict, code):
    loose.write("check.py", checker)
    loose.write("test/1.out", "8")
    done = loose.judge("test", "main.py", "--checker", "check.py", "--checker-protocol", protocol)
    assert done.returncode == code
    assert done.stdout.splitlines()[-1].split()[:2] == ["1", verdict]
    assert ("saw 7" in done.stdout) == (protocol == "kattis" and code > 0)
    if "so-so" in checker:
        assert checker.split("'")[1][:-6] in after_opening(done.stdout).splitlines()[0]


@pytest.mark.parametrize("helper", ["generator", "brute"])
def test_a_broken_helper_is_fail(here, helper):
    for name in "solutions/a.py", "samples/a/generator.py", "samples/a/brute.py":
        here.write(name, "print(1); 1 / 0" if helper in name else "print(1)")
    code, report = here.json("test", "--seed", 5)
    assert (code, verdicts(report)) == (2, [("seed 5", "FAIL")])


def test_settings_apply_and_options_override_them(here):
    here.write("solutions/a_fast.py", "print(1.01)")
    here.write("samples/a/1.in", "")
    here.write("samples/a/1.out", "1")
    here.write("samples/a/problem.toml", "format = 1\r\ntolerance = 0.1\r\n".encode("utf-8-sig"))
    assert here.judge().returncode == 0
    assert here.judge("test", "--tolerance", 0.001).returncode == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("time_limit = ", "problem.toml"),
        ("time_limt = 1", "did you mean 'time_limit'"),
        ("time_limit = nan", "positive"),
        ("memory_limit = true", "positive"),
        ("compare = 'line'", "lines"),
        ("ignore_case = 1", "true or false"),
        ('generator_args = "\'"', "quotation"),
        ("format = 2", "upgrade"),
    ],
)
def test_bad_settings(here, text, words):
    here.write("solutions/a.py", "")
    here.write("samples/a/problem.toml", text)
    done = here.judge()
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert words in done.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("test bipartit", "did you mean 'bipartite'"),
        ("test mian.py", "did you mean 'main.py'"),
        ("tset", "did you mean 'test'"),
        ("test main.py --python no-such-python", "interpreter"),
        ("test main.py --python false", "does not run Python"),
        ("test main.py --cases empty", "no case"),
        ("test main.py --cases absent", "absent"),
        ("test main.py --time-limit -1", "positive"),
        ("test test/1.in", "executable"),
        ("test empty/other.py", "no case"),
        ("stress main.py", "no generator"),
        ("gen mdst --shape nestd", "did you mean 'nested'"),
        ("show dsv", "did you mean 'dsu'"),
    ],
)
def test_wrong_calls_get_one_line(loose, arguments, words):
    loose.write("empty/other.py", "")
    done = loose.judge(*arguments.split())
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert words in done.stderr


def test_watch_runs_again_on_each_save(loose):
    loose.start("test", "main.py", "--watch")
    saves = [("main.py", "print(8)"), ("test/1.out", "8"), ("test/more/2.in", "")]
    for runs, save in enumerate(saves, 1):
        wait_until(lambda runs=runs: loose.log().count("waiting") >= runs)
        loose.write(*save)
    wait_until(lambda: "more/2" in loose.log())
    assert ["WA" in run for run in loose.log().split("waiting")[:3]] == [False, True, False]


def test_help_imports_nothing_heavy():
    code = "import sys, dsukit.cli; print({'rich', 'psutil', 'watchfiles'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
