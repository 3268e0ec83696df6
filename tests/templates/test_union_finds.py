import operator
import random
from collections import Counter, deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from atcoder.dsu import DSU as AtCoderDSU
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs

from templates.adding_dsu import AddingDSU
from templates.batch_unions import union_all
from templates.dsu import DSU
from templates.group_dsu import GroupDSU
from templates.isolating_dsu import IsolatingDSU
from templates.keyed_dsu import KeyedDSU
from templates.moving_dsu import MovingDSU
from templates.numbering import Numbering
from templates.parity_dsu import ParityDSU
from templates.potential_dsu import PotentialDSU
from templates.rollback_dsu import RollbackDSU
from templates.rollback_value_dsu import RollbackValueDSU
from templates.value_dsu import ValueDSU, add_counts
from templates.version_tree import VersionError, answer_versions


def assert_holds(dsu, groups):
    assert dsu.count == len(groups)
    assert sorted(dsu.groups()) == groups
    assert dsu.roots() == sorted(dsu.find(group[0]) for group in groups)
    assert all(dsu.find(group[0]) in group for group in groups)
    assert len({dsu.find(group[0]) for group in groups}) == len(groups)
    for group in groups:
        assert {dsu.size(v) for v in group} == {len(group)}
        assert all(dsu.same(group[0], other[-1]) == (other is group) for other in groups)


@given(graphs(most_vertices=14))
def test_dsu_agrees_with_outside_libraries(graph):
    n, edges = graph
    dsu, peer = DSU(n), AtCoderDSU(n)
    for u, v, _ in edges:
        assert dsu.same(u, v) is peer.same(u, v)
        assert dsu.union(u, v) is not peer.same(u, v)
        peer.merge(u, v)
    assert_holds(dsu, components(n, edges))


def test_values_move_from_the_smaller_set():
    moved = []
    dsu = ValueDSU(
        [[v] for v in range(1, 100)], lambda x, y: moved.extend(y) or x.extend(y), 1, True
    )
    for v in range(2, 100):
        dsu.union(v, v - 1)
    assert len(moved) == 98 and sorted(dsu.value(1)) == list(range(1, 100))


def test_undo_takes_back_a_merge_or_says_that_there_is_none():
    dsu = RollbackDSU(2)
    assert dsu.union(0, 1) and not dsu.union(0, 1)
    dsu.undo()
    assert dsu.count == 2
    with pytest.raises(IndexError, match="checkpoint"):
        dsu.undo()


def test_deep_trees_are_compressed_without_changing_the_sets():
    dsu = DSU(1024)
    for step in (2**k for k in range(10)):
        assert all(dsu.union(v, v + step) for v in range(0, 1024, 2 * step))
    assert dsu.same(1023, 511)
    assert dsu.parent[1023] == dsu.parent[511] == dsu.find(0)


@given(graphs(), st.sampled_from([0, 2, 3, 7]))
def test_potentials_match_explicit_values(graph, modulus):
    n, claims = graph
    reduce = (lambda x: x % modulus) if modulus else int
    dsu, label, value = PotentialDSU(n, modulus), list(range(n)), [0] * n
    for a, b, d in claims:
        known = reduce(value[a] - value[b]) if label[a] == label[b] else None
        assert dsu.difference(a, b) == known
        assert dsu.relate(a, b, d) == (known in (None, reduce(d)))
        if known is None:
            old, shift = label[a], d + value[b] - value[a]
            for v in range(n):
                if label[v] == old:
                    label[v], value[v] = label[b], value[v] + shift


@given(graphs(st.booleans(), most_vertices=5, most_edges=60))
def test_isolating_matches_sets_through_rebuilds(graph):
    n, operations = graph
    dsu, label = IsolatingDSU(n), list(range(n))
    for i, (u, v, leaves) in enumerate(operations):
        if leaves:
            assert dsu.isolate(u) == (label.count(label[u]) > 1)
            label[u] = n + i
        else:
            dsu.union(u, v)
            label = [label[u] if x == label[v] else x for x in label]
        assert_holds(dsu, sorted([v for v in range(n) if label[v] == x] for x in set(label)))


def test_isolating_memory_does_not_grow_with_the_operations():
    dsu = IsolatingDSU(3)
    for _ in range(1000):
        assert dsu.union(0, 1)
        assert dsu.isolate(0)
    assert len(dsu.parent) == 6


@given(graphs(st.integers(0, 1), most_vertices=6, most_edges=40), st.integers(0, 99))
def test_versions_match_copied_edge_lists(graph, seed):
    n, operations = graph
    rng, versions, rows, expected = random.Random(seed), {-1: []}, [], []
    for i, (u, v, asks) in enumerate(operations):
        base = rng.choice(list(versions)[-4:])
        rows.append((asks, base, u, v))
        if asks:
            expected.append(v in component(n, versions[base], u))
        else:
            versions[i] = [*versions[base], (u, v)]
    assert answer_versions(n, *columns(rows, 4)) == expected


