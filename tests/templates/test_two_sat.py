"""TwoSat against trying every assignment."""

import random
from itertools import product

import pytest

from templates.two_sat import TwoSat


def holds(rule, values):
    kind, literals = rule
    truths = [values[x] if x >= 0 else not values[~x] for x in literals]
    if kind == "implies":
        return truths != [True, False]
    if kind == "at_most_one":
        return sum(truths) <= 1
    return any(truths)


@pytest.mark.parametrize("base", [0, 1])
def test_each_answer_agrees_with_trying_every_assignment(base):
    rng = random.Random(base)
    outcomes = set()
    for _ in range(150):
        n = rng.randint(1, 4)
        sat, variables, rules = TwoSat(n, base), list(range(base, base + n)), []
        for _ in range(8):
            if len(variables) < 6 and rng.random() < 0.2:
                variables.append(sat.new_variable())
                assert len(set(variables)) == len(variables)
            kind, count = rng.choice(
                [("either", 2), ("implies", 2), ("require", 1), ("at_most_one", rng.randrange(5))]
            )
            literals = [rng.choice([v, ~v]) for v in rng.choices(variables, k=count)]
            rules.append((kind, literals))
            if kind == "at_most_one":
                sat.at_most_one(iter(literals))
            else:
                getattr(sat, kind)(*literals)

            possible = any(
                all(holds(rule, dict(zip(variables, values))) for rule in rules)
                for values in product([False, True], repeat=len(variables))
            )
            found = sat.solve()
            assert (found is not None) == possible
            if possible:
                assert len(found) == max(variables) + 1
                assert all(holds(rule, found) for rule in rules)
            outcomes.add(possible)
    assert outcomes == {False, True}


def test_no_variables():
    assert TwoSat(0).solve() == []


@pytest.mark.parametrize("literal", [0, ~0, 4, ~4, 7, -99])
def test_a_variable_that_does_not_exist_is_an_error(literal):
    sat = TwoSat(3, base=1)
    sat.either(~3, 3)
    sat.either(1, literal)
    with pytest.raises(IndexError, match=r"out of range 1\.\.3"):
        sat.solve()


def test_at_most_one_is_linear_and_needs_no_recursion():
    n = 3000
    sat = TwoSat(n)
    sat.at_most_one(range(n))
    sat.require(n // 2)
    assert len(sat.firsts) <= 3 * n
    assert sat.solve() == [v == n // 2 for v in range(n)]
