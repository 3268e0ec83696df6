"""The manual's commands are run, and its tables held against the tree."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest
from conftest import ROOT, SOLUTIONS, interpreter

README = (ROOT / "README.md").read_text()


def blocks(text, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", text)


def assert_shows(shown, printed):
    """Hold output against the manual's, where `...` stands for anything."""
    pattern = ".*".join(r"\s+".join(map(re.escape, part.split())) for part in shown.split("..."))
    assert re.fullmatch(pattern, printed.strip(), re.S), printed


def replay(block, folder, tools):
    env = os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"}
    for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:[^$].*\n)*)", block):
        done = subprocess.run(
            command, shell=True, cwd=folder, env=env, capture_output=True, text=True
        )
        assert done.returncode == ("\nWA " in shown), done.stderr
        assert_shows(shown, done.stdout)


def test_ci_runs_the_readmes_commands():
    commands = blocks(README, "sh")
    assert len(commands) == 2
    assert all(f"({command.strip()})" in (ROOT / ".ci/run").read_text() for command in commands)


def test_the_table_of_problems_names_every_script():
    table = (ROOT / "docs/problems.md").read_text()
    assert sorted(re.findall(r"(?m)^\| `(\w+)` \|", table)) == SOLUTIONS
    assert f"{len(SOLUTIONS)} solutions" in README


