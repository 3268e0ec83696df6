"""Runs the worked example in each template's header. `# input: a / b` gives its lines of stdin."""

import doctest
import importlib
import io
import re
import sys

import pytest
from conftest import ROOT

from dsukit.reference.interface import interface_of

PATHS = {path.stem: path for path in sorted(ROOT.glob("templates/*.py"))}


@pytest.mark.parametrize("name", PATHS)
def test_example_runs_with_the_imports_that_the_reference_gives(name, monkeypatch):
    module = importlib.import_module(f"templates.{name}")
    given = re.search(r"# input: (.*)", module.__doc__)
    data = given[1].replace(" / ", "\n") + "\n" if given else ""
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data.encode())))
    imported = {}
    exec("\n".join(interface_of(name, PATHS).imports).replace("dsukit.", ""), imported)
    example = doctest.DocTestParser().get_doctest(module.__doc__, imported, name, None, 0)
    assert any(step.want for step in example.examples)
    assert doctest.DocTestRunner().run(example).failed == 0
