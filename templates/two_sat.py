"""Gives each variable a truth value so that every clause "a or b" holds, if that is possible.

>>> sat = TwoSat(3)  # A literal is a variable v, or ~v for its negation.
>>> sat.either(0, 1); sat.implies(1, 2); sat.require(~0)
>>> sat.solve()
[False, True, True]
>>> sat.at_most_one([0, 1, 2])
>>> print(sat.solve())
None

The clause "a or b" is two edges in a graph of the literals: ~a implies b, and ~b implies a. If v
and ~v are in one strong component, each implies the other, and there is no solution. Otherwise,
of v and ~v, make true the one that is later in topological order. No true literal then implies a
false one.

Write the negation as ~v, never as -v, which Python takes for ~(v - 1). solve() costs O(n + m) for
m clauses.
"""

from __future__ import annotations

from array import array

from .strong_components import StrongComponents

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


class TwoSat:
    """A set of clauses, each of which says that at least one of two literals is true."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Make n variables, numbered from base, with no clauses. O(1)."""
        self.base = base
        self.end = base + n  # Every variable is below this, those of at_most_one() too.
        self.callers_end = self.end  # Every variable that the caller knows of is below this.
        # Clause i is "firsts[i] or seconds[i]".
        self.firsts: list[int] = []
        self.seconds: list[int] = []

    def either(self, a: int, b: int) -> None:
        """Demand that the literal a or the literal b is true, or both. O(1)."""
        self.firsts.append(a)
        self.seconds.append(b)

    def implies(self, a: int, b: int) -> None:
        """Demand that the literal b is true if the literal a is. O(1)."""
        self.either(~a, b)

    def require(self, a: int) -> None:
        """Demand that the literal a is true. O(1)."""
        self.either(a, a)

    def at_most_one(self, literals: Iterable[int]) -> None:
        """Demand that at most one of the literals is true. O(1) for each.

        A literal that is given twice counts twice, so it must be false.
        """
        any_so_far = None  # a literal that must be true if any of those seen so far is
        for literal in literals:
            if any_so_far is None:
                any_so_far = literal
                continue
            self.implies(any_so_far, ~literal)
            helper = self.end
            self.end += 1
            self.implies(any_so_far, helper)
            self.implies(literal, helper)
            any_so_far = helper

    def new_variable(self) -> int:
        """Add a variable and return it. It may skip numbers that at_most_one() has used. O(1)."""
        self.end += 1
        self.callers_end = self.end
        return self.end - 1

    def solve(self) -> list[bool] | None:
        """Return a truth value for each variable, or None if the clauses cannot all hold. O(n + m).

        Slot 0 is unused if base is 1. More clauses may follow, and then another call. Raise
        IndexError if a clause names a variable that does not exist.
        """
        self._check_range(self.firsts)
        self._check_range(self.seconds)
        implying = array("i", [~literal for literal in self.firsts + self.seconds])
        implied = array("i", self.seconds + self.firsts)
        # The literals themselves are the vertices: a list's index ~v is its place v from the end.
        component = StrongComponents(2 * self.end, implying, implied).labels()
        values = []
        for v in range(self.end):
            if_true, if_false = component[v], component[~v]
            if if_true == if_false:
                return None
            values.append(if_true > if_false)
        return values[: self.callers_end]

    def _check_range(self, literals: list[int]) -> None:
        """Raise IndexError if a literal belongs to no variable."""
        if not literals:
            return
        suspects = [min(literals), max(literals)]
        for v in range(self.base):
            suspects += [literal for literal in (v, ~v) if literal in literals]
        for literal in suspects:
            v = literal if literal >= 0 else ~literal
            if not self.base <= v < self.end:
                raise IndexError(f"variable {v} is out of range {self.base}..{self.end - 1}")
