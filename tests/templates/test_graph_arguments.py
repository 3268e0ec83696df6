"""The templates for graphs and trees give the same answers however the graph is handed over."""

import copy
import os
import pickle
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest
from conftest import ROOT

from templates.block_connectivity import connected_at
from templates.complement import complement_components
from templates.decremental_forest import DecrementalForest
from templates.deletions import Deletions
from templates.dsu import DSU
from templates.edge_columns import columns
from templates.edge_lifetimes import removal_times
from templates.expiring_forest import ExpiringForest
from templates.kruskal_tree import KruskalTree
from templates.low_links import LowLinks
from templates.meeting_tree import MeetingTree
from templates.numpy_planar import NumpyPlanarConnectivity
from templates.numpy_region_colors import distinct_colors
from templates.offline_decremental import components_after_failures
from templates.online_connectivity import OnlineConnectivity
from templates.planar_connectivity import PlanarConnectivity
from templates.plane_graph import PlaneGraph
from templates.region_colors import RegionColors
from templates.region_tree import RegionTree
from templates.rollback_dsu import RollbackDSU
from templates.strong_components import StrongComponents
from templates.timeline import Timeline
from templates.union_tree import UnionTree

# A triangle with a tail.
US, VS, WEIGHTS = [0, 1, 2, 2], [1, 2, 0, 3], [7, 5, 6, 9]
XS, YS = [0, 2 * 10**9, 0, -2 * 10**9], [0, 0, 2 * 10**9, 2 * 10**9]


def twice(question):
    first = copy.deepcopy(question())
    assert question() == first
    return first


def ask_deletions(us, vs):
    graph = Deletions(4, us, vs)
    graph.ask()
    graph.remove_vertex(2)
    graph.ask()

    def answers():
        dsu = DSU(4)
        return graph.answers(dsu.union, lambda: (dsu.count, graph.gone))

    return twice(answers)


def ask_low_links(us, vs):
    graph = LowLinks(4, us, vs)
    questions = [graph.bridges, graph.pieces, graph.cut_vertices, graph.two_edge_components]
    questions += [graph.blocks, graph.oriented, graph.covers]
    questions += [lambda: graph.size, lambda: list(graph.walk())]
    return [twice(question) for question in questions]


def ask_strong_components(us, vs):
    graph = StrongComponents(4, us, vs)
    return twice(graph.groups), twice(graph.labels)


def ask_meeting_tree(us, vs, weights, vertices, ends):
    tree = MeetingTree(4, us, vs, weights)
    return tree.joining_edge_of(vertices), twice(lambda: tree.joining_edge_of_range(*ends[:2]))


def ask_region_colors(us, vs, weights, colors):
    counter = RegionColors(RegionTree(4, us, vs, weights), colors, range(2**31))
    counter.paint(1, colors[0])
    return twice(lambda: [counter.distinct(0, limit) for limit in range(10)])


def ask_planar(xs, ys, us, vs):
    graph = PlanarConnectivity(xs, ys, us, vs)
    return [(graph.remove(u, v), graph.count) for u, v in zip(us, vs)]


# Each function, and the lists that it takes.
CALLS = {
    "deletions": (ask_deletions, US, VS),
    "low_links": (ask_low_links, US, VS),
    "strong_components": (ask_strong_components, US, VS),
    "meeting_tree": (ask_meeting_tree, US, VS, WEIGHTS, [0, 1, 2], [1, 4]),
    "region_colors": (ask_region_colors, US, VS, WEIGHTS, [2**31 - 1, 1, 2**30 - 1, 1]),
    "planar": (ask_planar, XS, YS, US, VS),
    "plane_graph": (lambda *lists: PlaneGraph(*lists).face, XS, YS, US, VS),
    "complement": (lambda *lists: complement_components(4, *lists), US, VS),
    "failures": (lambda *lists: components_after_failures(4, *lists), US, VS, [3, 1], [2, 0]),
    "lifetimes": (lambda *lists: removal_times(*lists, 1, 2), [1, 1, 2], [0, 1, 1], [1, 2, 0]),
    "kruskal_tree": (lambda *lists: twice(KruskalTree(4, *lists).roots), US, VS, WEIGHTS),
    "union_tree": (lambda *lists: UnionTree(4, *lists).edge, US, VS, WEIGHTS),
    "joining_edges": (UnionTree(4, US, VS).joining_edges, US, VS),
    "at_least": (lambda *lists: RegionTree(4, *lists, 0, True).region(0, 7), US, VS, WEIGHTS),
    "decremental": (lambda parents: DecrementalForest(parents).same(0, 2), [-1, 0, 1]),
    "expiring": (lambda values: ExpiringForest(values, 5).total(1), WEIGHTS),
    "online": (lambda values: OnlineConnectivity(values).total(1), WEIGHTS),
    "blocks": (
        lambda *lists: connected_at(4, *lists),
        *(US, VS, [0, 0, 1, 1], [1, 1, 3, 2], [(0, 2), (0, 3), (0, 3)]),
    ),
}


