"""One model, a list of plain sets, against which the union-finds take random steps."""

import copy
import operator
import random
from collections import Counter, deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from templates.adding_dsu import AddingDSU
from templates.batch_unions import union_all
from templates.dsu import DSU
from templates.free_indices import FreeIndices
from templates.group_dsu import GroupDSU
from templates.isolating_dsu import IsolatingDSU
from templates.keyed_dsu import KeyedDSU
from templates.member_dsu import MemberDSU
from templates.moving_dsu import MovingDSU
from templates.numbering import Numbering
from templates.parallel_unions import ParallelUnions
from templates.parity_dsu import ParityDSU
from templates.potential_dsu import PotentialDSU
from templates.rollback_dsu import RollbackDSU
from templates.rollback_value_dsu import RollbackValueDSU
from templates.value_dsu import ValueDSU

KINDS = [DSU, RollbackDSU, AddingDSU, MovingDSU, ValueDSU, RollbackValueDSU]
KINDS += [ParityDSU, PotentialDSU, GroupDSU, IsolatingDSU, MemberDSU, ParallelUnions, KeyedDSU]
STEPS = ["union", "union_roots", "union_ranges", "relate", "checkpoint", "rollback", "undo"]
STEPS += ["set_value", "add", "add_one", "move", "isolate"]
QUESTIONS = ["find", "same", "size", "roots", "groups", "count", "members"]
QUESTIONS += ["difference", "value", "total"]


def make(kind, n, base):
    if kind in (AddingDSU, MovingDSU):
        return kind([3**i for i in range(n)], base=base)
    if kind in (ValueDSU, RollbackValueDSU):
        return kind([(3**i,) for i in range(n)], operator.add, base=base)
    if kind is KeyedDSU:
        return kind(range(base, base + n))
    if kind is GroupDSU:
        return kind(n, operator.add, operator.neg, 0, base=base)
    return kind(n, base=base)


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(6))
def test_every_step_agrees_with_the_model(kind, base, seed):
    rng, dsu, vertices = random.Random(seed), make(kind, 12, base), range(base, base + 12)
    minus = operator.xor if kind is ParityDSU else operator.sub
    hidden = {v: rng.randrange(1000) for v in vertices}  # the potentials
    own = {v: 3 ** (v - base) for v in vertices}
    sets = {frozenset([v]): (own[v],) for v in vertices}  # each with its merged value
    conflicts, marks = 0, []
    steps = [step for step in STEPS if hasattr(dsu, step)]
    history = []  # the sets before each union that merged

    def set_of(v):
        return next(members for members in sets if v in members)

    for _ in range(60):
        step, a, b = rng.choice(steps), rng.choice(vertices), rng.choice(vertices)
        first, second, x = set_of(a), set_of(b), rng.randrange(1, 99)
        claim = [minus(hidden[a], hidden[b])] if "relate" in steps else []
        if step == "union":
            assert dsu.union(a, b, *claim) == (first != second)
        elif step == "union_roots":
            before = {dsu.find(a), dsu.find(b)}
            roots = dsu.union_roots(a, b, *claim)
            assert roots == (None if first == second else (dsu.find(a), *before - {dsu.find(a)}))
        elif step == "relate":
            lie = first == second and x % 2
            assert dsu.relate(a, b, claim[0] + lie) == (not lie)
            conflicts += lie
        elif step == "union_ranges":
            length, count = x % (base + 13 - max(a, b)), len(sets)
            for i in range(length):
                left, right = set_of(a + i), set_of(b + i)
                if left != right:
                    sets[left | right] = sets.pop(left) + sets.pop(right)
            assert len(dsu.union_ranges(a, b, length)) == count - len(sets)
        elif step == "undo" and history:
            dsu.undo()
            sets = history.pop()
            marks = [saved for saved in marks if len(saved[3]) <= len(history)]
        elif step == "undo":
            with pytest.raises(IndexError, match="no union"):
                dsu.undo()
        elif step == "add" and kind is KeyedDSU:
            assert dsu.add(a) == a - base
        elif step == "checkpoint":
            marks.append((dsu.checkpoint(), dict(sets), conflicts, list(history)))
        elif step == "rollback" and marks:
            mark, sets, conflicts, history = marks.pop()
            dsu.rollback(mark)
        elif step == "set_value":
            dsu.set_value(a, (x,))
            sets[first] = (x,)
        elif step in ("add", "add_one"):
            getattr(dsu, step)(a, x)
            for v in first if step == "add" else [a]:
                own[v] += x
        elif step == "isolate":
            assert dsu.isolate(a) == (len(first) > 1)
            sets[first - {a}] = sets[frozenset([a])] = sets.pop(first)
        elif step == "move":
            assert dsu.move(a, b) == (first != second)
            if first != second:
                sets[first - {a}], sets[second | {a}] = sets.pop(first), sets.pop(second)
        if step in ("union", "union_roots", "relate") and first != second:
            history.append(dict(sets))
            sets[first | second] = sets.pop(first) + sets.pop(second)
        sets.pop(frozenset(), None)

        # Questions may shorten paths, so they often go to a copy.
        seen = dsu if x % 3 == 0 else copy.deepcopy(dsu)
        assert seen.count == len(sets) == len(seen.roots())
        assert getattr(seen, "conflicts", conflicts) == conflicts
        for v in vertices:
            members = set_of(v)
            if "relate" in steps:
                expected = minus(hidden[v], hidden[a]) if a in members else None
                assert seen.difference(v, a) == expected
            assert (seen.same(v, a), seen.size(v)) == (a in members, len(members))
            if hasattr(seen, "members"):
                assert sorted(seen.members(v)) == sorted(members)
            if hasattr(seen, "value"):
                assert seen.value(v) == (sets[members] if "set_value" in steps else own[v])
            if hasattr(seen, "total"):
                assert seen.total(v) == sum(own[u] for u in members)
        assert sorted(seen.groups()) == sorted(map(sorted, sets))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("order", [1, -1])
