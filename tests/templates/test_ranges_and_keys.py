import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs
from test_union_finds import assert_holds

from templates.adding_dsu import AddingDSU
from templates.dsu import DSU
from templates.free_indices import FreeIndices
from templates.grid_edges import grid_edges
from templates.keyed_dsu import KeyedDSU
from templates.meeting_tree import MeetingTree
from templates.parallel_unions import ParallelUnions
from templates.range_unions import RangeUnions
from templates.runs import Runs


@given(graphs(most_vertices=20, most_edges=6), st.sampled_from([0, 1]))
def test_free_indices(graph, base):
    n, steps = graph
    indices, free = FreeIndices(n, base), list(range(base, base + n))
    for start, single, length in steps:
        assert indices.take(single + base) == (single + base in free)
        free = [i for i in free if i != single + base]
        covered = [i for i in free if start - 1 <= i < start + length]
        assert indices.take_range(start - 1, start + length) == covered
        free = [i for i in free if i not in covered]
        assert indices.count == len(free)
        for i in range(-2, n + 3):
            assert indices.next(i) == min((j for j in free if j >= i), default=None)
            assert indices.previous(i) == max((j for j in free if j <= i), default=None)
    with pytest.raises(IndexError):
        indices.take(base - 1)


@given(graphs(st.integers(0, 80), most_vertices=80, most_edges=6))
def test_unions_of_ranges(graph):
    n, steps = graph
    dsu, parallel, whole, pairs = DSU(n), ParallelUnions(n), [], []
    ranges = RangeUnions(n, dsu.union)
    for a, b, length in steps:
        before = dsu.count
        assert ranges.union(a, b + 1) == before - dsu.count
        whole += [(a, v) for v in range(a, b + 1)]
        length, before = min(length, n - max(a, b)), parallel.count
        assert len(parallel.union_ranges(a, b, length)) == before - parallel.count
        pairs += [(a + i, b + i) for i in range(length)]
    assert sorted(dsu.groups()) == components(n, whole)
    assert_holds(parallel, components(n, pairs))


@given(graphs(most_vertices=12))
def test_runs(graph):
    n, steps = graph
    runs, values = Runs(n, None), [None] * n
    for start, last, value in steps:
        old = runs.assign(start, last + 1, value)
        assert [x for a, b, x in old for _ in range(a, b)] == values[start : last + 1]
        values = [value if start <= i <= last else x for i, x in enumerate(values)]


@given(graphs())
def test_adding(graph):
    n, edges = graph
    dsu, values = AddingDSU(list(range(n))), list(range(n))
    for i, (u, v, x) in enumerate(edges):
        dsu.add(u, x)
        dsu.add_one(v, i)
        values = [
            y + x * (w in component(n, edges[:i], u)) + i * (w == v) for w, y in enumerate(values)
        ]
        dsu.union(u, v)
        assert list(map(dsu.value, range(n))) == values
        assert dsu.total(u) == sum(values[w] for w in component(n, edges[: i + 1], u))


@given(graphs())
def test_keys_of_any_kind(graph):
    n, edges = graph
    keys = [0, -1, -2, 10**18, "0", (0, 0), None, 2.5, b""]
    dsu = KeyedDSU()
    for u, v, _ in edges:
        roots = {dsu.find(keys[u]), dsu.find(keys[v])}
        assert set(dsu.union_roots(keys[u], keys[v]) or roots) == roots
    named = {v for edge in edges for v in edge[:2]}
    assert {v for v in range(n) if keys[v] in dsu} == named
    groups = [group for group in components(n, edges) if group[0] in named]
    assert sorted(sorted(map(keys.index, group)) for group in dsu.groups()) == groups
    assert dsu.count == len(groups)


@given(graphs(most_vertices=7))
def test_when_a_range_or_set_meets(graph):
    n, edges = graph
    tree = MeetingTree(n, *columns(edges, 3))

    def weight_for(vertices):
        fits = (
            w
            for w in range(-3, 6)
            if vertices <= component(n, [e for e in edges if e[2] <= w], min(vertices))
        )
        return next(fits, None) if len(vertices) > 1 else None

    for start in range(n):
        for end in range(start + 1, n + 1):
            found = (
                tree.joining_edge_of_range(start, end),
                tree.joining_edge_of([start, 0, 0, end - 1]),
            )
            expected = weight_for(set(range(start, end))), weight_for({start, 0, end - 1})
            assert tuple(None if e is None else edges[e][2] for e in found) == expected


@pytest.mark.parametrize(("height", "width"), [(0, 0), (1, 4), (4, 1), (3, 5)])
def test_grid_edges(height, width):
    cells = [(y, x) for y in range(height) for x in range(width)]
    near = [
        (u, v)
        for u, a in enumerate(cells)
        for v, b in enumerate(cells)
        if (b[0] - a[0], b[1] - a[1]) in ((0, 1), (1, 0))
    ]
    assert sorted(zip(*grid_edges(height, width))) == near
    assert sorted(zip(*grid_edges(height, width, lambda u, v: v % 3))) == [
        e for e in near if e[1] % 3
    ]


def test_taking_an_index_that_is_not_there_names_the_range():
    with pytest.raises(IndexError, match=r"index 4 is out of range 1\.\.3$"):
        FreeIndices(3, base=1).take(4)