@pytest.mark.parametrize("base", [-2, 0, 1, 2])
def test_a_version_must_come_from_an_earlier_union(base):
    with pytest.raises(VersionError, match=f"version {base} "):
        answer_versions(1, [1, 0], [-1, base], [0, 0], [0, 0])


@given(graphs(most_vertices=14))
def test_unions_in_a_batch_and_counts(graph):
    n, edges = graph
    pairs = [edge[:2] for edge in edges]
    merges = [int(v not in component(n, pairs[:i], u)) for i, (u, v) in enumerate(pairs)]
    counts = ValueDSU([{v % 3: 1} for v in range(n)], add_counts, larger_first=True)
    for dsu in DSU(n), counts:
        assert union_all(dsu, pairs) == merges
        assert_holds(dsu, components(n, edges))
    assert counts.value(0) == Counter(v % 3 for v in component(n, edges, 0))


@pytest.mark.parametrize(("kind", "merge"), [(list, list.extend), (set, set.update)])
def test_a_merge_in_place_needs_no_option(kind, merge):
    dsu = ValueDSU([kind([v]) for v in range(3)], merge)
    assert dsu.union(1, 2) and dsu.union(0, 1) and sorted(dsu.value(0)) == [0, 1, 2]
    agreed = ValueDSU([kind([0]), kind([1])], lambda x, y: x if x == y else None)
    assert agreed.union(0, 1) and agreed.value(0) is None


def test_keys_can_be_asked_about_without_making_them():
    dsu = KeyedDSU()
    dsu.union("a", 7)
    asked = [dsu.same(*pair, create=False) for pair in (("a", 7), ("a", "b"), ("b", "b"))]
    assert (asked, dsu.count, dsu.roots()) == ([True, False, True], 1, ["a"])


@pytest.mark.parametrize("form", [int, float, complex, Fraction, Decimal, np.int64])
def test_equal_keys_are_one_key(form):
    others = [2.5, "2", None, float("inf")]
    dsu, number = KeyedDSU([2, True, (2, 1), *others]), Numbering()
    for key, expected in [(form(2), 0), (form(1), 1), ((form(2), 1), 2)]:
        assert key in dsu
        assert dsu.add(key) == expected
    assert dsu.count == 7
    assert number(form(2)) == number(2) == 0


@pytest.mark.parametrize("name", ["extend", "update", "add_counts"])
def test_the_name_of_a_merge_means_nothing(name):
    def merge(left, right):
        return left + right

    merge.__name__ = name
    dsu = ValueDSU(list("abc"), merge)
    dsu.union(1, 2)
    dsu.union(0, 1)
    assert dsu.value(0) == "abc"


@pytest.mark.parametrize("kind", [list, deque, set, dict, Counter])
def test_standard_containers_pour_the_smaller_into_the_larger(kind):
    values = [kind({v: 1}) for v in range(3)]
    dsu = ValueDSU(values, kind.extend if kind in (list, deque) else kind.update)
    dsu.union(1, 2)
    dsu.union(0, 1)
    assert dsu.value(0) is values[1]
    assert sorted(values[1]) == [0, 1, 2]


@pytest.mark.parametrize(("first", "second"), [(-1, 2), (2, -1), (5, -4)])
def test_a_group_element_may_come_in_any_form(first, second):
    dsu = GroupDSU(2, lambda x, y: (x + y) % 3, lambda x: -x % 3, 0)
    assert [dsu.relate(0, 1, d) for d in (first, second, 1)] == [True, True, False]
    assert dsu.difference(0, 1) == 2


@pytest.mark.parametrize("order", [1, -1])
def test_a_question_after_a_checkpoint_leaves_nothing_behind(order):
    dsu = GroupDSU(4, operator.add, operator.neg, 0)
    dsu.relate(0, 1, 5)
    dsu.relate(2, 3, 7)
    mark = dsu.checkpoint()
    dsu.relate(1, 3, 1)
    assert dsu.difference(*(0, 2)[::order]) == -order
    dsu.rollback(mark)
    assert (dsu.groups(), dsu.difference(0, 1)) == ([[0, 1], [2, 3]], 5)


@pytest.mark.parametrize("kind", [ParityDSU, PotentialDSU])
def test_a_union_without_a_difference_makes_the_two_equal(kind):
    dsu = kind(3)
    dsu.union(0, 1)
    dsu.union_roots(2, 1)
    assert (dsu.difference(0, 1), dsu.difference(2, 1)) == (0, 0)


@pytest.mark.parametrize(
    "make",
    [
        AddingDSU,
        MovingDSU,
        lambda values: ValueDSU(values, max),
        lambda values: RollbackValueDSU(values, max),
    ],
)
def test_values_must_be_a_list_and_stay_the_callers(make):
    with pytest.raises(TypeError):
        make(iter([1, 2]))
    values = [1, 2]
    dsu = make(values)
    dsu.union(0, 1)
    assert (values, dsu.groups()) == ([1, 2], [[0, 1]])
