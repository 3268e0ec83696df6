"""Every union-find takes random steps beside a plain model, and must agree with it after each."""

import copy
import itertools
import operator
import random
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pytest

from templates.adding_dsu import AddingDSU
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
from templates.value_dsu import ValueDSU

KINDS = [
    *(DSU, MemberDSU, KeyedDSU, ParallelUnions, IsolatingDSU, MovingDSU, ValueDSU),
    *(RollbackDSU, RollbackValueDSU, AddingDSU, ParityDSU, PotentialDSU, GroupDSU),
]
QUESTIONS = {"find", "same", "size", "roots", "groups", "count", "members"}
QUESTIONS |= {"difference", "value", "total"}
N = 12


def compose(p, q):
    return tuple(p[i] for i in q)


def invert(p):
    return tuple(sorted(range(len(p)), key=p.__getitem__))


def make(kind, n, base):
    """Give the vertices distinct values, and a merge and a group that do not commute."""
    if kind in (AddingDSU, MovingDSU):
        return kind([3**i for i in range(n)], base=base)
    if kind in (ValueDSU, RollbackValueDSU):
        return kind([(3**i,) for i in range(n)], operator.add, base=base)
    if kind is KeyedDSU:
        return kind(range(base, base + n))
    if kind is GroupDSU:
        return kind(n, compose, invert, (0, 1, 2, 3, 4), base=base)
    return kind(n, base=base)


class Potentials(NamedTuple):
    draw: Callable[[random.Random], Any]
    difference: Callable[[Any, Any], Any]


POTENTIALS = {
    ParityDSU: Potentials(lambda rng: rng.getrandbits(70), operator.xor),
    PotentialDSU: Potentials(lambda rng: rng.randrange(1000), operator.sub),
    GroupDSU: Potentials(
        lambda rng: tuple(rng.sample(range(5), 5)), lambda a, b: compose(invert(b), a)
    ),
}


@dataclass
class State:
    """The part of the model that a rollback restores."""

    sets: dict  # from the members of each set to the set's merged value
    conflicts: int = 0
    before_merges: list = field(default_factory=list)  # `sets` before each union that merged

    def copy(self):
        return State(dict(self.sets), self.conflicts, list(self.before_merges))


