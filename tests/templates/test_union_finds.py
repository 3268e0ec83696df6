import operator
import random
from collections import Counter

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
from templates.member_dsu import MemberDSU
from templates.moving_dsu import MovingDSU
from templates.parallel_unions import ParallelUnions
from templates.parity_dsu import ParityDSU
from templates.potential_dsu import PotentialDSU
from templates.rollback_dsu import RollbackDSU
from templates.rollback_value_dsu import RollbackValueDSU
from templates.value_dsu import ValueDSU, add_counts
from templates.version_tree import VersionError, answer_versions

KINDS = [
    lambda n, **base: MovingDSU([0] * n, **base),
    lambda n, **base: RollbackValueDSU([0] * n, max, **base),
    ParallelUnions,
    lambda n, **base: AddingDSU([0] * n, **base),
    lambda n, **base: GroupDSU(n, operator.xor, operator.pos, 0, **base),
    DSU,
    IsolatingDSU,
    MemberDSU,
    ParityDSU,
    PotentialDSU,
    RollbackDSU,
    lambda n, **base: ValueDSU([0] * n, max, **base),
]


def assert_holds(dsu, groups):
    assert dsu.count == len(groups)
    assert sorted(dsu.groups()) == groups
    assert dsu.roots() == sorted(dsu.find(group[0]) for group in groups)
    assert all(dsu.find(group[0]) in group for group in groups)
    assert len({dsu.find(group[0]) for group in groups}) == len(groups)
    for group in groups:
        assert {dsu.size(v) for v in group} == {len(group)}
        assert all(dsu.same(group[0], other[-1]) == (other is group) for other in groups)


@pytest.mark.parametrize("make", KINDS)
@given(graphs(most_vertices=14))
def test_all_share_the_vocabulary_and_agree_with_networkx(make, graph):
    n, edges = graph
    dsu, peer = make(n), AtCoderDSU(n)
    for u, v, _ in edges:
        assert dsu.same(u, v) is peer.same(u, v)
        assert dsu.union(u, v) is not peer.same(u, v)
        peer.merge(u, v)
    assert_holds(dsu, components(n, edges))


@pytest.mark.parametrize("make", KINDS)
@given(graphs())
def test_base_1_and_union_roots(make, graph):
    n, edges = graph
    dsu = make(n, base=1)
    for u, v, _ in edges:
        roots = {dsu.find(u + 1), dsu.find(v + 1)}
        merged = dsu.union_roots(u + 1, v + 1)
        assert set(merged or ()) == (roots if len(roots) == 2 else set())
        assert not merged or merged[0] == dsu.find(u + 1) == dsu.find(v + 1)
    assert_holds(dsu, [[v + 1 for v in group] for group in components(n, edges)])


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


@given(graphs(st.integers(0, 3), most_edges=40))
def test_rollback_returns_to_each_checkpoint(graph):
    n, operations = graph
    dsu, edges, marks = RollbackDSU(n), [], []
    for u, v, kind in operations:
        if kind == 0:
            marks.append((dsu.checkpoint(), list(edges)))
        elif kind == 1 and marks:
            mark, edges = marks.pop()
            dsu.rollback(mark)
            assert_holds(dsu, components(n, edges))
        else:
            dsu.union(u, v)
            edges.append((u, v))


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


@given(graphs())
def test_members_and_values(graph):
    n, edges = graph
    members = MemberDSU(n)
    sums, words = (
        ValueDSU(list(range(n)), operator.add),
        ValueDSU([[v] for v in range(n)], operator.add),
    )
    for u, v, _ in edges:
        expected = words.value(u) + ([] if words.same(u, v) else words.value(v))
        for dsu in members, sums, words:
            dsu.union(u, v)
        assert words.value(v) == expected  # merge gets its arguments in the caller's order
    for v in range(n):
        assert sorted(members.members(v)) == sorted(component(n, edges, v))
        assert sums.value(v) == sum(component(n, edges, v))
    sums.set_value(0, -1)
    assert {v for v in range(n) if sums.value(v) == -1} == component(n, edges, 0)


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


@given(graphs(st.integers(0, 2), most_vertices=5, most_edges=60))
def test_sums_follow_vertices_that_move(graph):
    n, operations = graph
    dsu, label = MovingDSU([10**v for v in range(n)]), list(range(n))
    for i, (u, v, kind) in enumerate(operations):
        if kind == 2:
            assert dsu.isolate(u) == (label.count(label[u]) > 1)
            label[u] = n + i
        else:
            assert (dsu.move if kind else dsu.union)(u, v) == (label[u] != label[v])
            moves = [w == u if kind else x == label[u] for w, x in enumerate(label)]
            label = [label[v] if moves[w] else x for w, x in enumerate(label)]
        assert_holds(dsu, sorted([v for v in range(n) if label[v] == x] for x in set(label)))
        assert list(map(dsu.total, range(n))) == [
            sum(10**w for w in range(n) if label[w] == x) for x in label
        ]


@pytest.mark.parametrize("seed", range(40))
def test_parities_match_explicit_values_across_rollbacks(seed):
    rng, n = random.Random(seed), 3 + seed
    dsu, label, value, conflicts, marks = ParityDSU(n), list(range(n)), [0] * n, 0, []
    for step in range(200):
        a, b, d = rng.randrange(n), rng.randrange(n), rng.choice((0, 1, 1, 2**70))
        known = value[a] ^ value[b] if label[a] == label[b] else None
        assert (dsu.difference(a, b), dsu.conflicts) == (known, conflicts)
        if step > seed and rng.random() < 0.1:
            marks.append((dsu.checkpoint(), label, value, conflicts))
        elif marks and rng.random() < 0.1:
            mark, label, value, conflicts = marks.pop()
            dsu.rollback(mark)
        else:
            assert dsu.relate(a, b, d) == (known in (None, d))
            conflicts += known not in (None, d)
            if known is None:
                shift = value[a] ^ value[b] ^ d
                value = [x ^ shift * (y == label[a]) for x, y in zip(value, label)]
                label = [label[b] if y == label[a] else y for y in label]
        assert dsu.count == len(set(label))


@pytest.mark.parametrize("seed", range(40))
def test_additions_outlast_rollbacks(seed):
    rng, n = random.Random(seed), 2 + seed % 12
    value, edges, marks = [rng.randrange(9) for _ in range(n)], [], []
    dsu = AddingDSU(value)
    for step in range(80):
        kind, u, v = rng.randrange(7), rng.randrange(n), rng.randrange(n)
        if kind == 0:
            marks.append((dsu.checkpoint(), len(edges)))
        elif kind == 1 and marks:
            mark, count = marks.pop()
            dsu.rollback(mark)
            del edges[count:]
        elif kind in (2, 3):
            (dsu.add if kind == 2 else dsu.add_one)(u, v - 3)
            for w in component(n, edges, u) if kind == 2 else [u]:
                value[w] += v - 3
        else:
            dsu.union(u, v)
            edges.append((u, v))
        assert list(map(dsu.value, range(n))) == value
        if step > seed:  # the sums begin late
            assert dsu.total(v) == sum(value[w] for w in component(n, edges, v))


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
