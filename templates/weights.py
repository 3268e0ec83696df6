"""Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.

>>> all_integers([3, -1]), all_integers([3, float("inf")])
(True, False)

A sum is an int only if all its terms are, so one call of sum() tests every weight.

It costs O(m), at the speed of sum() for integers.
"""

from __future__ import annotations


def all_integers(weights: list) -> bool:
    """Return whether every weight is an int. Raise ValueError if one is nan. O(m)."""
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up.
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # Tuples, say, have no sum, but still have an order.
        pass
    if any(weight != weight for weight in weights):  # Only nan differs from itself.
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False
