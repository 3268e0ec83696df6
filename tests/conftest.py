import json
import os
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from functools import cache
from pathlib import Path

import psutil
import pytest
from hypothesis import Phase, settings

ROOT = Path(__file__).resolve().parent.parent
JUDGE = [sys.executable, str(ROOT / "judge.py")]
SOLUTIONS = sorted(path.stem for path in (ROOT / "solutions").glob("*.py"))

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")
# For tests/mutate.py, which only needs to know whether a test fails.
settings.register_profile("unshrunk", settings(), phases=[Phase.explicit, Phase.generate])


def problem_of(solution):
    folder = ROOT / "samples" / solution
    return folder if folder.is_dir() else problem_of(solution.rpartition("_")[0])


@cache
def cpythons():
    """Map each minor version from 7 to 13 that is installed to an interpreter."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    found = {}
    for minor in range(7, 14):
        paths = [*pyenv.glob(f"versions/3.{minor}.*/bin/python"), shutil.which(f"python3.{minor}")]
        for path in filter(None, paths):
            if (
                isinstance(path, Path)
                or not subprocess.run([path, "-V"], capture_output=True).returncode
            ):
                found[minor] = str(path)
                break
    return found


def interpreter(kind):
    """Return the oldest or newest CPython, or PyPy. Skip visibly if there is none."""
    if kind == "pypy":
        return shutil.which("pypy3") or pytest.skip("pypy3 is not installed")
    minors = [m for m in cpythons() if (m < sys.version_info.minor) == (kind == "oldest")]
    if not minors:
        pytest.skip(f"no other CPython is installed to be the {kind}")
    return cpythons()[min(minors) if kind == "oldest" else max(minors)]


def output(python, path, *flags, **env):
    done = subprocess.run(
        [python, *flags, path], capture_output=True, text=True, env=os.environ | env
    )
    assert done.returncode == 0, done.stderr + path.read_text()
    return done.stdout


def after_opening(report):
    """Return a report on one solution without its first lines, which say what is judged."""
    opening, _, rest = report.partition("\n\n")
    assert opening.startswith(("Testing ", "Stressing ", "Measuring "))
    return rest


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


def heed_ctrl_c():
    """For a child: the tests may have been started with SIGINT ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Folder:
    """A user's folder, in which the judge is run as a real process."""

    def __init__(self, path):
        self.path = path
        self.env = dict(os.environ)
        self.env.pop("PYTHONDONTWRITEBYTECODE", None)
        self.started = []

    def write(self, name, content):
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(textwrap.dedent(content).encode() if isinstance(content, str) else content)
        return path

    def judge(self, *arguments, stdin=""):
        command = [*JUDGE, *map(str, arguments)]
        done = subprocess.run(
            command, cwd=self.path, env=self.env, input=stdin, capture_output=True, text=True
        )
        assert "Traceback" not in done.stderr
        return done

    def json(self, *arguments):
        done = self.judge(*arguments, "--json")
        return done.returncode, json.loads(done.stdout)

    def start(self, *arguments):
        """Start the judge with stdout and stderr in the file `log`."""
        with open(self.path / "log", "wb") as log:
            self.started.append(
                subprocess.Popen(
                    [*JUDGE, *map(str, arguments)],
                    cwd=self.path,
                    env=self.env,
                    stdout=log,
                    stderr=log,
                    preexec_fn=heed_ctrl_c,
                )
            )
        return self.started[-1]

    def log(self):
        return (self.path / "log").read_text()


@pytest.fixture
def here(tmp_path):
    folder = Folder(tmp_path)
    yield folder
    for process in folder.started:
        process.terminate()
        process.wait()