def test_the_larger_set_keeps_its_root(kind, order):
    dsu = make(kind, 9, 0)
    dsu.union(0, 1)
    root = dsu.find(0)
    for v in range(2, 9):
        dsu.union(*(0, v)[::order])
        assert dsu.find(v) == root


def test_find_hangs_the_whole_path_under_the_root():
    dsu = DSU(16)
    for width in (1, 2, 4, 8):
        for v in range(0, 16, 2 * width):
            dsu.union(v, v + width)
    assert dsu.find(15) == dsu.parent[15] == dsu.parent[14] == dsu.parent[12] == 0


@pytest.mark.parametrize("form", [int, float, complex, Fraction, Decimal, np.int64])
def test_equal_keys_are_one_key(form):
    others = [2.5, "2", None, float("inf")]
    dsu, number = KeyedDSU([2, True, (2, 1), *others]), Numbering()
    for key, expected in [(form(2), 0), (form(1), 1), ((form(2), 1), 2)]:
        assert key in dsu
        assert dsu.add(key) == expected
    assert dsu.count == 7
    assert number(form(2)) == number(2) == 0


@pytest.mark.parametrize("form", [int, float])
def test_input_cannot_foresee_the_hash_of_a_whole_number(form):
    numberings = [Numbering() for _ in range(4)]
    keyed = [KeyedDSU([form(7)]).number for _ in range(4)]
    for number in numberings:
        number(form(7))
    for runs in (numberings, keyed):
        assert len({hash(key) for number in runs for key in number.numbers}) > 1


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


@pytest.mark.parametrize("kind", KINDS)
def test_the_model_leaves_out_no_public_method(kind):
    assert {name for name in dir(kind) if not name.startswith("_")} <= {*STEPS, *QUESTIONS}


def depth(dsu, v):
    steps = 0
    while dsu.parent[v] >= 0:
        v, steps = dsu.parent[v], steps + 1
    return steps


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("kind", [DSU, ParityDSU, GroupDSU])
def test_a_walk_shortens_the_deepest_path(kind, order):
    dsu = make(kind, 32, 0)
    for width in (1, 2, 4, 8, 16):
        for v in range(0, 32, 2 * width):
            dsu.union(dsu.find(v), dsu.find(v + width))
    deepest = max(range(32), key=lambda v: depth(dsu, v))
    assert depth(dsu, deepest) == 5
    pair = (deepest, dsu.roots()[0])[::order]
    if kind is DSU:
        union_all(dsu, [pair])
    else:
        dsu.relate(*pair, 0)
    assert depth(dsu, deepest) <= 3


def test_a_search_for_a_free_index_halves_its_path():
    free = FreeIndices(64)
    for i in range(64):
        free.take(i)
    assert (free.next(0), free.previous(63)) == (None, None)
    assert (free.right[0], free.left[64]) == (2, 62)


@pytest.mark.parametrize("order", [1, -1])
def test_a_question_after_a_checkpoint_leaves_nothing_behind(order):
    dsu = make(GroupDSU, 4, 0)
    dsu.relate(0, 1, 5)
    dsu.relate(2, 3, 7)
    mark = dsu.checkpoint()
    dsu.relate(1, 3, 1)
    assert dsu.difference(*(0, 2)[::order]) == -order
    dsu.rollback(mark)
    assert (dsu.groups(), dsu.difference(0, 1)) == ([[0, 1], [2, 3]], 5)
