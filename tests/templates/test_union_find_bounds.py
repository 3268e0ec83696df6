"""Worst cases of the union-finds, checked by the shape of their trees and not by a clock."""

import importlib.util
from array import array

import pytest
from test_union_find_model import KINDS, make

from templates import edge_keys
from templates.batch_unions import union_all
from templates.dsu import DSU
from templates.free_indices import FreeIndices
from templates.group_dsu import GroupDSU
from templates.keyed_dsu import KeyedDSU
from templates.numbering import Numbering
from templates.parity_dsu import ParityDSU
from templates.rem_union import rem_union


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


@pytest.mark.parametrize("form", [int, float])
def test_input_cannot_foresee_the_hash_of_a_whole_number(form):
    numberings = [Numbering() for _ in range(4)]
    keyed = [KeyedDSU([form(7)]).number for _ in range(4)]
    for number in numberings:
        number(form(7))
    for runs in (numberings, keyed):
        assert len({hash(key) for number in runs for key in number.numbers}) > 1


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
        dsu.relate(*pair, dsu.identity if kind is GroupDSU else 0)
    assert depth(dsu, deepest) <= 3


def test_a_search_for_a_free_index_halves_its_path():
    free = FreeIndices(64)
    for i in range(64):
        free.take(i)
    assert (free.next(0), free.previous(63)) == (None, None)
    assert (free.right[0], free.left[64]) == (2, 62)


def test_rems_union_hangs_the_path_that_it_walks_higher_up():
    parent = array("I", [0, 1, 1, 2, 3, 4])
    assert rem_union(parent, 5, 0)
    assert list(parent) == [0] * 6


def test_input_cannot_foresee_the_key_of_an_edge():
    def key_in_a_new_run(u, v):
        spec = edge_keys.__spec__
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module.edge_key(u, v)

    assert len({key_in_a_new_run(0, 1) for _ in range(4)}) > 1
    assert len({key_in_a_new_run(1, 0) for _ in range(4)}) > 1


@pytest.mark.parametrize("order", [1, -1])
def test_the_larger_set_keeps_its_root_in_a_batch(order):
    dsu = DSU(9)
    dsu.union(0, 1)
    root = dsu.find(0)
    union_all(dsu, [(0, v)[::order] for v in range(2, 9)])
    assert dsu.roots() == [root]
