"""The templates that carry another structure, or any group, through a changing graph."""

import random
from itertools import permutations
from operator import pos, xor

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graph_of, graphs

from templates import online_connectivity
from templates.deletions import Deletions
from templates.dsu import DSU
from templates.edge_keys import MissingEdgeError
from templates.expiring_forest import ExpiringForest
from templates.group_dsu import GroupDSU
from templates.timeline import Timeline

PERMUTATIONS = list(permutations(range(3)))


def compose(x, y):
    return tuple(x[i] for i in y)


def invert(x):
    return tuple(map(x.index, range(3)))


@given(graphs(st.integers(0, 7), most_vertices=12, most_edges=50))
def test_potentials_that_do_not_commute(graph):
    n, steps = graph
    dsu, marks = GroupDSU(n, compose, invert, PERMUTATIONS[0]), []
    label, value, conflicts = list(range(n)), [PERMUTATIONS[0]] * n, 0
    for i, (a, b, kind) in enumerate(steps):
        known = compose(invert(value[b]), value[a]) if label[a] == label[b] else None
        assert (dsu.difference(a, b), dsu.count, dsu.conflicts) == (
            known,
            len(set(label)),
            conflicts,
        )
        if kind < 6:
            d = PERMUTATIONS[kind]
            assert dsu.relate(a, b, d) == (known in (None, d))
            conflicts += known not in (None, d)
            if known is None:
                factor = compose(compose(value[b], d), invert(value[a]))
                value = [compose(factor, x) if y == label[a] else x for x, y in zip(value, label)]
                label = [label[b] if y == label[a] else y for y in label]
        elif kind == 6 and i > 15:
            marks.append((dsu.checkpoint(), label, value, conflicts))
        elif marks:
            mark, label, value, conflicts = marks.pop()
            dsu.rollback(mark)


@given(st.randoms(use_true_random=False))
def test_walks_that_shorten_a_deep_tree_keep_its_potentials(rng):
    value = [rng.choice(PERMUTATIONS) for _ in range(32)]
    dsu = GroupDSU(32, compose, invert, PERMUTATIONS[0])
    pairs = [(v + step, v) for step in (1, 2, 4, 8, 16) for v in range(0, 32, 2 * step)]
    for _ in range(12):
        a = rng.randrange(32)
        pairs.append(rng.choice([(a, a), (a, a & (a - 1)), (a, rng.randrange(32))]))
    for i, (a, b) in enumerate(pairs):
        d = compose(invert(value[b]), value[a])
        if i < 31 or rng.random() < 0.5:
            assert dsu.relate(a, b, d)
        else:
            assert dsu.difference(a, b) == d
    assert [compose(value[0], dsu.difference(v, 0)) for v in range(32)] == value


@given(graphs(st.integers(0, 3), most_vertices=6, most_edges=50))
def test_timeline_with_bipartiteness(graph):
    n, steps = graph
    timeline, sides, alive, expected = Timeline(), GroupDSU(n, xor, pos, 0), [], []
    for u, v, kind in steps:
        if kind == 0:
            timeline.ask(u)
            is_bipartite = nx.is_bipartite(graph_of(n, alive))
            expected.append((is_bipartite, len(components(n, alive)), len(component(n, alive, u))))
        elif kind == 1 and alive:
            timeline.remove(*alive.pop(u % len(alive))[::-1])
        else:
            timeline.add(u, v, 1)
            alive.append((u, v))
    found = timeline.answers(
        sides, sides.relate, lambda v: (not sides.conflicts, sides.count, sides.size(v))
    )
    assert (found, sides.count) == (expected, n)
    with pytest.raises(MissingEdgeError):
        timeline.remove(0, n)


@given(graphs(), st.randoms(use_true_random=False))
def test_deletions(graph, rng):
    n, edges = graph
    deletions, dsu = Deletions(n, *columns(edges, 2)), DSU(n)
    listed, gone, expected, back = [edge[:2] for edge in edges], set(), [], set()
    gone_throughout = set()
    for _ in range(rng.randint(0, 20)):
        kind, v = rng.randrange(4), rng.randrange(n)
        if kind == 0:
            deletions.remove_vertex(v)
            gone.add(v)
            if not expected:
                gone_throughout.add(v)
        elif kind == 1 and listed:
            deletions.remove(*listed.pop(v % len(listed))[::-1])
        else:
            deletions.ask(v)
            alive = [edge for edge in listed if not gone & set(edge)]
            expected.append((len(components(n, alive)) - len(gone), v not in gone))
    found = deletions.answers(
        dsu.union, lambda v: (dsu.count - deletions.gone, deletions.there[v]), back.add
    )
    assert found == expected
    assert back == gone - gone_throughout
    assert {v for v in range(n) if not deletions.there[v]} == gone


@pytest.mark.parametrize("seed", range(12))
def test_online_connectivity_and_expiring_sizes(seed, monkeypatch):
    monkeypatch.setattr(online_connectivity, "FREE_LOOKS", seed % 3)  # so that edges rise
    rng, n, horizon = random.Random(seed), 8 + 3 * seed, 500
    values, ends = list(range(n)), {}
    graph, forest = (
        online_connectivity.OnlineConnectivity(values, 1),
        ExpiringForest(values, horizon, 1),
    )
    for now in range(horizon):
        before = graph.count
        if now in ends:
            a, b = ends.pop(now)
            assert graph.cut(b + 1, a + 1) == forest.expire(now) == (graph.count > before)
        u = rng.randrange(n)
        v, until = (u + rng.randrange(4)) % n, now + rng.randint(1, 8 * n)
        if until not in ends and until < horizon:
            ends[until] = u, v
            assert graph.link(u + 1, v + 1) == forest.link(u + 1, v + 1, until)
        graph.add(v + 1, now)
        forest.add(v + 1, now)
        values[v] += now
        if now % 5 == 4:
            reached = component(n, ends.values(), u)
            truth = (
                len(components(n, ends.values())),
                len(reached),
                sum(values[w] for w in reached),
                0 in reached,
            )
            for ours in graph, forest:
                assert (
                    ours.count,
                    ours.size(u + 1),
                    ours.total(u + 1),
                    ours.same(1, u + 1),
                ) == truth
    assert len(graph.nodes) > 1


@pytest.mark.parametrize("item", [lambda i: (i, 0), lambda i: (i, "a"), lambda i: (i,)])
@pytest.mark.parametrize("moments", [0, 1, 2, 7, 8, 9, 33])
def test_timeline_over_a_number_of_moments(moments, item):
    class Stack(list):
        checkpoint = list.__len__

        def rollback(self, mark):
            del self[mark:]

    rng, timeline, stack = random.Random(moments), Timeline(), Stack()
    lives = [(rng.randint(-2, moments + 2), rng.randint(-2, moments + 2)) for _ in range(60)]
    for i, life in enumerate(lives):
        timeline.during(*life, *item(i))
    found = timeline.answers(
        stack, lambda *x: stack.append(x), lambda t: (t, sorted(stack)), moments
    )
    assert found == [
        (t, [item(i) for i, life in enumerate(lives) if t in range(*life)]) for t in range(moments)
    ]
    assert not stack
    timeline.ask()
    with pytest.raises(ValueError, match="either"):
        timeline.answers(stack, print, print, moments)
