"""Turns decimal and infinite weights into integers, so that sums and differences are exact.

>>> exact = ExactWeights([0.5, 0.25, float("inf")])
>>> exact.integers[:2], exact.restore(3), exact.restore(sum(exact.integers))
([2, 1], 0.75, inf)

Sums of the integers compare as sums of the weights do; one inf outweighs any number of -inf.
"""

from __future__ import annotations

from math import gcd, inf

from .weights import all_integers


class ExactWeights:
    def __init__(self, weights: list) -> None:
        self.integers, self.unit = weights, 0
        if all_integers(weights):
            return
        weights = [w.item() if hasattr(w, "item") else w for w in weights]  # NumPy's numbers
        self.kind = next((type(w) for w in weights if type(w) not in (int, bool)), int)
        ratios = [
            (w, 1) if isinstance(w, int) else (0, 1) if abs(w) == inf else w.as_integer_ratio()
            for w in weights
        ]
        self.unit = 1
        for denominator in {denominator for _, denominator in ratios}:
            self.unit *= denominator // gcd(self.unit, denominator)
        finite = [numerator * (self.unit // denominator) for numerator, denominator in ratios]
        self.bound = sum(map(abs, finite))  # of any finite sum
        low = 2 * self.bound + 1
        infinite = {inf: low * (len(weights) + 1), -inf: -low}
        self.integers = [infinite.get(w, number) for w, number in zip(weights, finite)]

    def restore(self, total: int) -> float:
        """Return the sum of some weights, given that of their integers."""
        if not self.unit or self.kind is int:
            return total
        if abs(total) > self.bound:
            return inf if total > 0 else -inf
        if self.kind.__module__ == "decimal":  # its own division would round to 28 digits
            from decimal import Context

            enough_digits = total.bit_length() + self.unit.bit_length()
            return Context(enough_digits).divide(total, self.unit)  # type: ignore[return-value]
        return total / self.unit if self.kind is float else self.kind(total) / self.unit
