"""Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.

>>> all_integers([3, -1]), all_integers([3, float("inf")])
(True, False)

O(m), at the speed of sum().
"""

from __future__ import annotations


def all_integers(weights: list) -> bool:
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # tuples, say, which still have an order
        pass
    if any(weight != weight for weight in weights):
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False