def test_links_lead_somewhere():
    for page in ROOT / "README.md", *ROOT.glob("docs/**/*.md"):
        for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
            text = (page.parent / name if name else page).read_text().lower()
            headings = re.findall(r"(?m)^#+ (.*)", text)
            anchors = [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]
            assert anchor in ["", *anchors], (page, name, anchor)


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A copy of the working tree, as a git repository, with its wheel and sdist in dist/."""
    folder = tmp_path_factory.mktemp("clone") / "dsukit"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist"))
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in ["init", "-q"], ["add", "."], ["commit", "-qm", "test"]:
        subprocess.run([*git, *words], check=True)
    subprocess.run([sys.executable, "-m", "build", "--no-isolation", folder], check=True)
    return folder


def install(source, folder):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    pip = [sys.executable, "-m", "pip", "--python", folder / "bin/python"]
    subprocess.run([*pip, "install", "-q", source], check=True)
    return folder / "bin"


@pytest.mark.slow
def test_readme_examples(clone, tmp_path):
    tools, folder = install(next(clone.glob("dist/*.whl")), tmp_path / "env"), tmp_path / "mine"
    folder.mkdir()
    pipe, judge, paste = blocks(README, "console")
    replay(pipe, clone, tools)
    [script] = blocks(README, "python")
    (folder / "sol.py").write_text(script)
    replay(judge, folder, tools)
    replay(paste, folder, tools)


def test_the_example_of_using_a_template(here):
    [script] = blocks((ROOT / "docs/templates.md").read_text(), "python")
    here.write("sol.py", script)
    assert here.judge("run", "sol.py", stdin="3 3\n1 2 5\n2 3 1\n1 3 2\n").stdout == "3\n"


@pytest.mark.slow
def test_the_example_helpers_tell_right_from_wrong(here):
    checker, interactor = blocks((ROOT / "docs/helpers.md").read_text(), "python")
    generator, brute, *_ = blocks((ROOT / "docs/stress.md").read_text(), "python")
    [components] = blocks(README, "python")
    counting_up = "g = 1\nwhile print(g, flush=True) or input() != 'correct': g += 1"
    examples = [
        ({"checker": checker}, "print(1, int(input()) - 1)", "print(0, input())"),
        ({"interactor": interactor}, counting_up, counting_up.replace("g = 1", "g = 50")),
        ({"gen": generator, "brute": brute}, components, "print(1)"),
    ]
    for number, (helpers, right, wrong) in enumerate(examples):
        for name, code in helpers.items():
            here.write(f"{number}/{name}.py", code)
        if "gen" not in helpers:
            here.write(f"{number}/1.in", "5")
        for solution, exit_code in (right, 0), (wrong, 1):
            here.write(f"{number}/sol.py", solution)
            assert here.judge("test", f"{number}/sol.py", "--seed=1").returncode == exit_code


@pytest.mark.slow
def test_the_picture_in_the_walkthrough(clone, tmp_path):
    shutil.copytree(clone, tmp_path / "copy")
    *_, block = blocks((ROOT / "docs/walkthrough.md").read_text(), "console")
    replay(block, tmp_path / "copy", Path(sys.executable).parent)
    drawn = tmp_path / "copy/samples/sqrt_connectivity/stress_1.svg"
    assert drawn.read_text() == (ROOT / "docs/failure.svg").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("form", ["*.whl", "*.tar.gz", "git"])
def test_installed_outside_the_checkout(clone, form, tmp_path):
    source = f"git+file://{clone}" if form == "git" else next(clone.glob(f"dist/{form}"))
    dsukit = install(source, tmp_path / "env") / "dsukit"
    [packages] = tmp_path.glob("env/lib/*/site-packages")
    assert not {path.stem for path in packages.iterdir()} & {
        "solutions",
        "templates",
        "samples",
        "judge",
    }
    before = set(packages.rglob("*"))
    wrong = packages / "dsukit/kit/samples/bipartite/wrong/any_cycle.py"
    for words, code in (
        (["test", "mst_kruskal", "--random", "2"], 0),
        (["sync"], 0),
        (["list"], 0),
        (["doc", "scc"], 0),
        (["stress", wrong], 1),
    ):
        assert subprocess.run([dsukit, *words], cwd=tmp_path).returncode == code
    assert set(packages.rglob("*")) == before
    assert (tmp_path / "test/any_cycle/stress_1.in").exists()
    code = "from dsukit.templates.kruskal import kruskal\nprint(kruskal(2, [0], [1], [1]))"
    (tmp_path / "sol.py").write_text(code)
    for command in [dsukit.with_name("python")], [dsukit, "run"]:
        assert subprocess.check_output([*command, "sol.py"], cwd=tmp_path) == b"[0]\n"
    (tmp_path / "sol.py").write_text(code.replace("]))", "]).nothing)"))
    mypy = [
        sys.executable,
        "-m",
        "mypy",
        "--python-executable",
        dsukit.with_name("python"),
        "sol.py",
    ]
    typed = subprocess.run(mypy, cwd=tmp_path, capture_output=True, text=True)
    assert '"list[int]" has no attribute' in typed.stdout


@pytest.mark.slow
def test_walkthrough_from_the_wheel(clone, tmp_path):
    interpreter("pypy")
    tools, folder = install(next(clone.glob("dist/*.whl")), tmp_path / "env"), tmp_path / "contest"
    folder.mkdir()
    page = (ROOT / "docs/walkthrough.md").read_text()
    listening, first_test, stress, paste, _picture = blocks(page, "console")
    wrong, generator, brute, right = blocks(page, "python")

    command, shown = listening.split("\n", 1)
    words = [tools / "dsukit", *command.split()[2:], "--port", "0"]
    with subprocess.Popen(words, cwd=folder, stdout=subprocess.PIPE, text=True) as listener:
        try:
            greeting = listener.stdout.readline()
            port = re.search(r":(\d+)", greeting)[1]
            tests = [{"input": "2 4\n##.#\n.#.#\n", "output": "2\n"}]
            body = {"name": "A. Islands", "timeLimit": 2000, "memoryLimit": 256, "tests": tests}
            headers = {"Content-Type": "application/json"}
            request = urllib.request.Request(
                f"http://127.0.0.1:{port}/", json.dumps(body).encode(), headers
            )
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).close()
        finally:
            listener.send_signal(signal.SIGTERM)
        if "::1" not in greeting:  # a machine without IPv6
            shown = shown.replace(" and [::1]:27121", "")
        assert_shows(shown.replace("27121", port), greeting + listener.stdout.read())

    def write_main(code):
        script = folder / "solutions/a_islands.py"
        script.write_text(re.sub(r"(?ms)^def main.*?\n\n", code + "\n", script.read_text()))

    write_main(wrong)
    replay(first_test, folder, tools)
    (folder / "samples/a_islands/generator.py").write_text(generator)
    (folder / "samples/a_islands/brute.py").write_text(brute)
    replay(stress, folder, tools)
    write_main(right)
    replay(paste, folder, tools)
