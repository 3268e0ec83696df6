import re
import runpy
import subprocess
import sys
from contextlib import closing

import pytest
from conftest import ROOT, SOLUTIONS, problem_of

from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import load_target
from dsukit.problems.options import Options
from dsukit.process.runner import Runner
from dsukit.running.stage import Role

PROBLEMS = sorted(path for path in (ROOT / "samples").iterdir() if path.is_dir())
WRONG = sorted(ROOT.glob("samples/*/wrong/*.py"))
# The heart of the kit. The other scripts meet their brute forces in the slow tests.
CENTRAL_SCRIPTS = {
    "bipartite",
    "win_tie",
    "brewery_decrement",
    "mdst",
    "planar_decremental",
    "sqrt_connectivity",
    "grid_colors",
}
# Answers that the small cases must give often; any other problem must give many different ones.
COMMON = {
    "bipartite": ["-1", "[1-4]", "[5-9]"],
    "win_tie": ["0", "2"],
    "mdst": ["impossible", "0", "1"],
    "mdst_rooted": ["impossible", "1"],
    "planar_decremental": ["A", "D"],
    "sqrt_connectivity": ["YES", "NO"],
    "forest_decremental": ["YES", "NO"],
    "planar_grid": ["TAK", "NIE"],
    "union_find": ["0", "1"],
    "union_find_persistent": ["0", "1"],
    "union_find_potential": ["-1", "0", "1"],
    "first_connected": ["-1", "0", "2"],
    "union_find_isolate": ["1", "2", "[3-6]"],
    "complement_components": ["1", "2", "3"],
    "grid_colors": ["0", "1", "3"],
    "satisfiability": ["SATISFIABLE", "UNSATISFIABLE"],
}


def trials_of(script, count):
    judged = load_target(script, Options(sys.executable))
    with closing(Runner()) as runner, closing(Pipeline(runner, judged, set(Role))) as pipeline:
        return list(pipeline.judge(pipeline.make(range(count))))


@pytest.mark.parametrize("folder", PROBLEMS, ids=lambda path: path.name)
def test_folder_is_complete(folder):
    assert len(list(folder.glob("*.in"))) == len(list(folder.glob("*.out"))) >= 4
    assert list(folder.glob("wrong/*.py"))
    statement = (folder / "statement.md").read_text()
    assert all((folder / name).read_text() in statement for name in ("example.in", "example.out"))
    assert "templates" not in (folder / "brute.py").read_text()


def slow_unless_central(name):
    return pytest.param(name, marks=[] if name in CENTRAL_SCRIPTS else [pytest.mark.slow])


@pytest.mark.parametrize("name", [slow_unless_central(name) for name in SOLUTIONS])
def test_agrees_with_the_brute_force_on_varied_cases(name):
    trials = trials_of(ROOT / "solutions" / f"{name}.py", 200)
    assert [trial.verdict for trial in trials] == ["AC"] * 200
    name = problem_of(name).name
    for answer in COMMON.get(name, []):
        pattern = re.compile(rf"(?<!\S){answer}(?!\S)".encode())
        assert sum(bool(pattern.search(trial.expected)) for trial in trials) >= 15, answer
    assert name in COMMON or len({trial.expected for trial in trials}) >= 30


each_wrong_solution = pytest.mark.parametrize(
    "path", WRONG, ids=lambda p: f"{p.parts[-3]}/{p.stem}"
)


@each_wrong_solution
@pytest.mark.slow
def test_random_cases_alone_catch_it_but_not_on_every_case(path):
    assert {"AC"} < {trial.verdict for trial in trials_of(path, 120)} <= {"AC", "WA", "RE"}


@pytest.mark.slow
@each_wrong_solution
def test_stress_finds_and_shrinks_it(here, path):
    script, folder = here.write("wrong.py", path.read_bytes()), path.parent.parent
    # Naming the helpers, not the problem, keeps the saved case out of the kit.
    helpers = [f"--{role}={file}" for role in Role if (file := folder / f"{role}.py").exists()]
    code, report = here.json("stress", script, *helpers, "--seed", 1, "--count", 500, "-j1")
    failure = report["failure"]
    assert code == 1
    assert failure["verdict"] == "WA" or "Euler" in failure["stderr"]
    assert failure["input"].count("\n") <= (12 if path.stem == "float_angles" else 7)


