"""Worst cases of the templates for graphs and trees, measured in lines run or in depth."""

import random
import sys

import pytest
from naive import columns

from templates.block_connectivity import connected_at
from templates.complement import complement_components
from templates.euler_tours import EulerTours
from templates.expiring_forest import ExpiringForest
from templates.incremental_forest import IncrementalForest
from templates.online_bridges import OnlineBridges
from templates.online_connectivity import OnlineConnectivity
from templates.planar_connectivity import PlanarConnectivity
from templates.timeline import Timeline
from templates.union_tree import UnionTree

both_ways = pytest.mark.parametrize("way", [1, -1])


def lines_run(action):
    """Return how many lines of Python the action runs."""
    lines = 0

    def trace(frame, event, argument):
        nonlocal lines
        lines += event == "line"
        return trace

    earlier = sys.gettrace()
    sys.settrace(trace)
    try:
        action()
    finally:
        sys.settrace(earlier)
    return lines


def path(n, way):
    """Return the edges of a path, with the new vertex second or first."""
    return [(v, v + 1)[::way] for v in range(n - 1)]


def lines_for_each(method, calls):
    return lines_run(lambda: [method(*arguments) for arguments in calls]) / len(calls)


@both_ways
def test_the_union_tree_of_a_path_is_shallow(way):
    tree = UnionTree(200, *columns(path(200, way), 2))
    assert lines_for_each(tree.joining_edge, [(v, 199) for v in range(199)]) < 20


@both_ways
def test_online_bridges_turn_the_smaller_tree(way):
    # The tree grows at its two ends in turn, so turning it would always cost its length.
    edges = [(max(v - 2, 0), v)[::way] for v in range(1, 400)]
    assert lines_for_each(OnlineBridges(400).add, edges) < 70


def test_a_short_cycle_deep_in_a_tree_costs_only_its_length():
    graph = OnlineBridges(400)
    for edge in path(400, 1):
        graph.add(*edge)
    assert lines_for_each(graph.add, path(400, 1)[:200:-2]) < 120


@both_ways
@pytest.mark.parametrize("order", [1, -1])
def test_random_priorities_keep_a_path_shallow(way, order):
    edges = [(*edge, 500 + order * i) for i, edge in enumerate(path(400, way))]
    expiring, incremental = ExpiringForest([1] * 400, 1000), IncrementalForest(400)
    assert lines_for_each(expiring.link, edges) < 200
    assert lines_for_each(incremental.add, edges) < 300
    pairs = [(v, 399 - v) for v in range(200)]
    assert lines_for_each(expiring.same, pairs) < 200
    assert lines_for_each(incremental.same, pairs) < 250


def test_no_input_can_foresee_the_priorities():
    for make in lambda: ExpiringForest([1] * 9, 1), lambda: IncrementalForest(9):
        assert list(make().priority) != list(make().priority)


@both_ways
def test_walking_along_an_euler_tour_takes_linear_work(way):
    tours = EulerTours()
    nodes = [tours.vertex() for _ in range(400)]
    for a, b in path(400, way):
        tours.link(nodes[a], nodes[b])
    assert lines_for_each(tours.root, [(node,) for node in nodes]) < 250
    assert lines_for_each(tours.splay, [(node,) for node in nodes]) < 450


@both_ways
def test_edges_that_were_searched_in_vain_rise(way):
    graph, size = OnlineConnectivity([1] * 40), 20
    for first in 0, size:  # two cliques
        for u in range(size):
            for v in range(u):
                graph.link(first + u, first + v)
    bridge = (0, size)[::way]

    def flicker():
        graph.link(*bridge)
        assert graph.cut(*bridge)

    for _ in range(2):  # each clique may rise once
        flicker()
    assert lines_run(flicker) < 1500


@both_ways
def test_only_the_smaller_side_is_searched(way):
    graph = OnlineConnectivity([1] * 21)
    for u in range(20):
        for v in range(u):
            graph.link(u, v)
    graph.link(*(0, 20)[::way])
    assert lines_run(lambda: graph.cut(0, 20)) < 1000


@both_ways
def test_a_plane_graph_relabels_the_smaller_side(way):
    edges = path(400, way)
    graph = PlanarConnectivity(list(range(400)), [0] * 400, *columns(edges, 2))
    assert lines_for_each(graph.remove, edges[:200] + edges[:199:-1]) < 60


def test_a_timeline_applies_an_edge_for_few_blocks():
    class Nothing:
        def checkpoint(self):
            return 0

        def rollback(self, mark):
            pass

    for first, end, blocks in (0, 256, 1), (1, 255, 14), (64, 192, 2), (5, 5, 0):
        timeline, applied = Timeline(), []
        timeline.during(first, end, "edge")
        timeline.answers(Nothing(), applied.append, int, moments=256)
        assert len(applied) == blocks


@both_ways
@pytest.mark.parametrize("lasting", [True, False])
def test_blocks_of_time_keep_the_work_far_from_quadratic(way, lasting):
    rng, n = random.Random(1), 500
    firsts = [0 if lasting else rng.randrange(n // 2) for _ in range(n - 1)]
    ends = [n - 1 if lasting else rng.randrange(n // 2, n) for _ in range(n - 1)]
    questions = [(0, rng.randrange(1, n)) for _ in range(n)]
    us, vs = columns(path(n, way), 2)
    assert lines_run(lambda: connected_at(n, us, vs, firsts, ends, questions)) < 400 * n


def test_the_complement_of_a_star_takes_linear_work():
    us, vs = [0] * 499, list(range(1, 500))
    assert lines_run(lambda: complement_components(500, us, vs)) < 25 * 500


def test_the_nodes_of_a_cut_edge_are_used_again():
    tours = EulerTours()
    a, b = tours.vertex(), tours.vertex()
    first = tours.link(a, b)
    tours.cut(first)
    assert tours.link(a, b) == first
