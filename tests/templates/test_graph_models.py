"""Copies of an edge, both bases, defaults and errors, in the templates for graphs and trees."""

import random
from math import inf, nan

import networkx as nx
import pytest
from naive import columns, component, components

from templates.block_connectivity import connected_at
from templates.complement import complement_components
from templates.decremental_forest import DecrementalForest
from templates.deletions import Deletions
from templates.edge_keys import MissingEdgeError
from templates.edge_lifetimes import removal_times
from templates.expiring_forest import ExpiringForest
from templates.grid_edges import grid_edges
from templates.grid_faces import GridEdgeError, GridFaces
from templates.incremental_forest import IncrementalForest
from templates.kruskal_tree import KruskalTree
from templates.low_links import LowLinks
from templates.meeting_tree import MeetingTree
from templates.numpy_region_colors import distinct_colors
from templates.offline_decremental import components_after_failures
from templates.online_bridges import OnlineBridges
from templates.online_connectivity import OnlineConnectivity
from templates.region_colors import RegionColors
from templates.region_tree import RegionTree
from templates.rooted_forest import RootedForest
from templates.strong_components import StrongComponents
from templates.timeline import Timeline


class Case:
    """A seeded multigraph. `edges` count from 0, and `us` and `vs` from the base."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.n = n = 1 + seed // 2
        self.base = base = seed % 2
        self.options = {"base": 1} if base else {}  # so that the default is tested too
        self.edges = [(rng.randrange(n), rng.randrange(n), rng.randrange(5)) for _ in range(n + 3)]
        self.us, self.vs, self.weights = columns(
            [(u + base, v + base, w) for u, v, w in self.edges], 3
        )
        self.vertices = range(base, base + n)

    def reached(self, edges, v):
        return {w + self.base for w in component(self.n, edges, v - self.base)}


@pytest.fixture(params=range(24))
def case(request):
    return Case(request.param)


class Stack(list):
    checkpoint = list.__len__

    def rollback(self, mark):
        del self[mark:]

    def push(self, *item):
        self.append(item)


def last_copy(alive, u, v):
    return max((i for i, edge in alive.items() if {*edge[:2]} == {u, v}), default=None)


def test_a_removal_takes_the_newest_copy(case):
    rng, timeline, alive, expected = case.rng, Timeline(), {}, []
    operations, ends = [], [60] * 60
    for now in range(60):
        u, v = rng.randrange(3), rng.randrange(3)
        newest = last_copy(alive, u, v)
        assert timeline.has(u, v) == (newest is not None)
        kind = rng.choice("+?" if newest is None else "+-?")
        operations.append((kind, u, v))
        if kind == "+":
            alive[now] = u, v, now
            timeline.add(u, v, now)
        elif kind == "-":
            del alive[newest]
            ends[newest] = now
            timeline.remove(u, v)
        else:
            timeline.ask()
            expected.append(sorted(alive.values()))
    stack = Stack()
    assert timeline.answers(stack, stack.push, lambda: sorted(stack)) == expected
    assert removal_times(*columns(operations, 3), "+", "-") == ends


def test_deletions_by_index_by_ends_and_by_vertex(case):
    rng, graph = case.rng, Deletions(case.n, case.us, case.vs, **case.options)
    alive, there, expected = dict(enumerate(zip(case.us, case.vs))), set(case.vertices), []
    for _ in range(2 * case.n + 4):
        edge, kind = rng.randrange(len(case.us)), rng.randrange(6)
        u, v = case.us[edge], case.vs[edge]
        if kind == 0:
            graph.remove_edge(edge)
            alive.pop(edge, None)
        elif kind == 1:
            graph.remove_vertex(v)
            there.discard(v)
        elif kind < 4 and last_copy(alive, u, v) is None:
            with pytest.raises(MissingEdgeError):
                graph.remove(v, u)
        elif kind < 4:
            graph.remove(v, u)
            del alive[last_copy(alive, u, v)]
        graph.ask()
        edges = sorted(edge for edge in alive.values() if there.issuperset(edge))
        expected.append((edges, sorted(there), case.n - len(there)))
    stack = Stack()

    def state():
        return sorted(stack), [v for v, is_there in enumerate(graph.there) if is_there], graph.gone

    assert graph.answers(stack.push, state) == expected


def test_failures_and_blocks(case):
    n, edges, us, vs = case.n, case.edges, case.us, case.vs
    counts = components_after_failures(n, us, vs, vs[:3], us[:3], **case.options)
    assert counts == [len(components(n, edges[i:])) for i in (1, 2, 3)]
    questions = [case.rng.choices(case.vertices, k=2) for _ in range(5)]
    ends = [first + 2 for first in case.weights]
    assert connected_at(n, us, vs, case.weights, ends, questions, **case.options) == [
        b in case.reached([edge for edge in edges if edge[2] <= t < edge[2] + 2], a)
        for t, (a, b) in enumerate(questions)
    ]


def test_a_forest_that_loses_edges(case):
    parents = [-1] + [case.rng.randrange(v) for v in range(1, case.n)]
    given = [-1] + [parent + case.base for parent in parents[1:]]
    forest, edges = DecrementalForest(given, **case.options), dict(enumerate(parents[1:], 1))
    for v in case.rng.sample(case.vertices, case.n):
        assert {w for w in case.vertices if forest.same(v, w)} == case.reached(edges.items(), v)
        forest.cut(v)
        edges.pop(v - case.base, None)


@pytest.mark.parametrize("priorities", [2, 1000])
def test_a_minimum_forest_as_edges_arrive(case, priorities):
    forest, kept = IncrementalForest(case.n, **case.options), nx.empty_graph(case.vertices)
    for v in case.vertices:  # seeded, and with ties
        forest.priority[v] = case.rng.randrange(priorities)

    def heaviest(a, b):
        if a == b or not nx.has_path(kept, a, b):
            return None
        steps = nx.utils.pairwise(nx.shortest_path(kept, a, b))
        return max(kept.edges[step]["rank"] for step in steps)[1]

    edges = [(*case.rng.choices(case.vertices, k=2), case.rng.randrange(5)) for _ in range(30)]
    for i, (a, b, weight) in enumerate(edges):
        rival = heaviest(a, b)
        assert (forest.heaviest(a, b), forest.same(a, b)) == (rival, nx.has_path(kept, a, b))
        leaving = -1 if rival is None else rival
        if a == b or (rival is not None and edges[rival][2] <= weight):
            leaving = i
        else:
            if rival is not None:
                kept.remove_edge(*edges[rival][:2])
            kept.add_edge(a, b, rank=(weight, i), weight=weight)
        assert forest.add(a, b, weight) == leaving
        assert (forest.total, forest.count) == (kept.size("weight"), case.n - len(kept.edges))


def test_infinite_weights_come_and_go():
    forest, totals = IncrementalForest(2), []
    for weight in inf, 2.5, -inf:
        forest.add(0, 1, weight)
        totals.append(forest.total)
    assert totals == [inf, 2.5, -inf]


def test_meetings(case):
    tree = MeetingTree(case.n, case.us, case.vs, case.weights, **case.options)
    order = sorted(range(len(case.edges)), key=case.weights.__getitem__)
    for start in case.vertices:
        history = [
            (edge, case.reached([case.edges[e] for e in order[: i + 1]], start))
            for i, edge in enumerate(order)
        ]
        for end in range(start, case.vertices.stop + 1):
            wanted = range(start, end)
            joining = [edge for edge, reached in history if reached.issuperset(wanted)]
            expected = joining[0] if joining and len(wanted) > 1 else None
            assert tree.joining_edge_of_range(start, end) == expected
            assert tree.joining_edge_of([*wanted, *reversed(wanted)]) == expected


@pytest.mark.parametrize("sign", [1, -1])
def test_regions_and_their_colors(case, sign):
    rng = case.rng
    tree = RegionTree(case.n, case.us, case.vs, case.weights, at_least=sign < 0, **case.options)
    initial = rng.choices(range(2, 6), k=case.n)
    counter, color = RegionColors(tree, initial, range(2, 6)), dict(zip(case.vertices, initial))
    steps, expected = [], []
    for _ in range(12):
        v, painted = rng.choices(case.vertices, k=2)
        color[painted], limit = rng.randrange(2, 6), rng.randrange(5)
        counter.paint(painted, color[painted])
        reached = case.reached([e for e in case.edges if sign * e[2] <= sign * limit], v)
        steps += [(True, painted, color[painted]), (False, v, limit)]
        expected.append(len({color[w] for w in reached}))
        assert (set(tree.region(v, limit)), counter.distinct(v, limit)) == (reached, expected[-1])
    assert distinct_colors(tree, initial, *columns(steps, 3)).tolist() == expected


def test_vertices_count_from_zero_unless_told_otherwise():
    us, vs = [0, 1], [1, 2]
    assert LowLinks(3, us, vs).two_edge_components() == [[0], [1], [2]]
    assert StrongComponents(3, us, vs).labels() == [0, 1, 2]
    assert sorted(map(sorted, complement_components(3, us, vs))) == [[0, 2], [1]]
    assert KruskalTree(3, us, vs).weight == [None, None, None, 0, 1]
    assert OnlineBridges(1).connected.parent == [-1]
    assert OnlineConnectivity([5, 7]).total(0) == ExpiringForest([5, 7], 0).total(0) == 5


def test_slot_zero_has_no_label_if_vertices_count_from_one():
    assert StrongComponents(1, [], [], base=1).labels() == [-1, 0]
    assert LowLinks(1, [], [], base=1).two_edge_labels() == [-1, 0]


def test_graphs_with_no_vertex():
    assert complement_components(0, [], []) == LowLinks(0, [], []).two_edge_components() == []


@pytest.mark.parametrize("base", [0, 1])
def test_a_root_must_be_a_vertex(base):
    for root in base, base + 2:
        assert RootedForest(3, [], [], base, root).order[0] == root
    for root in base - 1, base + 3:
        with pytest.raises(IndexError, match=f"out of range {base}..{base + 2}$"):
            RootedForest(3, [], [], base, root)


def test_what_has_no_answer_is_refused():
    with pytest.raises(ValueError, match="nan"):
        IncrementalForest(2).add(0, 1, nan)
    with pytest.raises(ValueError, match="nan"):
        RegionTree(1, [], []).size(0, nan)
    with pytest.raises(MissingEdgeError, match="0 1"):
        OnlineConnectivity([1, 1]).cut(0, 1)
    for kind, add in (b"+", "+"), ("+", b"+"):
        with pytest.raises(TypeError, match="never equal"):
            removal_times([kind], [0], [1], add, add)


@pytest.mark.parametrize(("width", "height"), [(1, 1), (1, 4), (4, 1), (3, 5), (5, 4)])
def test_grid_edges(width, height):
    grid = nx.grid_2d_graph(height, width)
    edges = sorted((y * width + x, b * width + a) for (y, x), (b, a) in grid.edges)
    assert sorted(zip(*grid_edges(height, width))) == edges
    chosen = grid_edges(height, width, lambda u, v: (u + 2 * v) % 5 < 3)
    assert sorted(zip(*chosen)) == [(u, v) for u, v in edges if (u + 2 * v) % 5 < 3]


@pytest.mark.parametrize("last", [True, False])
@pytest.mark.parametrize(("width", "height"), [(1, 4), (4, 1), (3, 5), (6, 4)])
def test_grid_removals_chosen_by_the_last_answer(width, height, last):
    graph, grid = nx.grid_2d_graph(width, height), GridFaces(width, height)
    edges = random.Random(width).sample(list(graph.edges), len(graph.edges))
    rows = [(a[0] + 1, a[1] + 1, "N" if a[0] == b[0] else "E") for a, b in edges]
    first, second, expected = [], [], [last]
    for row, edge in zip(rows, edges):
        first.append(row if expected[-1] else rows[0])
        second.append(rows[0] if expected[-1] else row)
        graph.remove_edge(*edge)
        expected.append(nx.has_path(graph, *edge))
    answers = grid.remove_chosen(columns(first, 3), columns(second, 3), "N", last)
    assert list(answers) == expected[1:]

    refusals = dict.fromkeys(rows, "before")
    refusals.update({(x + 1, height, "N"): "leaves" for x in range(width)})
    refusals.update({(width, y + 1, "E"): "leaves" for y in range(height)})
    for (x, y, way), cause in refusals.items():
        with pytest.raises(GridEdgeError, match=cause) as refusal:
            grid.remove_chosen(([x], [y], [way]), (), "N", True)
        assert refusal.value.row == (x, y, way)
        with pytest.raises(GridEdgeError, match=cause):
            grid.remove(x - 1, y - 1, way == "N")
    for x, y in (0, -1), (-1, 0), (width + 1, 0), (0, height + 1):
        with pytest.raises(GridEdgeError, match="leaves"):
            grid.remove(x, y, True)


def test_the_failure_that_finds_no_edge_is_named():
    with pytest.raises(MissingEdgeError, match="edge 3 2:"):
        components_after_failures(4, [0, 2, 2], [1, 3, 3], [2, 0, 2, 3], [3, 1, 3, 2])
    with pytest.raises(MissingEdgeError, match="edge 0 0:"):
        components_after_failures(2, [], [], [0], [0])


@pytest.mark.parametrize("item", [(2**40, 1), (0.5, 1), (), (1, 2, 3)])
def test_a_timeline_passes_any_item_on(item):
    timeline, stack = Timeline(), Stack()
    timeline.during(0, 1, *item)
    assert timeline.answers(stack, stack.push, lambda t: stack[:], moments=2) == [[item], []]


def test_the_edge_of_the_last_moment_expires():
    forest = ExpiringForest([1, 1], horizon=3)
    forest.link(0, 1, until=3)
    assert [forest.expire(now) for now in range(4)] == [False, False, False, True]
    assert (forest.count, forest.size(0), forest.size(1)) == (2, 1, 1)
