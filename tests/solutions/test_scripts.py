import ast
import os
import resource
import shutil
import signal
import subprocess
import sys
import tomllib

import psutil
import pytest
from conftest import ROOT, SOLUTIONS, heed_ctrl_c, interpreter, problem_of, wait_until

from dsukit.paste.markers import find_copies
from dsukit.paste.show import paste_of
from dsukit.paste.source import parse

OUT_OF_CORE = [sys.executable, ROOT / "solutions" / "mst_out_of_core.py"]


@pytest.mark.parametrize("kind", ["oldest", "newest", "pypy"])
@pytest.mark.slow
def test_every_script_passes_its_samples(here, kind):
    code, report = here.json("test", "--random", 0, "--python", interpreter(kind))
    assert all(name.endswith("_numpy") for name in report["skipped"])
    ran = {(result["solution"], result["verdict"]) for result in report["results"]}
    assert ran == {(name, "AC") for name in SOLUTIONS if name not in report["skipped"]}
    assert code == 0


@pytest.mark.parametrize("name", [name for name in SOLUTIONS if "numpy" not in name])
def test_runs_alone_and_imports_nothing_slow(name, tmp_path):
    script = shutil.copy(ROOT / "solutions" / f"{name}.py", tmp_path)
    with open(problem_of(name) / "example.in") as data:
        command = [sys.executable, "-I", "-S", "-X", "importtime", script]
        done = subprocess.run(command, stdin=data, capture_output=True, text=True, cwd=tmp_path)
    assert done.stdout.split()[0] == (problem_of(name) / "example.out").read_text().split()[0]
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "encodings" in imported
    assert not imported & {"typing", "re", "dataclasses", "templates"}


@pytest.mark.parametrize("name", SOLUTIONS)
def test_holds_no_copy_that_it_does_not_use(name):
    path = ROOT / "solutions" / f"{name}.py"
    source = parse(path, path.read_bytes())
    assert find_copies(source)
    for copy in find_copies(source):
        inside = [node for node in source.tree.body if copy.first < node.lineno < copy.last]
        outside = [n for top in source.tree.body if top not in inside for n in ast.walk(top)]
        defined = {getattr(node, "name", None) for node in inside}
        assert defined & {node.id for node in outside if isinstance(node, ast.Name)}, copy.name


@pytest.mark.slow
@pytest.mark.parametrize("problem", sorted({problem_of(name).name for name in SOLUTIONS}))
def test_every_shape_at_a_small_scale(problem):
    """The input is valid: each script takes it without an error or a warning, and twins agree."""
    folder = problem_of(problem)
    scripts = [
        ROOT / "solutions" / f"{name}.py" for name in SOLUTIONS if problem_of(name) == folder
    ]
    for shape in tomllib.loads((folder / "problem.toml").read_text())["shapes"]:
        data = subprocess.check_output(
            [sys.executable, "-S", folder / "generator.py", "1", shape, "0.004"],
            env=os.environ | {"PYTHONPATH": str(ROOT)},
        )
        runs = [
            subprocess.run([sys.executable, s], input=data, capture_output=True) for s in scripts
        ]
        assert {(run.returncode, run.stderr) for run in runs} == {(0, b"")}, shape
        words = 1 if (folder / "checker.py").exists() else None  # there, only the cost is unique
        [answer] = {tuple(run.stdout.split()[:words]) for run in runs}
        assert len(data) > 1000 and answer


PATH_OF_200 = b"200 199\n" + b"".join(b"%d %d %d\n" % (v, v + 1, v % 7) for v in range(199))


def test_out_of_core_leaves_no_files(tmp_path):
    env = os.environ | {"TMPDIR": str(tmp_path)}
    for data, code in (PATH_OF_200, 0), (PATH_OF_200[:-9], 2):
        done = subprocess.run(
            [*OUT_OF_CORE, "--memory", "4"], input=data, capture_output=True, env=env
        )
        assert done.returncode == code
        assert not list(tmp_path.iterdir())


def test_out_of_core_after_ctrl_c(tmp_path):
    with subprocess.Popen(
        [*OUT_OF_CORE, "--memory=50"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        preexec_fn=heed_ctrl_c,
    ) as process:
        process.stdin.write(b"1000 99999\n" + b"1 2 3\n" * 30000)
        process.stdin.flush()
        wait_until(lambda: psutil.Process(process.pid).num_fds() > 3)
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (130, b"")
    assert not list(tmp_path.iterdir())


def test_out_of_core_on_a_full_disk():
    done = subprocess.run(
        [*OUT_OF_CORE, "--memory", "4"],
        input=PATH_OF_200,
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
    )
    assert (done.returncode, done.stdout, done.stderr.count(b"\n")) == (2, b"", 1)
    assert b"disk" in done.stderr


@pytest.mark.parametrize(
    "arguments", [["--memory"], ["--memory", "0"], ["--memory=x"], ["-m", "5"]]
)
def test_out_of_core_refuses_a_bad_option(arguments):
    done = subprocess.run([*OUT_OF_CORE, *arguments], input=b"1 0", capture_output=True)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)


@pytest.mark.parametrize("name", SOLUTIONS)
def test_reads_from_the_top_down_and_is_its_own_paste(name):
    path = ROOT / "solutions" / f"{name}.py"
    source = parse(path, path.read_bytes())
    copies = find_copies(source)
    assert "def main() -> None:\n" in source.lines[: copies[0].first]
    assert copies[-1].name.endswith("reader") and not any(copy.edited for copy in copies)
    paste = paste_of(path, path.read_bytes())
    assert (paste.code, paste.warnings) == (path.read_bytes(), [])
    assert b"kit_" not in paste.code
