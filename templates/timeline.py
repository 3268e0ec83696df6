"""Answers questions while edges come and go, offline, with any structure that can roll back.

>>> timeline, dsu = Timeline(), RollbackDSU(3)
>>> timeline.add(0, 1); timeline.ask(0); timeline.remove(1, 0); timeline.ask(1)
>>> timeline.answers(dsu, dsu.union, lambda v: (dsu.count, dsu.size(v)))
[(2, 2), (3, 1)]
>>> timeline = Timeline()
>>> timeline.during(1, 3, 0, 2)  # the edge 0 2 is there at the moments 1 and 2
>>> timeline.answers(dsu, dsu.union, lambda t: dsu.count, moments=4)
[3, 2, 2, 3]

Record the operations, then call answers(). Each question is one moment. A rollback can undo only
the latest changes, but edges go in any order. So time is cut into nested blocks, as in a segment
tree: a block of level k has 2^k moments, and starts at a multiple of 2^k. An edge that is there
at the moments 3..8 fills the blocks 3, 4..7 and 8. It is applied as each of them opens, and
rolled back as it closes. Inner blocks close first, so what is undone is always the latest.

For m edges and q questions, it makes O(m log q) calls of apply. An edge is stored only at the
next block that it fills, so the memory is O(m + q).
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from operator import index

from .edge_keys import MissingEdgeError, edge_key

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_NOT_REMOVED = 1 << 60  # the end of an edge that is still there: later than any moment


class Timeline:
    """A record of questions and of items, each of which is in force for a span of questions.

    An item is the arguments of one call of apply. Usually it is the two ends of an edge.
    """

    def __init__(self) -> None:
        """Start with no edges and no questions. O(1)."""
        self.questions: list[tuple] = []
        # Item i is in force for the questions firsts[i]..ends[i]-1.
        self.items: list[tuple] = []
        self.firsts: list[int] = []
        self.ends: list[int] = []
        # For each edge_key(), the indices of the items that are there now, oldest first.
        self.copies: dict[int, list[int]] = {}

    def __setstate__(self, state: dict) -> None:
        """Unpickle, and make the edge keys anew, since they differ by process."""
        self.__dict__.update(state, copies={})
        for copies in state["copies"].values():
            if copies:
                u, v = self.items[copies[0]][:2]
                self.copies[edge_key(u, v)] = copies

    def add(self, u: int, v: int, *more: Any) -> None:
        """Add an edge. answers() will call apply(u, v, *more). O(1)."""
        self.copies.setdefault(edge_key(u, v), []).append(len(self.items))
        self.during(len(self.questions), _NOT_REMOVED, u, v, *more)

    def has(self, u: int, v: int) -> bool:
        """Return whether an edge between u and v was added by add() and is still there. O(1)."""
        return bool(self.copies.get(edge_key(u, v)))

    def remove(self, u: int, v: int) -> None:
        """Remove the newest copy of the edge between u and v, or raise MissingEdgeError. O(1)."""
        if not self.has(u, v):
            raise MissingEdgeError(u, v)
        newest = self.copies[edge_key(u, v)].pop()
        self.ends[newest] = len(self.questions)

    def during(self, first: int, end: int, *item: Any) -> None:
        """Have apply(*item) in force for the questions first..end-1, counted from 0. O(1)."""
        self.items.append(item)
        self.firsts.append(first)
        self.ends.append(end)

    def ask(self, *question: Any) -> None:
        """Ask about the present moment. answers() will call answer(*question). O(1)."""
        self.questions.append(question)

    def answers(
        self, structure: Any, apply: Callable, answer: Callable, moments: int | None = None
    ) -> list:
        """Return what answer() returns for each question, in the order of asking.

        The structure has checkpoint() and rollback(mark), which undo what apply() does. It is left
        as it was found. Given a number of moments in place of ask(), this calls answer(t) for each
        t in 0..moments-1. O(m log q) calls of apply.
        """
        questions, items = self.questions, self.items
        if moments is not None and questions:
            raise ValueError("give either questions or a number of moments")
        q = len(questions) if moments is None else index(moments)
        endpoints = _flat_endpoints(items)  # a quicker way to the same items, if they are edges

        # A key is an item's end in the high bits and its index in the low bits, so keys sort by
        # end. waiting[t] has the keys of the items whose next block starts at the moment t.
        index_bits = 32
        index_mask = (1 << index_bits) - 1
        waiting: list[list[int]] = [[] for _ in range(q + 1)]
        for i in range(len(items)):
            first = max(self.firsts[i], 0)
            end = min(self.ends[i], q)
            if first < end:  # int() below, as a NumPy integer would overflow in the shift
                waiting[first].append((int(end) << index_bits) | i)

        # marks[level] is the state of the structure just before the open block of that level.
        root_level = q.bit_length()  # one block of this level holds every moment
        initial_mark = structure.checkpoint()
        marks = [initial_mark] * (root_level + 1)
        answers = []
        for t in range(q):
            # The longest block that starts at t is as long as the lowest set bit of t. The blocks
            # of that level and below have just closed, and new ones open, longest first.
            top_level = (t & -t).bit_length() - 1 if t else root_level
            structure.rollback(marks[top_level])
            keys = waiting[t]
            keys.sort()
            for level in range(top_level, -1, -1):
                marks[level] = structure.checkpoint()
                block_end = t + (1 << level)
                if keys and (keys[-1] >> index_bits) >= block_end:
                    # Apply the items that last the whole block. They then wait at its end.
                    cut = bisect_left(keys, block_end << index_bits)
                    lasting = keys[cut:]
                    del keys[cut:]
                    waiting[block_end] += lasting
                    for key in lasting:
                        i = key & index_mask
                        if endpoints:
                            apply(endpoints[2 * i], endpoints[2 * i + 1])
                        else:
                            apply(*items[i])
            keys.clear()  # An item waits once more at its own end, and is dropped here.
            if questions:
                answers.append(answer(*questions[t]))
            else:
                answers.append(answer(t))
        structure.rollback(initial_mark)
        return answers


def _flat_endpoints(items: list[tuple]) -> array | None:
    """Return u0, v0, u1, v1... in one array, or None unless every item is two 32-bit integers.

    Reading the edges from it is a fifth quicker than reading the tuples.
    """
    try:
        return array("i", [vertex for u, v in items for vertex in (u, v)])
    except (TypeError, ValueError, OverflowError):
        return None
