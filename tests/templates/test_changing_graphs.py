import random
import subprocess
import sys

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs

from templates.block_connectivity import block_connectivity
from templates.decremental_forest import DecrementalForest, NotAForestError
from templates.edge_keys import MissingEdgeError, edge_key, edge_keys
from templates.edge_lifetimes import removal_times
from templates.expiring_forest import ExpiringForest
from templates.offline_decremental import components_after_failures


@given(graphs(), st.randoms(use_true_random=False))
def test_components_after_failures(graph, rng):
    n, edges = graph
    failures = rng.sample(edges, rng.randint(0, len(edges)))
    left, expected = list(edges), []
    for edge in failures:
        left.remove(edge)
        expected.append(len(components(n, left)))
    assert components_after_failures(n, *columns(edges, 2), *columns(failures, 2)[::-1]) == expected


def test_an_edge_fails_only_as_often_as_it_is_there():
    with pytest.raises(MissingEdgeError, match="1 0"):
        components_after_failures(2, [0], [1], [0, 1], [1, 0])


def test_removals_take_the_newest_copy():
    assert removal_times(list("++?--+"), [0, 1, 0, 0, 1, 2], [1, 0, 1, 1, 0, 2], "+", "-")[:2] == [
        4,
        3,
    ]
    with pytest.raises(MissingEdgeError):
        removal_times(list("-+"), [0, 0], [1, 1], "+", "-")


def test_edge_keys_differ_between_edges_and_between_runs():
    pairs = [(u, v) for u in (0, 1, 2, 2**32 - 1) for v in (0, 1, 2, 2**32 - 1)]
    assert len(set(edge_keys(*columns(pairs, 2)))) == 10
    assert edge_keys(*columns(pairs, 2)) == [edge_key(v, u) for u, v in pairs]
    code = "from templates.edge_keys import *; print(edge_keys([0], [2]))"
    assert (
        len({subprocess.check_output([sys.executable, "-c", code], cwd=ROOT) for _ in range(2)})
        == 2
    )


@pytest.mark.parametrize("seed", range(40))
def test_block_connectivity(seed):
    rng = random.Random(seed)
    n, q = rng.randint(1, 25), rng.choice([0, 1, 2, 8, 27, 64, 150])
    edges = [
        (rng.randrange(n), rng.randrange(n), *sorted((rng.randint(0, q), rng.randint(0, q))))
        for _ in range(rng.randint(0, 3 * n))
    ]
    questions = [(rng.randrange(n), rng.randrange(n)) for _ in range(q)]
    expected = [
        b in component(n, [edge for edge in edges if edge[2] <= t < edge[3]], a)
        for t, (a, b) in enumerate(questions)
    ]
    assert block_connectivity(n, edges, questions) == expected


@pytest.mark.parametrize("seed", range(40))
def test_expiring_forest(seed):
    rng = random.Random(seed)
    n, horizon = rng.randint(1, 25), 200
    values = [rng.randint(-9, 99) for _ in range(n)]
    forest, alive = ExpiringForest(values, horizon), []
    # Seeded, and with ties, which random priorities would almost never have.
    forest.priority = [rng.randrange(2 if seed % 2 else 1000) for _ in range(n)]
    for now in range(horizon):
        forest.expire(now)
        alive = [edge for edge in alive if edge[2] != now]
        u, v = rng.randrange(n), rng.randrange(n)
        until = min(horizon, now + rng.randint(1, 3 * n))
        if until == horizon or all(edge[2] != until for edge in alive):
            forest.link(u, v, until)
            alive.append((u, v, until))
        forest.add(v, now)
        values[v] += now
        if rng.random() < 0.3:
            reached = component(n, alive, a := rng.randrange(n))
            assert forest.total(a) == sum(values[w] for w in reached)
            assert forest.same(a, u) == (u in reached)


@given(st.integers(1, 24), st.randoms(use_true_random=False))
def test_decremental_forest(n, rng):
    name, parents = rng.sample(range(n), n), [-1] * n
    for i in range(1, n):
        parents[name[i]] = name[rng.randint(max(0, i - 3), i - 1)] if rng.randint(0, 9) else -1
    forest = DecrementalForest(list(parents))
    for v in rng.choices(range(n), k=n):
        forest.cut(v)
        parents[v] = -1
        reached = component(
            n, [edge for edge in enumerate(parents) if edge[1] >= 0], a := rng.randrange(n)
        )
        assert {b for b in range(n) if forest.same(a, b)} == reached


def test_parents_that_form_a_cycle_are_refused():
    with pytest.raises(NotAForestError, match="vertex 2"):
        DecrementalForest([-1, 2, 3, 2])
