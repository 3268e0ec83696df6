"""What spanning trees and containers promise besides their answers: arguments, copies, bounds."""

import pickle
import random
from decimal import Decimal
from types import SimpleNamespace

import pytest

from templates import argsort, manhattan
from templates.arborescence import Arborescence
from templates.boruvka import boruvka
from templates.external_mst import external_forest
from templates.external_sort import external_sort
from templates.kruskal import kruskal
from templates.leftist_heap import LeftistHeaps
from templates.manhattan import manhattan_edges
from templates.sorted_keys import SortedKeys


@pytest.mark.parametrize("lazy", range(3))
@pytest.mark.parametrize(
    "solve",
    [
        kruskal,
        boruvka,
        lambda *graph: Arborescence(*graph).costs(),
        lambda *graph: external_forest(*graph, 2)[0],
        lambda n, us, vs, weights: manhattan_edges(vs, weights),
    ],
)
def test_an_iterator_works_or_is_a_type_error(solve, lazy):
    columns = [[0, 1, 0], [1, 2, 2], [4, 9, 2]]
    expected = solve(3, *columns)
    assert columns == [[0, 1, 0], [1, 2, 2], [4, 9, 2]]
    columns[lazy] = iter(columns[lazy])
    try:
        found = solve(3, *columns)
    except TypeError:
        return
    assert found == expected


def test_columns_of_different_lengths_are_refused():
    with pytest.raises(ValueError, match="differ in length"):
        boruvka(3, [0, 1], [1], [5, 5])
    with pytest.raises(ValueError, match="differ in length"):
        manhattan_edges([0, 1], [1])


def test_an_arborescence_keeps_long_decimals_when_asked_again_or_pickled():
    weights = [Decimal("1" + "0" * 30 + ".1"), Decimal("0.25")]
    total = Decimal("1" + "0" * 30 + ".35")
    tree = Arborescence(3, [0, 1], [1, 2], weights)
    for asked in tree, tree, pickle.loads(pickle.dumps(tree)):
        assert (asked.cost(0), asked.costs()) == (total, [total, None, None])
        assert asked.entering_edges(0) == [-1, 0, 1]


@pytest.mark.parametrize("keys", [range(500), range(500, 0, -1)])
def test_the_right_path_of_a_heap_stays_logarithmic(keys):
    heaps, heap = LeftistHeaps(list(keys)), -1
    for item in range(len(keys)):
        heap = heaps.meld(heap, item)
        length, node = 0, heap
        while node >= 0:
            length, node = length + 1, heaps.right[node]
        assert 2**length <= item + 2


def test_sorted_keys_across_buckets_that_split_and_empty():
    rng = random.Random(1)
    present = [-1, *range(0, 1800, 3), 1800]
    keys = SortedKeys(iter(present[1:-1]), -1, 1800)
    for key in rng.sample([key for key in range(1800) if key % 3], 1200):
        present = sorted([*present, key])
        place = present.index(key)
        assert keys.add(key) == (present[place - 1], present[place + 1])
        assert max(map(len, keys.buckets)) <= 512
    for key in rng.sample(range(1800), 1800):
        place = present.index(key)
        del present[place]
        assert keys.remove(key) == (present[place - 1], present[place])


@pytest.mark.parametrize("scale", [1, 10**30, 0.25])
def test_argsort_is_stable_on_the_path_for_pypy(monkeypatch, scale):
    pypy = SimpleNamespace(implementation=SimpleNamespace(name="pypy"))
    monkeypatch.setattr(argsort, "sys", pypy)
    assert argsort.argsort([x * scale for x in (3, -1, 0, 3, -1, 2)]) == [1, 4, 2, 5, 0, 3]
    assert argsort.argsort([]) == []


@pytest.mark.parametrize("block", [2, 3, 8])
def test_manhattan_edges_do_not_depend_on_the_size_of_blocks(monkeypatch, block):
    rng = random.Random(block)
    xs, ys = rng.choices(range(60), k=400), rng.choices(range(200), k=400)
    expected = manhattan_edges(xs, ys)
    monkeypatch.setattr(manhattan, "BLOCK", block)
    assert manhattan_edges(xs, ys) == expected


class Counted(int):
    """An integer that counts its living copies, those read back from a tape included."""

    alive = peak = 0

    def __new__(cls, value):
        Counted.alive += 1
        Counted.peak = max(Counted.peak, Counted.alive)
        return super().__new__(cls, value)

    def __del__(self):
        Counted.alive -= 1


@pytest.mark.parametrize("memory", [4, 16, 128])
def test_a_sort_holds_few_records_in_memory(memory):
    values = random.Random(memory).choices(range(500), k=700)
    Counted.alive = Counted.peak = 0
    tape = external_sort(((Counted(value),) for value in values), memory)
    assert memory <= Counted.peak <= 3 * memory
    assert [int(value) for (value,) in tape] == sorted(values)
    assert tape.length == len(values)
