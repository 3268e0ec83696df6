from xml.etree import ElementTree

import pytest
from conftest import ROOT

from dsukit.bench.growth import fit_growths
from dsukit.bench.measurement import Measurement
from dsukit.process.spawner import Usage

pytestmark = pytest.mark.slow


def checks(here, *words):
    code, report = here.json("bench", *words, "--runs", 1)
    return code, [(row["verdict"], row["checked_by"]) for row in report["results"]]


def test_measures_and_checks_rivals(here):
    agrees, differs = ROOT / "solutions/mst_boruvka.py", here.write("zero.py", "print(0)")
    size = "--shape", "equal", "--scale", 0.001, "--runs", 2
    code, report = here.json(
        "bench", "mst_kruskal", *size, "--against", agrees, "--against", differs
    )
    assert (code, [row["verdict"] for row in report["results"]]) == (1, ["AC", "AC", "WA"])
    own = report["results"][0]
    assert len(own["runs"]) == 2 and own["checked_by"] == "twin mst_numpy"
    assert own["floor_multiple"] == pytest.approx(own["seconds"] / own["floor_seconds"], rel=0.05)
    done = here.judge(
        "bench", "win_tie", "--cases", ROOT / "samples/win_tie/example.in", "--runs", 1
    )
    assert done.returncode == 0 and "█" in done.stdout


def test_a_wrong_answer_is_never_timed_in_silence(here):
    here.write("samples/a/problem.toml", "shapes = ['big']")
    here.write("samples/a/generator.py", "print(21)")
    here.write("solutions/a.py", "print(int(input()) * 2)")
    assert "unchecked" in here.judge("bench", "a", "--runs", 1, "--remember").stdout
    twin = here.write("solutions/a_other.py", "print(41)")
    assert checks(here, "a", "--remember") == (1, [("WA", "twin a_other")])
    assert not (here.path / "samples/a/digests.txt").exists()
    twin.write_text("print(42)")
    assert checks(here, "a", "--remember") == (0, [("AC", "twin a_other")])
    twin.write_text("print(41)")
    assert checks(here, "a", "a_other") == (1, [("AC", "digest"), ("WA", "digest")])
    here.write("samples/a/checker.py", "import sys; exit(int(open(sys.argv[2]).read()) < 42)")
    assert checks(here, "a_other") == (1, [("WA", "checker")])


def test_the_fit_finds_the_exponent():
    rows = [
        Measurement("a", "b", None, s, 2, usages=[Usage(0.02 + 50 * s * s, 1)])
        for s in (0.01, 0.1, 0.2)
    ]
    [growth] = fit_growths([rows], 0.02)
    assert (growth.fit.exponent, growth.fit.full_size_seconds) == pytest.approx((2, 50.02))
    assert fit_growths([rows[:2]], 0.02)[0].fit is None


def test_growth_with_a_users_generator(here):
    here.write("<sol>.py", "assert int(input()) in (10, 50)")
    here.write("gen.py", "import sys; print(int(100 * float(sys.argv[1])))")
    words = (
        "bench",
        "<sol>.py",
        "--generator=gen.py",
        "--generator-args={scale}",
        "--runs=1",
        "--plot=a.svg",
    )
    code, report = here.json(*words, "--scale=0.5", "--scale=0.1")
    assert (code, [row["scale"] for row in report["results"]], len(report["growth"])) == (
        0,
        [0.1, 0.5],
        1,
    )
    text = "".join(ElementTree.parse(here.path / "a.svg").getroot().itertext())
    assert "time limit, 5 s" in text and "<sol>.py" in text
    here.write("a.svg", "mine")
    assert here.judge(*words).returncode == 2
    assert (here.path / "a.svg").read_text() == "mine"


@pytest.mark.parametrize("command", ["test", "stress", "bench"])
def test_a_twin_is_skipped_without_numpy(here, command):
    here.write("no_numpy/numpy.py", "raise ImportError")
    here.env["PYTHONPATH"] = "no_numpy"
    done = here.judge(command, "mst_numpy")
    assert (done.returncode, done.stdout) == (0, "")
    assert done.stderr.startswith("skipped: mst_numpy")


def test_a_stopped_run_names_the_real_limit(here):
    here.write("sol.py", "while True: pass")
    here.write("1.in", "1")
    code, report = here.json("bench", "sol.py", "--cases=1.in", "--time-limit=0.05")
    [row] = report["results"]
    assert (code, row["verdict"]) == (1, "TLE")
    assert row["message"].startswith("stopped") and row["message"].endswith("the limit is 0.05 s")


def test_a_generator_with_a_scale_takes_no_shape(here):
    here.write("solutions/a.py", "")
    here.write("samples/a/problem.toml", "generator_args = '{scale}'")
    here.write("samples/a/generator.py", "import sys; print(sys.argv[1])")
    printed = [
        here.judge("gen", "a", *words).stdout for words in ([], ["--scale=1"], ["--scale=2"])
    ]
    assert printed == ["0\n", "1\n", "2\n"]
    for command in "gen", "bench":
        done = here.judge(command, "a", "--shape=path")
        assert (done.returncode, done.stdout) == (2, "")


def test_each_pair_agrees_with_its_rival(here):
    here.path = ROOT / "benchmarks/pairs"
    words = "--generator=generator.py", "--generator-args={seed} {scale}", "--scale=0.002"
    code, report = here.json("bench", *words, "--runs=1")
    assert (code, {row["verdict"] for row in report["results"]}) == (0, {"AC"})
    ratios = [row["ratio"] for row in report["results"] if row["rival_of"]]
    assert len(ratios) == len(list(here.path.glob("solutions/*.py"))) and all(ratios)


def test_two_scripts_with_one_name_each_get_their_own_rival(here):
    for owner, answer in ("ann", 1), ("bob", 2):
        here.write(f"{owner}/samples/a/problem.toml", "shapes = ['big']")
        here.write(f"{owner}/samples/a/generator.py", "print(0)")
        here.write(f"{owner}/samples/a/rival.py", f"print({answer})")
        here.write(f"{owner}/solutions/a.py", f"print({answer})")
    code, rows = checks(here, "ann/solutions/a.py", "bob/solutions/a.py")
    assert (code, rows) == (0, [("AC", "rival rival.py"), ("AC", "solution")] * 2)


def test_two_rivals_with_one_name_each_get_their_own_curve(here):
    here.write("gen.py", "print(0)")
    for script in "sol.py", "ann/fast.py", "bob/fast.py":
        here.write(script, "print(1)")
    generator = "--generator=gen.py", "--generator-args={scale}"
    rivals = "--against=ann/fast.py", "--against=bob/fast.py"
    sizes = "--scale=0.5", "--scale=1"
    code, report = here.json("bench", "sol.py", *generator, *rivals, *sizes, "--runs=1")
    names = [growth["solution"] for growth in report["growth"]]
    assert (code, names) == (0, ["sol.py", "fast.py", "fast.py"])
