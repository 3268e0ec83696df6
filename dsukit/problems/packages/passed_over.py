"""Turns the rules that a reader passes over into a few warnings, however many there are."""

from collections.abc import Iterable

from dsukit.problems.packages.package import not_applied

MOST_NAMED = 8


def warnings_of(rules: Iterable[str]) -> list[str]:
    """Return a warning for each of the first few rules, and one that counts the rest."""
    distinct = list(dict.fromkeys(rules))
    warnings = [not_applied(rule) for rule in distinct[:MOST_NAMED]]
    if len(distinct) > MOST_NAMED:
        warnings.append(not_applied(f"the rest ({len(distinct) - MOST_NAMED} more)"))
    return warnings
