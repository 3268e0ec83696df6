"""The reference is complete and current, and templates are found by any of their names."""

import importlib
import inspect
import re
from collections import Counter

import pytest
from conftest import ROOT

from dsukit.base.errors import UserError
from dsukit.reference import catalog, lookup, pages
from dsukit.reference.interface import interface_of
from dsukit.reference.text import as_text

PATHS = {path.stem: path for path in sorted(ROOT.glob("templates/*.py"))}


def test_the_pages_are_current():
    stored = {path.name: path.read_text(encoding="utf-8") for path in pages.FOLDER.iterdir()}
    assert stored == pages.pages(), "run: python -m dsukit.reference.pages"


def test_the_catalog_has_each_template_once_and_a_dozen_or_so_first():
    groups = list(catalog.groups().values())
    assert sorted(entry.name for group in groups for entry in group) == sorted(PATHS)
    assert groups[0][0].name == "dsu" and 10 <= len(groups[0]) <= 14


def test_a_solution_holds_the_template_that_it_is_said_to_show():
    for entry in catalog.entries().values():
        for solution in entry.shown_in:
            assert f"templates/{entry.name}.py" in (ROOT / f"solutions/{solution}.py").read_text()


def test_no_usual_name_has_two_meanings():
    names = [name for entry in catalog.entries().values() for name in (entry.name, *entry.also)]
    counts = Counter(map(lookup.simplified, names))
    assert [name for name, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("name", PATHS)
def test_every_method_that_python_finds_is_listed_with_a_cost(name):
    module = importlib.import_module(f"templates.{name}")
    interface = interface_of(name, PATHS)
    calls = list(interface.functions)
    for found in interface.classes:
        real = getattr(module, found.name)
        if not issubclass(real, Exception):
            methods = {method for method, _ in inspect.getmembers(real, inspect.isfunction)}
            calls += [member for member in found.members if member.name in methods]
            listed = {member.name for member in found.members}
            assert {method for method in methods if method[0] != "_"} <= listed
    assert calls
    assert [call.name for call in calls if not re.search(r"O\(|log n", call.meaning)] == []


def test_a_page_shows_calls_and_inherited_members_but_no_code():
    text = as_text(interface_of("value_dsu", PATHS))
    assert "from dsukit.templates.value_dsu import ValueDSU, add_counts\n" in text
    assert "\n    .union(a: int, b: int) -> bool\n        Merge two sets, and give" in text
    assert "\n    .size(v: int) -> int  (from DSU)\n" in text
    assert "\n    .count  (from DSU)\n        the number of sets." in text
    assert "self" not in text and "_is_known" not in text
    assert "key in obj -> bool" in as_text(interface_of("keyed_dsu", PATHS))


@pytest.mark.parametrize(
    ("name", "template"),
    [
        ("scc", "strong_components"),
        ("Bridges", "low_links"),
        ("articulation", "low_links"),
        ("LOWLINK", "low_links"),
        ("UnionFind", "dsu"),
        ("union-find", "dsu"),
        ("2-SAT", "two_sat"),
        ("RollbackValueDSU", "rollback_value_dsu"),
        ("component_labels", "numpy_labels"),
        ("templates/dsu.py", "dsu"),
    ],
)
def test_other_names(name, template):
    assert lookup.find_template(name, PATHS) == template


def test_a_mistyped_name_suggests_the_template():
    with pytest.raises(UserError, match="did you mean 'strong_components'"):
        lookup.find_template("SSC", PATHS)


def test_words_find_templates_by_question_and_then_by_method():
    assert lookup.templates_about("heaviest edges", PATHS) == ["union_tree"]
    assert lookup.templates_about("separates", PATHS) == ["low_links"]
    assert lookup.templates_about("checkpoint", PATHS) == ["rollback_dsu", "rollback_value_dsu"]
    assert lookup.templates_about("covers", PATHS) == ["rooted_forest"]
    assert lookup.templates_about("implies", PATHS) == ["two_sat"]
    assert lookup.templates_about("zebra", PATHS) == []


def test_the_users_template_wins_its_name_and_inherits_from_ours(tmp_path):
    mine = tmp_path / "scc.py"
    mine.write_text("from templates.dsu import DSU\nclass Mine(DSU):\n    def f(self, x=1): pass\n")
    paths = {"scc": mine, **PATHS}
    assert lookup.find_template("SCC", paths) == "scc"
    text = as_text(interface_of("scc", paths))
    assert "from templates.scc import Mine" in text
    assert ".f(x=1)" in text and "Mine(n: int, base: int = 0)  (from DSU)" in text


def test_a_clones_template_is_imported_as_the_installed_one(tmp_path):
    (tmp_path / "dsu.py").write_bytes(PATHS["dsu"].read_bytes())
    interface = interface_of("dsu", {**PATHS, "dsu": tmp_path / "dsu.py"})
    assert interface.imports == ["from dsukit.templates.dsu import DSU"]


def test_show_tells_a_template_from_the_solution_of_its_name(here):
    solution = here.judge("show", "strong_components")
    assert "def main" in solution.stdout and "templates/strong_components" in solution.stderr
    template = here.judge("show", "templates/strong_components").stdout
    assert "class StrongComponents" in template and "def main" not in template
    here.write("SCC.py", "")  # as the shell makes it for `show SCC > SCC.py`
    assert here.judge("show", "SCC").stdout == template


@pytest.mark.slow
def test_the_commands_know_other_names(here):
    assert here.judge("doc", "cut", "vertex").stdout.startswith("low_links: ")
    assert here.judge("doc", "TwoSat.solve").stdout.startswith("two_sat: ")
    several = here.judge("doc", "manhattan", "distance").stdout
    assert re.findall(r"(?m)^(\w+)  ", several) == ["manhattan", "numpy_manhattan"]
    assert here.judge("doc", "zebra").returncode == 2
    assert here.judge("show", "grid.py").returncode == 2

    started = here.judge("new", "a", "--use", "2sat,UnionFind")
    assert "2sat means the template two_sat" in started.stderr
    script = (here.path / "solutions/a.py").read_text()
    assert "class TwoSat" in script and "class DSU" in script
    here.write("b.py", "from templates.scc import *\n")
    assert "did you mean 'strong_components'" in here.judge("show", "b.py").stderr


@pytest.mark.slow
def test_list_shows_the_users_templates_even_a_broken_one(here):
    here.write("templates/mine.py", '"""Does my own thing."""\ndef f(:\n')
    assert re.search(r"mine +Does my own thing\.", here.judge("list").stdout)
    assert "cannot read the template" in here.judge("doc", "mine").stderr