class Machine:
    """A union-find and its model. Each method step_NAME calls the union-find's method NAME."""

    def __init__(self, kind, base, rng):
        self.dsu, self.rng = make(kind, N, base), rng
        self.vertices = range(base, base + N)
        self.own_value = {v: 3 ** (v - base) for v in self.vertices}
        self.state = State({frozenset([v]): (value,) for v, value in self.own_value.items()})
        self.checkpoints = []  # each mark, with the state at that time
        self.potentials = POTENTIALS.get(kind)
        if self.potentials:
            self.potential = {v: self.potentials.draw(rng) for v in self.vertices}

    def set_of(self, v):
        return next(members for members in self.state.sets if v in members)

    def true_difference(self, a, b):
        return self.potentials.difference(self.potential[a], self.potential[b])

    def union_arguments(self, a, b):
        return (a, b, self.true_difference(a, b)) if self.potentials else (a, b)

    def merge(self, a, b):
        """Merge two sets in the model. Return whether they were two."""
        sets, first, second = self.state.sets, self.set_of(a), self.set_of(b)
        if first == second:
            return False
        self.state.before_merges.append(dict(sets))
        sets[first | second] = sets.pop(first) + sets.pop(second)
        return True

    def separate(self, v):
        """Make v a set of its own in the model. Return whether it had company."""
        members = self.set_of(v)
        value = self.state.sets.pop(members)
        for part in frozenset([v]), members - {v}:
            if part:
                self.state.sets[part] = value
        return len(members) > 1

    def step_union(self, a, b):
        assert self.dsu.union(*self.union_arguments(a, b)) is self.merge(a, b)

    def step_union_roots(self, a, b):
        old_roots = {self.dsu.find(a), self.dsu.find(b)}
        result = self.dsu.union_roots(*self.union_arguments(a, b))
        if self.merge(a, b):
            kept, absorbed = result
            assert {kept, absorbed} == old_roots and kept == self.dsu.find(a)
        else:
            assert result is None

    def step_union_ranges(self, a, b):
        length = self.rng.randint(0, self.vertices.stop - max(a, b))
        merges = sum(self.merge(a + i, b + i) for i in range(length))
        assert len(self.dsu.union_ranges(a, b, length)) == merges

    def step_relate(self, a, b):
        truth = claim = self.true_difference(a, b)
        if not self.merge(a, b):
            claim = self.rng.choice([truth, self.potentials.draw(self.rng)])
        if claim != truth:
            self.state.conflicts += 1
        assert self.dsu.relate(a, b, claim) is (claim == truth)

    def step_checkpoint(self, a, b):
        self.checkpoints.append((self.dsu.checkpoint(), self.state.copy()))

    def step_rollback(self, a, b):
        if self.checkpoints:
            mark, self.state = self.checkpoints.pop()
            self.dsu.rollback(mark)

    def step_undo(self, a, b):
        if not self.state.before_merges:
            with pytest.raises(IndexError, match="no union"):
                self.dsu.undo()
            return
        self.dsu.undo()
        self.state.sets = self.state.before_merges.pop()
        merges = len(self.state.before_merges)
        self.checkpoints = [
            (mark, state) for mark, state in self.checkpoints if len(state.before_merges) <= merges
        ]

    def step_set_value(self, a, b):
        value = (self.rng.random(),)
        self.dsu.set_value(a, value)
        self.state.sets[self.set_of(a)] = value

    def step_add(self, a, b):
        if isinstance(self.dsu, KeyedDSU):  # where it adds a key, not a number
            assert self.dsu.add(a) == self.vertices.index(a)
            return
        amount = self.rng.randint(-99, 99)
        self.dsu.add(a, amount)
        for v in self.set_of(a):
            self.own_value[v] += amount

    def step_add_one(self, a, b):
        amount = self.rng.randint(-99, 99)
        self.dsu.add_one(a, amount)
        self.own_value[a] += amount

    def step_isolate(self, a, b):
        assert self.dsu.isolate(a) is self.separate(a)

    def step_move(self, a, b):
        must_move = b not in self.set_of(a)
        assert self.dsu.move(a, b) is must_move
        if must_move:
            self.separate(a)
            self.merge(a, b)

    def compare(self, dsu):
        """Ask every question of every vertex."""
        assert dsu.count == len(self.state.sets)
        if hasattr(dsu, "conflicts"):
            assert dsu.conflicts == self.state.conflicts
        other = self.rng.choice(self.vertices)
        for v in self.rng.sample(self.vertices, N):
            members = self.set_of(v)
            if self.potentials:
                expected = self.true_difference(v, other) if other in members else None
                assert dsu.difference(v, other) == expected
            assert dsu.same(v, other) is (other in members)
            assert dsu.size(v) == len(members)
            assert dsu.find(v) == dsu.find(min(members))
            if hasattr(dsu, "members"):
                assert sorted(dsu.members(v)) == sorted(members)
            if hasattr(dsu, "set_value"):
                assert dsu.value(v) == self.state.sets[members]
            elif hasattr(dsu, "value"):
                assert dsu.value(v) == self.own_value[v]
            if hasattr(dsu, "total"):
                assert dsu.total(v) == sum(self.own_value[u] for u in members)
        assert dsu.roots() == sorted(dsu.find(min(members)) for members in self.state.sets)
        assert sorted(dsu.groups()) == sorted(map(sorted, self.state.sets))


STEPS = [name.removeprefix("step_") for name in dir(Machine) if name.startswith("step_")]


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("kind", KINDS)
def test_every_step_agrees_with_the_model(kind, base):
    for seed in range(10):
        rng = random.Random(seed)
        machine = Machine(kind, base, rng)
        steps = [step for step in STEPS if hasattr(kind, step)]
        for turn in range(50):
            step = rng.choice(steps)
            if step == "checkpoint" and turn < 3 * seed:
                continue  # some classes shorten their paths only until the first checkpoint
            getattr(machine, f"step_{step}")(*rng.choices(machine.vertices, k=2))
            # Questions may shorten paths and so hide a fault, so most of them go to a copy.
            machine.compare(machine.dsu if rng.random() < 0.2 else copy.deepcopy(machine.dsu))


@pytest.mark.parametrize("kind", KINDS)
def test_the_model_leaves_out_no_public_method(kind):
    assert {name for name in dir(kind) if not name.startswith("_")} <= {*STEPS, *QUESTIONS}


@pytest.mark.parametrize("method", ["relate", "difference"])
@pytest.mark.parametrize("kind", POTENTIALS)
def test_every_pair_of_the_deepest_tree(kind, method):
    """The walk from a may shorten the path of b, which random unions are too shallow to show."""
    n = 16
    rng = random.Random(1)
    draw, difference = POTENTIALS[kind]
    x = [draw(rng) for _ in range(n)]
    for a, b in itertools.product(range(n), repeat=2):
        dsu = make(kind, n, 0)
        for size in 1, 2, 4, 8:  # Only roots are named, so that no path is shortened yet.
            for start in range(0, n, 2 * size):
                u, v = dsu.find(start), dsu.find(start + size)
                dsu.relate(u, v, difference(x[u], x[v]))
        if method == "relate":
            assert dsu.relate(a, b, difference(x[a], x[b]))
        else:
            assert dsu.difference(a, b) == difference(x[a], x[b])
        assert all(dsu.difference(v, 0) == difference(x[v], x[0]) for v in range(n))