SQUARE = "4 6  0 1 1  1 2 1  2 0 1  2 3 2  0 3 5  1 1 0", "4 0 1 3"
ARCS = "3 6 0  0 1 5  0 2 5  1 2 1  2 1 1  0 2 9  1 0 0", "6 0 0 1"


@pytest.mark.parametrize(
    ("problem", "case", "output", "code", "reason"),
    [
        ("mst", SQUARE, "4 3 2 1", 0, "cheapest"),
        ("mst", SQUARE, "3 0 1 2", 1, "cycle"),
        ("mst", SQUARE, "4 0 1 3 5", 1, "cycle"),
        ("mst", SQUARE, "2 0 1", 1, "missing"),
        ("mst", SQUARE, "4 0 0 3", 1, "repeated"),
        ("mst", SQUARE, "7 0 1 4", 1, "costs 7"),
        ("mst", SQUARE, "4 0 1 4", 1, "cost 7, not 4"),
        ("mst", SQUARE, "4 0 1 -3", 1, "no edge"),
        ("mst", SQUARE, "4 0 1 0_3", 1, "integers"),
        ("mst", SQUARE, "", 1, "integers"),
        ("mst", (SQUARE[0], "7 0 1 4"), "4 0 1 3", 3, "answer 7"),
        ("mdst_rooted", ARCS, "6 0 2 0", 0, "cheapest"),
        ("mdst_rooted", ARCS, "2 0 2 1", 1, "cycle"),
        ("mdst_rooted", ARCS, "6 0 1 0", 1, "missing"),
        ("mdst_rooted", ARCS, "6 0 0 -2", 1, "missing"),
        ("mdst_rooted", ARCS, "6 0 0", 1, "3 parents"),
        ("mdst_rooted", ARCS, "6 0 0 1 1", 1, "3 parents"),
        ("mdst_rooted", ARCS, "6 1 0 1", 1, "root"),
        ("mdst_rooted", ARCS, "10 0 0 0", 1, "costs 10"),
        ("mdst_rooted", ARCS, "6 0 0 0", 1, "cost 10, not 6"),
        ("mdst_rooted", ARCS, "impossible", 1, "there is a tree"),
        ("mdst_rooted", (ARCS[0], "impossible"), "6 0 0 1", 3, "better"),
    ],
)
def test_checkers_verify_the_tree_itself(problem, case, output, code, reason):
    verdict = runpy.run_path(ROOT / "samples" / problem / "checker.py")["verdict"]
    found = verdict(
        list(map(int, case[0].split())), output.encode().split(), case[1].encode().split()
    )
    assert found[0] == code
    assert reason in found[1]


@pytest.mark.parametrize(
    ("problem", "output", "code"),
    [
        ("manhattan_mst", "10\n1 2\n2 0", 0),
        ("manhattan_mst", "6\n0 2\n2 0", 1),
        ("manhattan_mst", "10\n0 1\n0 0", 1),
        ("manhattan_mst", "13\n0 1\n0 2", 1),
        ("manhattan_mst", "10\n0 1\n0 2", 1),
        ("two_edge_components", "2\n2 4 3\n3 2 0 1", 0),
        ("two_edge_components", "2\n2 4 2\n3 3 0 1", 1),
        ("two_edge_components", "3\n2 4 3\n3 2 0 1", 1),
        ("two_edge_components", "2\n3 4 3\n2 2 0 1", 1),
        ("biconnected_components", "3\n1 4\n2 3 2\n3 0 1 2", 0),
        ("biconnected_components", "2\n2 3 2\n3 0 1 2", 1),
        ("complement_components", "", 1),
        ("strong_components", "3\n1 3\n2 1 0\n2 4 2", 0),
        ("strong_components", "3\n2 1 0\n1 3\n2 4 2", 1),
        ("strong_components", "2\n3 3 1 0\n2 4 2", 1),
        ("strong_components", "3\n0\n3 3 1 0\n2 4 2", 1),
        ("strong_components", "3\n1 3\n2 1 0\n2 4 4", 1),
    ],
)
def test_checkers_on_the_example(problem, output, code, here):
    folder = ROOT / "samples" / problem
    files = folder / "example.in", here.write("out", output), folder / "example.out"
    done = subprocess.run([sys.executable, folder / "checker.py", *files], capture_output=True)
    assert done.returncode == code and b"Traceback" not in done.stderr
