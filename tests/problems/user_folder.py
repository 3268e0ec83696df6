"""Shared by these tests: an empty working folder, and the way into dsukit.problems."""

import os
import re
import tempfile
from pathlib import Path

import pytest

from dsukit.base import notes
from dsukit.base.errors import UserError
from dsukit.problems import workspace
from dsukit.problems.layout import layout_of
from dsukit.problems.options import Helpers, Options, Overrides


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Work in an empty folder. An installed kit, still empty, lies at ../site/kit."""
    (tmp_path / "home").mkdir()
    monkeypatch.chdir(tmp_path / "home")
    monkeypatch.setattr(workspace, "PACKAGE", tmp_path / "site")
    monkeypatch.setattr(workspace, "TEMPLATE_ROOT", tmp_path / "site")
    monkeypatch.setattr(workspace, "KIT", tmp_path / "site/kit")
    monkeypatch.setattr(notes, "_already_printed", set())
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))  # where zips are unpacked


def write(name, content="", mode=0o644):
    path = Path(os.path.abspath(name))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    path.chmod(mode)
    return path


def touch(names):
    for name in names.split():
        write(name)


def relative(path):
    return path and os.path.relpath(path)


def refused(words):
    return pytest.raises(UserError, match=re.escape(words))


def layout(script="sol.py", problem=None, helpers=None, **overrides):
    """Return what a script is judged with, under these options."""
    options = Options(
        problem=problem and Path(problem).absolute(),
        helpers=Helpers(**{role: Path(name) for role, name in (helpers or {}).items()}),
        overrides=Overrides(**overrides),
    )
    return layout_of(Path(os.path.abspath(script)), options)


def case_names(found):
    return [case.name for case in found.case_files()]