@pytest.mark.parametrize("name", CALLS)
def test_an_iterator_works_or_is_a_type_error(name):
    function, *lists = CALLS[name]
    expected = function(*lists)
    places = range(len(lists))
    for chosen in [places, *([place] for place in places)]:
        given = [iter(own) if place in chosen else own for place, own in enumerate(lists)]
        try:
            found = function(*given)
        except TypeError:
            continue
        assert found == expected


def test_rows_may_be_an_iterator():
    assert columns(zip(US, VS), 2) == [US, VS]


@pytest.mark.parametrize("name", CALLS)
def test_the_given_lists_are_left_alone(name):
    function, *lists = CALLS[name]
    given = copy.deepcopy(lists)
    function(*given)
    assert given == lists


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "kind"),
    [(name, np.int64) for name in CALLS]
    + [(name, np.int32) for name in CALLS if name != "lifetimes"],  # edge_keys() refuses those
)
def test_numpy_integers_are_integers(name, kind):
    function, *lists = CALLS[name]
    arrays = [np.array(own, kind) for own in lists]
    assert function(*arrays) == function(*map(list, arrays)) == function(*lists)


def test_the_last_vertex_of_a_narrow_type():
    graph, last = OnlineConnectivity([1] * 256), np.uint8(255)
    graph.link(0, 255)
    graph.add(last, 5)
    assert (graph.same(last, 0), graph.size(last), graph.total(last)) == (True, 2, 7)


@pytest.mark.parametrize(
    ("light", "heavy"),
    [(Decimal(10**30 + 1), Decimal(10**30 + 2)), (np.uint8(0), np.uint8(1)), (0.5, 1.5)],
)
def test_lower_limits_are_exact(light, heavy):
    tree = RegionTree(3, [0, 1], [1, 2], [light, heavy], at_least=True)
    assert (tree.size(2, light), tree.size(2, heavy)) == (3, 2)
    counts = distinct_colors(tree, [4, 5, 6], [False, False], [2, 2], [light, heavy])
    assert counts.tolist() == [3, 2]


@pytest.mark.parametrize(("base", "given"), [(0, 3), (0, 5), (1, 2), (1, 6)])
def test_the_wrong_number_of_colors_is_refused(base, given):
    tree, cause = RegionTree(4, [], [], base=base), f"{given} colors for 4 vertices"
    with pytest.raises(ValueError, match=cause):
        RegionColors(tree, [0] * given, range(1))


@pytest.mark.parametrize(("us", "vs"), [([0], []), ([], [0])])
def test_the_complement_refuses_half_an_edge(us, vs):
    with pytest.raises(ValueError, match="us has"):
        complement_components(2, us, vs)


def test_deletions_can_answer_again_after_an_error():
    graph = Deletions(2, [0], [1])
    graph.ask()
    graph.remove_vertex(0)
    with pytest.raises(ZeroDivisionError):
        graph.answers(DSU(2).union, lambda: 1 / 0)
    assert (graph.there, graph.gone) == ([False, True], 1)


def test_a_timeline_answers_twice_and_records_on():
    timeline, dsu = Timeline(), RollbackDSU(3)
    timeline.add(0, 1)
    timeline.ask()
    assert twice(lambda: timeline.answers(dsu, dsu.union, lambda: dsu.count)) == [2]
    timeline.remove(np.int64(1), np.int64(0))
    timeline.ask()
    assert timeline.answers(dsu, dsu.union, lambda: dsu.count) == [2, 3]


IN_ANOTHER_PROCESS = """
import pickle, sys
plane, numpy_plane, deletions, timeline, online, expiring = pickle.load(sys.stdin.buffer)
for graph in plane, numpy_plane:
    assert not graph.remove(0, 1) and graph.remove(2, 1) and not graph.same(0, 1)
deletions.remove(2, 1)
assert timeline.has(2, 1) and not timeline.has(0, 1)
assert online.cut(2, 1)
assert expiring.link(0, 1, 3)
"""


def test_a_pickled_graph_finds_its_edges_in_another_process():
    timeline, online = Timeline(), OnlineConnectivity([1] * 4)
    for u, v in zip(US, VS):
        timeline.add(u, v)
        online.link(u, v)
    drawing = [0, 1, 0, -1], [0, 0, 1, 1], US, VS
    graphs = [PlanarConnectivity(*drawing), NumpyPlanarConnectivity(*map(np.array, drawing))]
    graphs += [Deletions(4, US, VS), timeline]
    for graph in graphs:
        graph.remove(0, 1)
    online.cut(0, 1)
    pickled = pickle.dumps([*graphs, online, ExpiringForest([1, 1], 5)])
    command = [sys.executable, "-c", IN_ANOTHER_PROCESS]
    done = subprocess.run(command, cwd=ROOT, input=pickled, capture_output=True)
    assert done.returncode == 0, os.fsdecode(done.stderr)
