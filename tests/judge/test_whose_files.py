"""The commands run the user's own files, and say which they are."""

import shlex
import subprocess

import pytest
from conftest import JUDGE, ROOT, wait_until

pytestmark = pytest.mark.slow

DOUBLE = "print(2 * int(input()))"
WRONG_ON_SEVEN = "n = int(input()); print(0 if n == 7 else 2 * n)"
DIGIT = "import random; print(random.randint(1, 9))"
READ_FILES = "import sys; n, output, answer = (int(open(p).read()) for p in sys.argv[1:])\n"


def verdicts(here, *words):
    return [result["verdict"] for result in here.json("test", *words)[1]["results"]]


def write_sample(here, stem, data="4", answer="8"):
    here.write(f"{stem}.in", data)
    here.write(f"{stem}.out", answer)


def test_every_command_takes_the_users_script_of_a_name(here):
    here.write("union_find.py", "print('mine')")
    assert set(verdicts(here, "union_find", "--random=1")) == {"WA"}
    assert here.judge("stress", "union_find", "--count=5").returncode == 1
    assert here.judge("run", "union_find").stdout == "mine\n"
    assert here.judge("show", "union_find").stdout.strip() == "print('mine')"


@pytest.mark.parametrize("mode", ["w", "a"])
def test_show_can_write_to_a_file_of_the_same_name(here, mode):
    path = here.write("bipartite.py", "# mine\n")
    with path.open(mode) as file:
        subprocess.run([*JUDGE, "show", "bipartite"], cwd=here.path, stdout=file, check=True)
    assert path.read_text().endswith((ROOT / "solutions/bipartite.py").read_text())


def test_a_borrowed_problem_is_named_first(here):
    here.write("mst_homework.py", DOUBLE)
    for words in ["test", "--random=0"], ["stress", "--count=1"]:
        first_line = here.judge(*words, "mst_homework").stdout.splitlines()[0]
        assert "borrows the kit's samples/mst" in first_line
        assert "borrows" in here.judge(*words, "mst_homework", "--json").stderr


def test_the_opening_lines(here):
    here.write("a.py", DOUBLE)
    here.write("gen.py", DIGIT)
    here.write("brute.py", DOUBLE)
    here.write("problem.toml", "time_limit = 3")
    write_sample(here, "1")
    write_sample(here, "test/2")
    first, second, *_ = here.judge("test", "--random=2").stdout.splitlines()
    assert (
        first == "Testing a.py on 1 case beside it, 1 case in the folder test and 2 random cases."
    )
    assert second.startswith(
        "Helpers: gen.py (generator), brute.py. "
        "Limits: 3 s from problem.toml, 1024 MB by default. Interpreter: CPython 3."
    )
    measured = here.judge("bench", "a", "--cases=1.in", "--runs=1").stdout
    assert measured.startswith("Measuring a.py on 1 case beside it.\n")


def test_what_stress_saves_goes_to_its_script_alone(here):
    for name in "a", "b":
        here.write(f"{name}.py", WRONG_ON_SEVEN)
        here.write(f"{name}_input0.txt", "4")
        here.write(f"{name}_output0.txt", "8")
    here.write("a_gen.py", DIGIT)
    here.write("a_brute.py", DOUBLE)
    before = set(here.path.iterdir())
    report = here.judge("stress", "a", "--seed=1").stdout
    assert set(here.path.iterdir()) - before == {here.path / "test"}
    assert verdicts(here, "a", "--random=0") == ["AC", "WA"]
    assert verdicts(here, "b") == ["AC"]
    assert verdicts(here, *shlex.split(report.partition("reproduce: ")[2])[3:]) == ["WA"]
    assert here.judge("gen", "a").stdout.strip() in set("123456789")


@pytest.mark.parametrize(
    "checker",
    [
        READ_FILES + "print('OK' if output == answer else 'WRONG')",
        READ_FILES + "print({7: 'WRONG', 8: 'OK'}[output])",  # it crashes on any rubbish
    ],
)
@pytest.mark.parametrize(("stem", "words"), [("1", []), ("far/1", ["--cases=far"])])
def test_a_checker_that_only_prints_its_verdict_is_not_trusted(here, checker, stem, words):
    here.write("a.py", "print(7)")
    here.write("checker.py", checker)
    write_sample(here, stem)
    done = here.judge("test", "a", *words)
    assert done.returncode == 1 and "pass --checker checker.py" in done.stderr


@pytest.mark.parametrize("test", ["output % n", "list(range(99))[output] % n"])
@pytest.mark.parametrize("files", [[], ["--files", "a.dat", "a.res"]])
def test_a_checker_that_rejects_rubbish_is_used(here, test, files):
    here.write("a.py", "print(12, file=open('a.res', 'w')); print(12)")
    here.write("checker.py", f"{READ_FILES}sys.exit(1 if {test} else 0)")
    write_sample(here, "1")
    assert verdicts(here, "a", *files) == ["AC"]


def test_a_generator_that_wants_other_arguments_leaves_the_samples_their_verdict(here):
    here.write("a.py", DOUBLE)
    here.write("gen.py", "import sys; print(sys.argv[2])")
    here.write("brute.py", DOUBLE)
    write_sample(here, "test/1")
    done = subprocess.run([*JUDGE, "test"], cwd=here.path, capture_output=True, text=True)
    assert done.returncode == 0 and "random" not in done.stdout
    assert "no random cases" in done.stderr and "IndexError" in done.stderr
    assert verdicts(here, "--random=2") == ["AC", "FAIL"]
    assert verdicts(here, "--generator=gen.py", "--brute=brute.py") == ["AC", "FAIL"]


def test_watch_sees_a_new_case_beside_the_script(here):
    here.write("a.py", DOUBLE)
    write_sample(here, "1")
    here.start("test", "--watch")
    wait_until(lambda: "1/1" in here.log())
    write_sample(here, "2", answer="9")
    wait_until(lambda: "WA a.py, 2" in here.log())
