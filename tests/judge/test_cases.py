"""Which files are cases, and what counts as evidence for AC."""

import zipfile

import pytest

from dsukit.base.errors import UserError
from dsukit.problems import archives
from dsukit.problems.cases import find_cases, given_cases

PAIRS = [
    ("in/a.in", "out/a.out"),
    ("in/i.in", "out/i.out"),
    ("in/o.in", "out/o.out"),
    ("01", "01.a"),
    ("in_2.txt", "out_2.txt"),
    ("input/input06.txt", "output/output06.txt"),
    ("input/large/7.txt", "output/large/7.txt"),
    ("I.5", "O.5"),
    ("x.in1", "x.out1"),
    ("sampleInput1.txt", "sampleOutput1.txt"),
    ("a.in", "a.ans"),
    ("in.in", "in.out"),
]
NO_CASES = (
    "statement.md problem.toml 1.svg sample_1.txt digests.txt in.cpp out.cpp a.out 1.in.download"
)


def test_one_rule_pairs_them_all(here, capsys):
    for name in [*sum(PAIRS, ()), *NO_CASES.split()]:
        here.write(name, "1")
    found = find_cases(here.path, here.path)
    wanted = {(here.path / data, here.path / answer) for data, answer in PAIRS}
    assert {(case.input_path, case.answer_path) for case in found} == wanted
    assert len({case.name for case in found}) == len(PAIRS) and not capsys.readouterr().err
    for data, answer in wanted:  # as the command that reproduces a failure names them
        assert [case.answer_path for case in given_cases(data)] == [answer]
    named = here.write("big.dat", ""), here.write("big.OUT", "")
    assert given_cases(named[0])[0].answer_path == named[1]


@pytest.mark.parametrize("name", ["2.out", "03", "in_2.txt", "output/1.txt", "I.5", "more.zip"])
def test_a_file_with_no_partner_is_named(here, name):
    for file in "sol.py", "test/1.in", "test/1.out", f"test/{name}":
        here.write(file, "")
    done = here.judge("test", "sol.py")
    assert done.returncode == 0 and f"warning: test/{name} is passed over" in done.stderr


def test_tests_beside_a_loose_script(here):
    for name in "bipartite.py", "tests/1.in", "tests/1.ans", "tests/2.in", "tests/test_input.py":
        here.write(name, "")
    assert [row["case"] for row in here.json("test", "./bipartite.py")[1]["results"]] == ["1"]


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


@pytest.mark.parametrize("name", ["../1.in", "/tmp/1.in", "a\\..\\..\\1.in", "C:/1.in"])
def test_no_path_leaves_a_zip(tmp_path, name):
    with pytest.raises(UserError, match="leaves its folder"):
        given_cases(packed(tmp_path / "t.zip", {name: ""}))


def test_files_that_are_refused(here, monkeypatch):
    monkeypatch.setattr(archives, "LARGEST_MB", 1)
    with pytest.raises(UserError, match="at most 1 MB"):
        given_cases(packed(here.path / "t.zip", {"1.in": "0" * (2 << 20)}))
    for name in "a.tar.gz", "a.prob", "a.7z", "a.py", "damaged.zip":
        with pytest.raises(UserError, match=name):
            given_cases(here.write(name, "1"))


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


@pytest.mark.parametrize(("given", "meant"), [("1e6", "1e-6"), ("9", "1e-9")])
def test_a_lost_minus_sign(here, given, meant):
    for name in "sol.py", "test/1.in", "test/1.out":
        here.write(name, "")
    assert f"did you mean {meant}?" in here.judge("test", "sol.py", "--tolerance", given).stderr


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
