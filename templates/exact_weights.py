"""Turns decimal and infinite weights into integers, so that sums and differences are exact.

>>> exact = ExactWeights([0.5, 0.25, float("inf")])
>>> exact.integers[:2], exact.restore(3), exact.restore(sum(exact.integers))
([2, 1], 0.75, inf)

Every finite float, Decimal or Fraction is a ratio of two integers. Multiplied by their least
common denominator, all the weights become integers. An infinity becomes an integer too large for
any sum of finite weights to make up for. So sums of the integers compare as sums of the weights
do, and one inf outweighs any number of -inf.

It costs O(m) operations on integers, which may be long.

Attributes of ExactWeights:
    integers[i]: the integer that stands for weights[i].
"""

from __future__ import annotations

from math import gcd, inf

from .weights import all_integers


class ExactWeights:
    """Integers that stand for a list of weights, and the way back from their sums."""

    def __init__(self, weights: list) -> None:
        """Find an integer for each weight. Raise ValueError if one is nan. O(m)."""
        self.integers = weights
        self.unit = 0  # the integer that stands for a weight of 1, or 0 if nothing was converted
        if all_integers(weights):
            return
        # item() turns one of NumPy's numbers into one of Python's.
        weights = [weight.item() if hasattr(weight, "item") else weight for weight in weights]
        # restore() answers in the type of the first weight that is not an integer.
        other_types = (kind for kind in map(type, weights) if kind not in (int, bool))
        self.kind = next(other_types, int)

        ratios = _finite_ratios(weights)
        self.unit = 1
        for denominator in {denominator for _, denominator in ratios}:
            self.unit *= denominator // gcd(self.unit, denominator)
        finite = [numerator * (self.unit // denominator) for numerator, denominator in ratios]

        self.bound = sum(map(abs, finite))  # Every finite sum lies within -bound..bound.
        beyond_finite = 2 * self.bound + 1  # This takes any finite sum out of those bounds.
        infinite = {-inf: -beyond_finite, inf: beyond_finite * (len(weights) + 1)}
        self.integers = [infinite.get(weight, scaled) for weight, scaled in zip(weights, finite)]

    def restore(self, total: int) -> float:
        """Return the sum of some weights, in their type, given the sum of their integers. O(1)."""
        if self.unit == 0 or self.kind is int:
            return total
        if abs(total) > self.bound:
            return inf if total > 0 else -inf
        if self.kind is float:
            return total / self.unit
        if self.kind.__module__ == "decimal":  # Decimal's own division would round to 28 digits.
            from decimal import Context

            enough_digits = total.bit_length() + self.unit.bit_length()
            return Context(enough_digits).divide(total, self.unit)  # type: ignore[return-value]
        return self.kind(total) / self.unit


def _finite_ratios(weights: list) -> list[tuple[int, int]]:
    """Return each weight as (numerator, denominator). An infinite one counts as zero."""
    ratios = []
    for weight in weights:
        if isinstance(weight, int):  # Before Python 3.8, an int has no as_integer_ratio().
            ratios.append((weight, 1))
        elif abs(weight) == inf:
            ratios.append((0, 1))
        else:
            ratios.append(weight.as_integer_ratio())  # For nan, this raises ValueError.
    return ratios
