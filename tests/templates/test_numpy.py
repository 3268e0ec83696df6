"""The NumPy templates against naive models. The scripts' own tests cover the larger ones."""

import io
import random
import sys
from math import inf, nan

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs
from test_spanning_trees import assert_cheapest_forest

from templates.numpy_forest import exact_sum, spanning_forest
from templates.numpy_labels import component_labels
from templates.numpy_meeting import meeting_edges
from templates.numpy_parallel import merging_pairs
from templates.numpy_reader import NumpyReader
from templates.numpy_text import joined

WIDE = st.integers(1 - 2**63, 2**63 - 1) | st.integers(-(10**9), 10**9)


def arrays(edges, base=0):
    us, vs, weights = columns(edges, 3)
    return np.array(us, int) + base, np.array(vs, int) + base, np.array(weights)


@given(graphs(most_vertices=30, most_edges=30), st.sampled_from([0, 1]))
def test_labels(graph, base):
    n, edges = graph
    count, label = component_labels(n, *arrays(edges, base)[:2], base)
    groups = sorted(np.flatnonzero(label[base:] == x).tolist() for x in range(count))
    assert groups == components(n, edges)


@given(graphs(WIDE | st.integers(0, 2), most_vertices=16, most_edges=40))
def test_forest_and_its_exact_weight(graph):
    n, edges = graph
    us, vs, weights = arrays(edges, 1)
    chosen = spanning_forest(n, us, vs, weights, base=1)
    rank = sorted(weights.tolist())
    assert_cheapest_forest(n, [(u, v, rank.index(w)) for u, v, w in edges], chosen.tolist())
    assert exact_sum(weights.astype(int)[chosen]) == sum(edges[i][2] for i in chosen)


def test_weights_that_are_no_machine_integers():
    for weights in [2**63 + 1, 2**63, -1], [10**30 + 1, 10**30, 0], [inf, 0.5, -inf]:
        assert spanning_forest(3, [0, 0, 1], [1, 1, 2], weights).tolist() == [1, 2]
    with pytest.raises(ValueError, match="nan"):
        spanning_forest(2, [0], [1], np.array([nan]))


@given(graphs(most_vertices=10, most_edges=14))
def test_meeting(graph):
    n, edges = graph
    pairs = [(a, b, 0) for a in range(n) for b in range(n)]
    order = sorted(range(len(edges)), key=lambda i: edges[i][2])
    for (a, b, _), found in zip(pairs, meeting_edges(n, *arrays(edges), *arrays(pairs)[:2])):
        joins = (
            e for k, e in enumerate(order, 1) if b in component(n, [edges[i] for i in order[:k]], a)
        )
        assert found == (-1 if a == b else next(joins, -1))


@given(st.lists(WIDE, min_size=1), st.sampled_from([" ", "\r\n", "\t \n"]))
def test_reading_and_writing(numbers, blank):
    text = joined(np.array(numbers), " ")
    assert text == " ".join(map(str, numbers))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.replace(" ", blank).encode())))
        reader = NumpyReader()
    assert isinstance(reader.tokens, memoryview)  # NumPy parsed it
    assert reader.arrays(len(numbers), int)[0].tolist() == numbers


@pytest.mark.parametrize("seed", range(20))
def test_merging_pairs_when_late_operations_still_merge(seed):
    """Many early joins keep the parity of a vertex, so only a later batch can connect all."""
    rng = random.Random(seed)
    n = rng.randint(20, 70)
    rows = []
    for shift_step in [4] * 60 + [2] * 60 + [1] * 5:
        length = rng.randint(0, n - 8)
        u = rng.randint(0, n - length)
        rows.append((u, rng.choice(range(u % shift_step, n - length + 1, shift_step)), length))
    merges = list(zip(*merging_pairs(n, *np.array(rows).T)))

    label = list(range(n))

    def join(a, b):
        old, new = label[a], label[b]
        label[:] = [new if each == old else each for each in label]
        return old != new

    for operation, (u, v, length) in enumerate(rows):
        for a, b, _ in (merge for merge in merges if merge[2] == operation):
            assert b - a == v - u and u <= a < u + length and join(a, b)
        assert label[u : u + length] == label[v : v + length]
