from itertools import combinations
from xml.etree import ElementTree

import pytest
from conftest import ROOT

from dsukit.base.errors import UserError
from dsukit.drawing.description import parse_description
from dsukit.drawing.picture import draw_graphs
from dsukit.drawing.source import read_graphs
from dsukit.problems.settings import Settings


def recognized(text, **settings):
    [graph] = read_graphs(text.replace(";", "\n").encode(), None, Settings(**settings))
    return graph


@pytest.mark.parametrize(
    ("text", "vertices", "edges"),
    [
        ("3 2;1 2;2 2", "123", "1--2 #1, 2--2 #2"),
        ("3 1;0 2 -5", "012", "0--2 -5"),
        ("3;1 2 0.5;3 1 7", "123", "1--2 0.5, 3--1 7"),
        ("1;2 1;2 1", "12", "2--1 #1"),
        ("3 1;9 9 9;1 3", "123", "1--3 #1"),
        ("3 1 2;1 2;1 3;2 3", "123", "1--2 #1"),
        ("3 1;1 2;2;1 3;2 3", "123", "1--2 #1"),
        ("3 1;1 2;1 3;7", "123", "1--2 #1, 1--3 #2"),
        ("2 3;add 1 2;count;rem 2 1", "12", "1--2 #1 add, 2..1 #3 rem"),
        ("2 0", "12", ""),
    ],
)
def test_usual_forms(text, vertices, edges):
    graph = recognized(text)
    assert "".join(graph.vertices) == vertices
    assert ", ".join(f"{e.u}{e.style}{e.v} {e.label}" for e in graph.edges) == edges


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(
            (text, "cannot tell")
            for text in ("5", "3;4 5 6", "2 2;#.;.#", "2 1;0 2", "3 3;1 2", "3;1 2;2 1")
        ),
        (";", "empty"),
        ("4 4;0 1 2;1 2 3;0 0 3;1 1 1", "may be"),
        ("99 98;" + ";".join(f"1 {v}" for v in range(2, 100)), "too large"),
    ],
)
def test_what_cannot_be_drawn(text, cause):
    with pytest.raises(UserError, match=cause):
        recognized(text)


def test_every_edge_is_visible_and_components_differ():
    graph = recognized("5 6;1 2;2 1;1 2;3 3;3 3;4 3", directed=True)
    root = draw_graphs(graph).root
    assert len({frozenset(p.get("d")[1:].replace("C", "").split()) for p in root.iter("path")}) == 6
    assert len(list(root.iter("polygon"))) == 6
    circles = list(root.iter("circle"))
    colors = [circle.get("fill") for circle in circles]
    assert [colors.index(color) for color in colors] == [0, 0, 2, 2, 4]
    centers = [complex(float(c.get("cx")), float(c.get("cy"))) for c in circles]
    assert min(abs(a - b) for a, b in combinations(centers, 2)) > 60


def test_names_stay_text(tmp_path):
    draw_graphs(parse_description("<a> -- b&c \x01</text>")).save(tmp_path / "a.svg")
    text = "".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())
    assert text.split() == [r"\x01</text>", "<a>", "b&c"]


@pytest.mark.parametrize("folder", sorted(ROOT.glob("samples/*/")), ids=lambda path: path.name)
def test_each_of_our_problems_says_where_its_edges_are(folder):
    assert (folder / "graph.py").is_file()
    [graph] = read_graphs((folder / "example.in").read_bytes(), folder, Settings())
    assert len(list(draw_graphs(graph).root.iter("path"))) == len(graph.edges)
    assert graph.edges or graph.positions


def test_the_command_overwrites_only_its_own(here):
    here.write("a.in", "2 1\r\n1 2".encode("utf-16"))
    here.write("mine.svg", "mine")
    assert [
        here.judge("draw", "a.in", *more).returncode for more in ([], [], ["-o", "mine.svg"])
    ] == [0, 0, 2]
    assert (here.path / "a.svg").exists() and (here.path / "mine.svg").read_text() == "mine"


@pytest.mark.parametrize(
    ("generator", "drawn"), [("print(2, 1); print(1, 2)", True), ("print(5)", False)]
)
@pytest.mark.slow
def test_stress_saves_a_picture_when_it_can(here, generator, drawn):
    for name, code in ("sol.py", "print(0)"), ("brute.py", "print(1)"), ("gen.py", generator):
        here.write(name, code)
    done = here.judge("stress", "sol.py", "--brute=brute.py", "--generator=gen.py")
    assert (
        ("picture: test/stress_1.svg" in done.stdout)
        == (here.path / "test/stress_1.svg").exists()
        == drawn
    )


def test_each_of_many_tests_is_drawn():
    text = b"4\n2 1\n1 2\n1\n3\n1 2\n3 1\n2 0\n"
    graphs = read_graphs(text, None, Settings())
    assert [(len(graph.vertices), len(graph.edges)) for graph in graphs] == [
        (2, 1),
        (1, 0),
        (3, 2),
        (2, 0),
    ]
    root = draw_graphs(*graphs).root
    assert len(list(root.iter("circle"))) == 8 and "test 4" in "".join(root.itertext())
