"""The NumPy templates with either base, with iterators and long decimals, and their word reader."""

import io
import random
import sys
from decimal import Decimal

import numpy as np
import pytest

from templates.numpy_forest import exact_sum, spanning_forest
from templates.numpy_labels import component_labels
from templates.numpy_manhattan import octant_edges
from templates.numpy_meeting import meeting_edges
from templates.numpy_parity import first_odd_edge
from templates.numpy_region_colors import distinct_colors
from templates.numpy_text import joined
from templates.numpy_timeline import connected_over_time
from templates.numpy_word_reader import NumpyWordReader
from templates.prim import prim
from templates.region_tree import RegionTree


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("at_least", [False, True])
def test_distinct_colors_agree_with_a_search(base, at_least):
    rng = random.Random(1)
    for n in range(1, 25):
        vertices = range(base, base + n)
        us, vs = rng.choices(vertices, k=n), rng.choices(vertices, k=n)
        weights, initial = rng.choices(range(6), k=n), rng.choices(range(6), k=n)
        steps = [(rng.random() < 0.5, rng.choice(vertices), rng.randrange(6)) for _ in range(30)]
        color, expected = dict(zip(vertices, initial)), []
        for is_paint, start, value in steps:
            if is_paint:
                color[start] = value
                continue
            reached = {start}
            for u, v, weight in list(zip(us, vs, weights)) * n:
                if (weight >= value if at_least else weight <= value) and reached & {u, v}:
                    reached |= {u, v}
            expected.append(len({color[v] for v in reached}))
        tree = RegionTree(n, us, vs, weights, base, at_least)
        assert distinct_colors(tree, initial, *zip(*steps)).tolist() == expected


def test_a_long_decimal_limit_is_not_rounded():
    tree = RegionTree(2, [0], [1], [10**30], at_least=True)
    limits = [Decimal(10**30), Decimal(10**30 + 1)]
    assert distinct_colors(tree, [1, 2], [False, False], [0, 0], limits).tolist() == [2, 1]


CALLS = {
    "forest": (lambda *columns: spanning_forest(3, *columns), [[0, 1], [1, 2], [5, 4]]),
    "sum": (exact_sum, [[1, 2]]),
    "labels": (lambda *columns: component_labels(3, *columns), [[0, 1], [1, 2]]),
    "manhattan": (octant_edges, [[0, 1], [1, 2]]),
    "meeting": (lambda *columns: meeting_edges(3, *columns), [[0], [1], [5], [1], [0]]),
    "parity": (lambda *columns: first_odd_edge(3, *columns), [[0, 1], [1, 2]]),
    "text": (lambda numbers: joined(numbers, " "), [[1, -2]]),
    "timeline": (lambda *columns: connected_over_time(2, *columns), [[0, 2], [0, 0], [1, 1]]),
    "colors": (
        lambda *columns: distinct_colors(RegionTree(2, [0], [1], [1]), *columns),
        [[1, 2], [1, 0], [0, 1], [2, 1]],
    ),
}


@pytest.mark.parametrize("name", CALLS)
def test_arrays_are_left_alone_and_iterators_are_refused(name):
    call, columns = CALLS[name]
    arrays = [np.array(column) for column in columns]
    assert repr(call(*arrays)) == repr(call(*arrays))
    assert [array.tolist() for array in arrays] == columns
    for lazy, column in enumerate(columns):
        with pytest.raises(TypeError):
            call(*arrays[:lazy], iter(column), *arrays[lazy + 1 :])


def read_words(monkeypatch, data):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    reader = NumpyWordReader(b"add", b"rem", b"ask")
    columns = reader.operations(reader.count("row count"), range(1, 9), range(5))
    reader.finish()
    return [column.tolist() for column in columns]


@pytest.mark.parametrize("code", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("rest", ["", "add", "-1"])
def test_words_become_their_indices(monkeypatch, capsys, code, rest):
    data = f"3\r\nask 1 0\nadd 8 4\nrem\t2 3\n{rest}".encode(code)
    assert read_words(monkeypatch, data) == [[2, 0, 1], [1, 8, 2], [0, 4, 3]]
    warning = f"warning: ignored tokens left over at the end, from '{rest}'\n"
    assert capsys.readouterr().err == (warning if rest else "")


def test_no_operations(monkeypatch):
    assert read_words(monkeypatch, b"0") == [[], [], []]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "the input is empty"),
        (b"add", "'add' is not an integer"),
        (b"1 add 1", "the input is cut short: 1 more token(s) expected"),
        (b"1 add 1 rem", "'rem' is not an integer"),
        (b"1 add 0 1", "vertex 0 is out of range 1..8"),
        (b"1 add 1 5", "vertex 5 is out of range 0..4"),
        (b"1 -1 1 1", "unknown operation -1"),
        (b"1 0 1 1", "unknown operation 0"),
        (b"1 addrem 1 1", "unknown operation 'addrem'"),
        (b"1 add0 1 1", "unknown operation 'add0'"),
    ],
)
def test_errors_name_what_the_input_holds(monkeypatch, capsys, data, cause):
    with pytest.raises(SystemExit) as stop:
        read_words(monkeypatch, data)
    assert (stop.value.code, capsys.readouterr().err) == (2, f"input error: {cause}\n")


@pytest.mark.parametrize("spread", [10, 100, 10**6])
@pytest.mark.parametrize("n", [17, 70, 300])
def test_octant_edges_hold_a_cheapest_tree_of_many_points(n, spread):
    rng = random.Random(n)
    xs, ys = rng.choices(range(-spread, spread), k=n), rng.choices(range(spread), k=n)
    us, vs, weights = octant_edges(xs, ys)
    expected = prim(n, lambda u, v: abs(xs[u] - xs[v]) + abs(ys[u] - ys[v]))[2]
    assert exact_sum(weights[spanning_forest(n, us, vs, weights)]) == sum(expected)


@pytest.mark.parametrize("far", [2**63 - 1, 1 - 2**63])
def test_far_points_do_not_overflow_in_silence(far):
    try:
        weights = octant_edges([0, far], [0, far])[2]
    except OverflowError:
        return
    assert set(weights.tolist()) == {2 * abs(far)}


def test_too_few_colors_are_refused():
    with pytest.raises(ValueError, match="1 colors were given for 2 vertices"):
        distinct_colors(RegionTree(2, [0], [1], [1]), [1], [False], [0], [1])
