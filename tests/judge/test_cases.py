"""Which files are cases, and what counts as evidence for AC."""

import zipfile

import pytest


def packed(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return path


def test_a_zip_and_the_command_that_repeats_its_failure(here):
    here.write("sol.py", "print(input())")
    files = {"t/in/1.in": "1", "t/out/1.out": "1", "t/in/2.in": "2", "t/out/2.out": "3"}
    packed(here.path / "t.zip", files | {"__MACOSX/t/3.in": "\0", "t/": ""})
    done = here.judge("test", "sol.py", "--cases", "t.zip")
    assert (done.returncode, done.stderr, done.stdout.count(" AC ")) == (1, "", 1)
    words = done.stdout.partition("reproduce: ")[2].splitlines()[0].split()[2:]
    assert [row["verdict"] for row in here.json(*words)[1]["results"]] == ["WA"]


@pytest.mark.parametrize(
    ("test", "verdict"),
    [
        ("output == answer", "RAN"),
        ("all(a == b for a, b in zip(output, answer))", "RAN"),
        ("all(a == answer[i] for i, a in enumerate(output))", "RAN"),
        ("output == answer and set(output) <= {'YES', 'NO'}", "RAN"),
        ("not output", "AC"),
    ],
)
def test_a_blank_output_needs_a_checker_that_knows(here, test, verdict):
    here.write("sol.py", "")
    here.write("test/1.in", "1")
    reads = "import sys; output, answer = (open(name).read().split() for name in sys.argv[2:])"
    here.write("check.py", f"{reads}\nexit(not ({test}))")
    assert here.json("test", "sol.py", "--checker=check.py")[1]["results"][0]["verdict"] == verdict


@pytest.mark.parametrize(
    ("extra", "advice"), [("2.in", "1.out for 1.in"), ("generator.py", "--brute FILE")]
)
def test_an_ac_beside_unjudged_cases_says_so(here, extra, advice):
    here.write("sol.py", "print(1)")
    here.write("1.in", "1")
    here.write("1.out", "1\n")
    here.write(extra, "print(2)")
    here.write("checker.py", "import sys; exit(len({open(f).read() for f in sys.argv[2:]}) != 1)")
    warning = here.judge("test", "sol.py").stderr
    assert "1 of its 2 cases had no answer" in warning and advice in warning


FILES = "print(2 * int(open('a.in').read()) % {}, file=open('a.out', 'w'))"


@pytest.mark.parametrize(
    ("solution", "files", "outcome"),
    [
        (FILES.format(99), True, "AC "),
        ("print(8)", True, "WA it did not write the file a.out"),
        ("input()", True, "RE "),
        ("open('a.out', 'w').write('8' * (2 << 20))", True, "OLE "),
        (FILES.format(99), False, "RE exit code 1: there is no a.in; for named files, see --files"),
    ],
)
def test_named_files(here, solution, files, outcome):
    here.write("sol.py", solution)
    here.write("test/1.in", "4")
    here.write("test/1.out", "8")
    words = ["--files", "a.in", "a.out"] * files
    [row] = here.json("test", "sol.py", "--output-limit=1", *words)[1]["results"]
    assert f"{row['verdict']} {row['message']}".startswith(outcome)


@pytest.mark.slow
@pytest.mark.parametrize("brute", ["print(2 * int(input()))", FILES.format(99)])
def test_named_files_in_stress_and_bench(here, brute):
    here.write("solutions/a.py", FILES.format(50))
    here.write("samples/a/problem.toml", "input_file = 'a.in'\noutput_file = 'a.out'")
    here.write("samples/a/generator.py", "import random; print(random.randint(0, 26))")
    here.write("samples/a/brute.py", brute)
    done = here.judge("stress", "a", "--seed=1")
    assert "input:\n  25\n" in done.stdout and not done.stderr
    rows = here.json("bench", "a", "--cases=samples/a/stress_1.in", "--against=samples/a/brute.py")
    assert [row["verdict"] for row in rows[1]["results"]] == ["WA", "AC"]
    assert "no folder" in here.judge("test", "a", "--files", "../a", "b").stderr
