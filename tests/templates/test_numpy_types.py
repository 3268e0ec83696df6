"""Every public NumPy function, on every integer type and on lists, at the type's ends."""

import random

import numpy as np
import pytest
from naive import columns, component, components

from templates.kruskal import kruskal
from templates.numpy_boruvka import boruvka_rounds, hooks, latest_first, numbered
from templates.numpy_forest import exact_sum, spanning_forest
from templates.numpy_labels import component_labels
from templates.numpy_manhattan import octant_edges
from templates.numpy_meeting import meeting_edges
from templates.numpy_order import stable_order
from templates.numpy_parallel import merging_pairs
from templates.numpy_parity import first_odd_edge
from templates.numpy_planar import NumpyPlanarConnectivity
from templates.numpy_region_colors import distinct_colors
from templates.numpy_text import joined
from templates.numpy_timeline import connected_over_time
from templates.region_tree import RegionTree

TYPES = [f"{sign}int{bits}" for sign in ("", "u") for bits in (8, 16, 32, 64)]
pytestmark = [
    pytest.mark.parametrize("kind", [*TYPES, "list"]),
    pytest.mark.filterwarnings("error"),
]


def typed(kind, *lists):
    return [list(own) if kind == "list" else np.array(own, kind) for own in lists]


def ends(kind):
    low, high = (-(2**70), 2**70) if kind == "list" else (np.iinfo(kind).min, np.iinfo(kind).max)
    return [high, low, high - 1, 1, low + 1, 0, high, high // 2 + 1]


def plain(result):
    return [np.asarray(part).tolist() for part in result]


def test_values(kind):
    for values in ends(kind), ends(kind)[1:2], [2**63, -1] * (kind == "list"), []:
        [given] = typed(kind, values)
        assert exact_sum(given) == sum(values)
        assert joined(given, " ") == " ".join(map(str, values))
        assert stable_order(given).tolist() == sorted(range(len(values)), key=values.__getitem__)
    for function in exact_sum, lambda given: joined(given, " "):
        with pytest.raises(TypeError, match=r"0\.5 is not an integer"):
            function([1, 0.5] if kind == "list" else np.array([1, 0.5]))


def test_graphs_whose_vertices_fill_the_type(kind):
    rng, n = random.Random(1), 256 if kind == "uint8" else 128
    rows = [(rng.randrange(n), rng.randrange(n), rng.choice(ends(kind))) for _ in range(n)]
    us, vs, weights = columns([*rows, (n - 1, 0, 1), (0, n - 1, 0)], 3)
    lengths = [rng.randint(0, min(n - 1, n - max(pair))) for pair in zip(us, vs)]
    kinds = [2 * (i % 3 == 2) for i in range(len(us))]

    def results(us, vs, lengths, kinds):
        taken, up = hooks(n, us, vs)
        return [
            plain(component_labels(n, us, vs)),
            [plain(step) for step in boruvka_rounds(n, us, vs)],
            plain([*latest_first(us, vs), taken, up, *numbered(us, lengths)[:1]]),
            first_odd_edge(n, us, vs),
            plain(merging_pairs(n, us, vs, lengths)),
            connected_over_time(n, kinds, us, vs).tolist(),
            meeting_edges(n, us, vs, *typed(kind, weights), vs, lengths).tolist(),
        ]

    arguments = us, vs, lengths, kinds
    assert results(*typed(kind, *arguments)) == results(*typed("int64", *arguments))
    assert component_labels(n, *typed(kind, us, vs))[0] == len(components(n, zip(us, vs)))
    assert spanning_forest(n, *typed(kind, us, vs, weights)).tolist() == kruskal(n, us, vs, weights)


def test_points(kind):
    xs, ys = ends(kind), ends(kind)[::-1]
    if max(xs) > 2**60:
        with pytest.raises(ValueError, match=r"2\^60|64 bits"):
            octant_edges(*typed(kind, xs, ys))
        xs, ys = ([v // 2**12 for v in column] for column in (xs, ys))
    pairs = [(a, b, abs(xs[a] - xs[b]) + abs(ys[a] - ys[b])) for a in range(8) for b in range(a)]
    costs = [
        sum(weights[i] for i in kruskal(8, us, vs, weights))
        for us, vs, weights in (columns(pairs, 3), plain(octant_edges(*typed(kind, xs, ys))))
    ]
    assert costs[0] == costs[1]
    high, low = ends(kind)[:2]
    square = [low, high, high, low], [low, low, high, high], [0, 1, 2, 3, 0], [1, 2, 3, 0, 2]
    graph = NumpyPlanarConnectivity(*typed(kind, *square))
    assert [graph.remove(0, v) and graph.same(0, v) for v in (1, 2, 3)] == [True, True, False]


@pytest.mark.parametrize("at_least", [False, True])
def test_colors(kind, at_least):
    rng, colors = random.Random(2), ends(kind)
    edges = [(v, rng.randrange(v), w) for v, w in enumerate([*colors[:5], 2**64, 0.5], 1)]
    steps = [(rng.randrange(2), rng.randrange(8), rng.choice(colors)) for _ in range(80)]
    tree = RegionTree(8, *columns(edges, 3), at_least=at_least)
    found, expected = distinct_colors(tree, *typed(kind, colors, *columns(steps, 3))), []
    for paints, v, x in steps:
        if paints:
            colors[v] = x
        else:
            within = [edge for edge in edges if (edge[2] >= x if at_least else edge[2] <= x)]
            expected.append(len({colors[w] for w in component(8, within, v)}))
    assert found.tolist() == expected
