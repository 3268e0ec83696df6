import shlex
import shutil

import pytest

pytestmark = pytest.mark.slow

EVEN = """
    import sys, rule
    exit(42 if rule.holds(int(input()), *sys.argv[4:]) else 43)
"""
POLYGON = """<problem><judging input-file="{file}" output-file="" {runs}><testset name="tests">
  <time-limit>500</time-limit><memory-limit>67108864</memory-limit><test-count>{count}</test-count>
  <input-path-pattern>tests/%02d</input-path-pattern>
  <answer-path-pattern>tests/%02d.a</answer-path-pattern><tests><test {points}/></tests>
</testset></judging><assets><checker><source path="{checker}"/></checker></assets></problem>"""


def verdicts(here, solution, *more):
    here.write("sol.py", solution)
    before = sorted(here.path.glob("p/**/*"))
    report = here.json("test", "sol.py", "--problem=p", *more)[1]
    assert sorted(here.path.glob("p/**/*")) == before
    return report.get("error") or " ".join(row["verdict"] for row in report["results"])


def kattis(here, text, answer="", **files):
    files |= {"problem.yaml": text, "data/secret/1.in": "3", "data/secret/1.ans": answer}
    for name, content in files.items():
        here.write(f"p/{name}", content)


@pytest.mark.parametrize(
    ("text", "folder"),
    [
        ("validation: custom\nvalidator_flags: 2", "output_validators/even"),
        ("problem_format_version: 2025-09", "output_validator"),
    ],
)
def test_a_kattis_validator_with_flags_and_a_module(here, text, folder):
    files = {
        f"{folder}/check.py": EVEN,
        f"{folder}/rule.py": "holds = lambda x, k: x % int(k) == 0",
    }
    flags = {} if "flags" in text else {"data/test_group.yaml": "output_validator_args: [2]"}
    kattis(here, text, **files, **flags)
    assert [verdicts(here, f"print({x})") for x in (4, 5)] == ["AC", "WA"]
    here.write(
        f"p/{folder}/rule.py", "import sys; open(sys.argv[3] + 'nextpass.in', 'w'); exit(42)"
    )
    assert verdicts(here, "print(4)") == "FAIL"


@pytest.mark.parametrize(
    ("flags", "output", "verdict"),
    [
        ("", "yes\\n100.0", "AC"),
        ("", "Yes 100", "WA"),
        ("case_sensitive", "yes 100.0", "WA"),
        ("space_change_sensitive float_tolerance 0.1", "Yes  100.0", "WA"),
        ("space_change_sensitive float_tolerance 0.1", "Yes 101", "AC"),
        ("float_absolute_tolerance 0.1", "Yes 101", "WA"),
        ("float_relative_tolerance 0.1", "Yes 101", "AC"),
    ],
)
def test_the_default_validators_flags_hold_for_their_group(here, flags, output, verdict):
    group = {"data/secret/testdata.yaml": f"output_validator_flags: {flags}"}
    kattis(here, "name: A", "Yes 100.0\n", **group)
    assert verdicts(here, f"print('{output}')") == verdict


def test_limits_options_and_a_problem_toml(here):
    kattis(here, "limits: {memory: 40, time_limit: 2}", "YES")
    hungry = "x = b'x' * 50_000_000; print('yes')"
    assert verdicts(here, hungry) == "MLE"
    assert verdicts(here, hungry, "--memory-limit=200") == "AC"
    assert verdicts(here, "print(' yes')", "--compare=lines") == "WA"
    assert "--problem" in here.judge("test", "sol.py", "--cases=p/data").stderr
    here.write("p/problem.toml", "")
    assert verdicts(here, hungry) == "WA"


def test_an_interactive_package_and_where_stress_saves(here):
    jury = (
        "import sys; exit(42 + (sys.stdin.readline().strip() != open(sys.argv[1]).read().strip()))"
    )
    kattis(here, "type: interactive", **{"output_validator/jury.py": jury})
    assert [verdicts(here, solution) for solution in ("print(3)", "")] == ["AC", "WA"]
    here.write("gen.py", "print(3)")
    script = here.write("p/submissions/wrong.py", "print(2)")
    assert here.judge("stress", script, "--problem=p", "--generator=gen.py").returncode == 1
    assert [p.relative_to(here.path).parts[:2] for p in here.path.rglob("stress_1.in")] == [
        ("test", "wrong")
    ]


def test_a_refusal_reaches_the_user(here):
    kattis(here, "validation: custom score")
    assert "partial scores is not supported" in verdicts(here, "")


@pytest.mark.parametrize(
    ("changes", "outcome"),
    [
        ({}, "AC"),
        ({"file": "input.txt"}, "RE"),
        ({"points": 'points="10.0"'}, "AC"),
    ],
)
def test_polygon(here, changes, outcome):
    usual = {"file": "", "runs": "", "count": 1, "points": "", "checker": "files/check.py"}
    here.write("p/problem.xml", POLYGON.format(**usual | changes))
    here.write("p/files/check.py", "import sys; exit(int(open(sys.argv[2]).read()) != 3)")
    here.write("p/tests/01", "3")
    here.write("p/tests/01.a", "any")
    assert outcome in verdicts(here, "print(input())")


@pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")
def test_library_checker(here):
    here.env["XDG_CACHE_HOME"] = str(here.path / "cache")
    here.write("common/first.h", '#include <cstdio>\n#define FIRST(name) fgetc(fopen(name, "r"))')
    here.write("p/info.toml", "timelimit = 5.0\n[[tests]]\nname = 'random.cpp'\nnumber = 1")
    check = '#include "first.h"\nint main(int, char** a) { return FIRST(a[2]) != FIRST(a[3]); }'
    here.write("p/checker.cpp", check)
    here.write("p/in/random_00.in", "1")
    assert "random_00.out is missing" in verdicts(here, "")
    here.write("p/out/random_00.out", "7")
    assert [verdicts(here, solution) for solution in ("", "print(77)")] == ["WA", "AC"]


def test_the_newest_format_limits_both_streams_together(here):
    noisy = "import sys; print('3' + ' ' * 700_000); print(' ' * 700_000, file=sys.stderr)"
    for version, verdict in ("legacy", "AC"), ("2025-09", "OLE"):
        kattis(here, f"problem_format_version: {version}\nlimits: {{output: 1}}", "3")
        assert verdicts(here, noisy) == verdict


@pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")
def test_a_zip_with_subtasks_is_compiled_once_and_its_failure_repeats(here):
    here.env["XDG_CACHE_HOME"] = str(here.path / "cache")
    files = {
        "output_validators/v.cpp": '#include "v.h"\nint main() { return 42 + (getchar() != 51); }',
        "output_validators/v.h": "#include <cstdio>",
    }
    kattis(here, "type: scoring\nvalidation: custom", "3", **files)
    shutil.make_archive(str(here.path / "z"), "zip", here.path, "p")
    here.write("sol.py", "print(4)")

    first = here.judge("test", "sol.py", "--problem=z.zip")
    assert first.returncode == 1 and first.stderr.count("no score is computed") == 1
    words = shlex.split(first.stdout.partition("reproduce:")[2].splitlines()[0])
    command = words[words.index("test") :]
    assert "z.zip/p/data/secret/1.in" in command
    assert here.judge(*command).returncode == 1
    here.write("sol.py", "print(3)")
    assert here.judge(*command).returncode == 0
    assert len(list(here.path.glob("cache/dsukit/*/program"))) == 1
    assert "--problem z.zip/p" in here.judge("test", "sol.py", "--cases=z.zip").stderr
