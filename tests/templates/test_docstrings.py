"""Every public name of a template is documented, and every documented attribute exists."""

import ast
import importlib
import inspect
import re

import pytest
from conftest import ROOT

TEMPLATES = sorted(ROOT.glob("templates/*.py"))
PUBLIC_SPECIAL_METHODS = {"__init__", "__call__", "__len__", "__contains__", "__iter__"}


def public_definitions(parent):
    for node in parent.body:
        is_definition = isinstance(node, ast.ClassDef | ast.FunctionDef)
        if is_definition and (node.name in PUBLIC_SPECIAL_METHODS or node.name[0] != "_"):
            yield node
            if isinstance(node, ast.ClassDef):
                yield from public_definitions(node)


@pytest.mark.parametrize("path", TEMPLATES, ids=lambda path: path.stem)
def test_public_definitions_have_docstrings(path):
    definitions = public_definitions(ast.parse(path.read_text()))
    assert [node.name for node in definitions if not ast.get_docstring(node)] == []


@pytest.mark.parametrize("path", TEMPLATES, ids=lambda path: path.stem)
def test_the_attributes_in_a_header_exist(path):
    module = importlib.import_module(f"templates.{path.stem}")
    for owner, block in re.findall(r"(?m)^Attributes of (\w+):\n((?: +.*\n)+)", module.__doc__):
        classes = getattr(module, owner).__mro__
        source = "".join(inspect.getsource(c) for c in classes if c.__module__ != "builtins")
        for name in re.findall(r"(?m)^    (\w+)", block):
            assert re.search(rf"(self\.|def ){name}\b", source), f"{owner}.{name}"
