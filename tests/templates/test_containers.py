import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from templates.external_sort import external_sort
from templates.fenwick import Fenwick
from templates.leftist_heap import LeftistHeaps
from templates.sorted_keys import SortedKeys


@given(st.lists(st.integers(), min_size=1, max_size=40), st.randoms(use_true_random=False))
def test_fenwick(values, rng):
    sums = Fenwick(values)
    for x in range(10):
        i = rng.randrange(len(values))
        sums.add(i, x)
        values[i] += x
        start, end = sorted(rng.randint(0, len(values)) for _ in range(2))
        assert sums.total(start, end) == sum(values[start:end])


@pytest.mark.parametrize("initial", [0, 254, 255, 700])
def test_sorted_keys_through_splits_and_emptied_buckets(initial):
    rng = random.Random(initial)
    pool = rng.sample(range(1500), 1500)
    keys, model = SortedKeys(pool[:initial], -1, 1500), {-1, 1500, *pool[:initial]}
    for key in pool[initial:] + rng.sample(pool, 1500) + pool[:50]:
        below = next(k for k in range(key - 1, -2, -1) if k in model)
        above = next(k for k in range(key + 1, 1501) if k in model)
        assert (keys.remove if key in model else keys.add)(key) == (below, above)
        model ^= {key}


@pytest.mark.parametrize("seed", range(20))
def test_leftist_heaps(seed):
    rng = random.Random(seed)
    keys = [rng.randint(-20, 20) for _ in range(40)]
    heaps, model = LeftistHeaps(keys), {item: {item} for item in range(40)}
    for _ in range(400):
        a, b = rng.choices(list(model), k=2)
        if a != b:
            items = model.pop(a) | model.pop(b)
            model[heaps.meld(a, b)] = items
        elif rng.random() < 0.5:
            heaps.add(a, x := rng.randint(-9, 9))
            keys = [key + x * (item in model[a]) for item, key in enumerate(keys)]
        elif (rest := heaps.pop(a)) >= 0:
            model[rest], model[a] = model[a] - {a}, {a}
        else:
            assert model[a] == {a}
        for top, items in model.items():
            assert heaps.key[top] == keys[top] == min(keys[item] for item in items)
            assert 2 ** heaps.rank[top] <= len(items) + 1


@given(st.lists(st.tuples(st.integers(0, 3), st.integers()), max_size=80), st.integers(1, 9))
def test_external_sort(records, memory):
    tape = external_sort(records, memory)
    assert list(tape) == list(tape) == sorted(records)
    assert tape.length == len(records)
