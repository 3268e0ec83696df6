"""Every template that takes weights takes decimals and infinities, and refuses nan."""

import random
import subprocess
from decimal import Decimal
from fractions import Fraction
from math import inf, nan

import pytest
from conftest import ROOT, interpreter
from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, graphs
from test_spanning_trees import cheapest_by_enumeration

from templates.arborescence import Arborescence
from templates.boruvka import boruvka
from templates.external_mst import external_forest
from templates.implicit_boruvka import implicit_boruvka
from templates.incremental_forest import IncrementalForest
from templates.kruskal import kruskal
from templates.leftist_heap import LeftistHeaps
from templates.potential_dsu import PotentialDSU
from templates.prim import prim
from templates.region_tree import RegionTree

ODD = [-inf, -2.5, -1e-300, 0, 0.1, 0.25, 3, 1e300, inf]


@given(graphs(st.sampled_from(ODD)))
def test_only_the_order_of_weights_matters_to_forests(graph):
    n, edges = graph
    us, vs, weights = columns(edges, 3)
    expected = kruskal(n, us, vs, [ODD.index(weight) for weight in weights])
    assert kruskal(n, us, vs, weights) == sorted(boruvka(n, us, vs, weights)) == expected
    on_disk = weights if -inf in weights else map(Decimal, weights)  # Decimal has no inf - inf
    chosen = external_forest(n, us, vs, on_disk, 2)[1]
    assert sorted(weights[i] for i in chosen) == sorted(weights[i] for i in expected)
    tree = RegionTree(n, us, vs, weights)
    for limit in ODD:
        assert set(tree.region(0, limit)) == component(n, [e for e in edges if e[2] <= limit], 0)


@pytest.mark.parametrize("kind", [float, Decimal, Fraction])
@given(graphs(st.sampled_from([-2.5, 0, 0.125, 3, 2**40]), 4, 10), st.sampled_from([inf, -inf, 1]))
def test_arborescence(kind, graph, extreme):
    n, edges = graph
    edges = [(u, v, extreme if w == 3 and kind is float else kind(w)) for u, v, w in edges]
    costs = Arborescence(n, *columns(edges, 3)).costs()
    assert costs == [cheapest_by_enumeration(n, edges, root) for root in range(n)]


@pytest.mark.parametrize(
    "build",
    [
        kruskal,
        boruvka,
        Arborescence,
        RegionTree,
        lambda *graph: external_forest(*graph, 1),
        lambda *graph: LeftistHeaps(graph[3]),
        lambda *_: prim(2, lambda u, v: nan),
        lambda *_: implicit_boruvka(2, lambda label: [(0, 1, nan)]),
        lambda *_: IncrementalForest(2).add(0, 1, nan),
        lambda *_: PotentialDSU(2).relate(0, 1, nan),
        lambda *_: RegionTree(2, [0], [1], [1]).size(0, nan),
    ],
)
def test_nan_is_an_error(build):
    with pytest.raises(ValueError, match="nan"):
        build(3, [0, 1], [1, 2], [1, nan])


def test_decimal_potentials_forgive_rounding():
    dsu = PotentialDSU(3)
    assert dsu.relate(0, 1, 0.1) and dsu.relate(1, 2, 0.2) and dsu.relate(0, 2, 0.3)
    assert not dsu.relate(0, 2, 0.3001)


@pytest.mark.parametrize(
    ("size", "modulus"), [(1, 0), (10**8, 0), (400, 360), (10**8, 7), (1, 0.7)]
)
def test_rounding_makes_no_contradiction_and_hides_none(size, modulus):
    rng, n = random.Random(size), 500
    values = [Fraction(rng.randint(-10 * size, 10 * size), 10) for _ in range(n)]
    dsu = PotentialDSU(n + 2, modulus)
    assert dsu.relate(n, n + 1, 1e18)  # another set's size does not count
    for _ in range(4 * n):
        a, b = rng.randrange(n), rng.randrange(n)
        d = values[a] - values[b]
        assert dsu.relate(a, b, int(d) if d.denominator == 1 else float(d))
        assert not dsu.relate(a, b, float(d) + (1e-4 if size > 400 else 1e-7))
        if modulus and d % Fraction(str(modulus)) == 0:
            assert dsu.difference(a, b) == 0


@pytest.mark.parametrize("kind", [Decimal, Fraction])
def test_exact_potentials_get_no_tolerance_unasked(kind):
    for tolerance, agrees in (None, False), (1e-9, True):
        dsu = PotentialDSU(2, 360, tolerance=tolerance)
        assert dsu.relate(0, 1, kind("-0.5")) and dsu.relate(1, 0, kind("360.5"))
        assert dsu.relate(0, 1, kind("-0.500000000001")) == agrees
        assert dsu.difference(0, 1) == kind("359.5")


def test_on_pypy():
    code = "from templates.argsort import *; print(argsort([1.5, float('inf'), -2, 0.25]))"
    assert (
        subprocess.check_output([interpreter("pypy"), "-Bc", code], cwd=ROOT) == b"[2, 3, 0, 1]\n"
    )
