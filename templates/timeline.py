"""Offline: edges come and go, and any question is answered by a structure that can roll back.

>>> timeline, dsu = Timeline(), RollbackDSU(3)
>>> timeline.add(0, 1); timeline.ask(0); timeline.remove(1, 0); timeline.ask(1)
>>> timeline.answers(dsu, dsu.union, lambda v: (dsu.count, dsu.size(v)))
[(2, 2), (3, 1)]
>>> timeline = Timeline()
>>> timeline.during(1, 3, 0, 2)  # the edge 0 2 is there at the moments 1 and 2
>>> timeline.answers(dsu, dsu.union, lambda t: dsu.count, moments=4)
[3, 2, 2, 3]

Record the operations, then call answers(). Time is cut into nested blocks of 2^level moments, as
in a segment tree. An edge is applied for the longest block that it outlives, rolled back with that
block, and then waits for the next. O(m log q) calls of apply, in O(m + q) memory.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from operator import index

from .edge_keys import MissingEdgeError, edge_key

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class Timeline:
    def __init__(self) -> None:
        self.questions: list[tuple] = []
        self.items: list[tuple] = []
        self.firsts: list[int] = []  # an item is there for the questions first..end-1
        self.ends: list[int] = []
        self.copies: dict[int, list[int]] = {}  # the items of each edge that is there

    def __setstate__(self, state: dict) -> None:
        """Key the edges of a pickled timeline anew: each process has its own keys."""
        self.__dict__.update(state, copies={})
        for copies in filter(None, state["copies"].values()):
            u, v = self.items[copies[0]][:2]
            self.copies[edge_key(u, v)] = copies

    def add(self, u: int, v: int, *more: Any) -> None:
        """Add an edge. It will be passed on as apply(u, v, *more)."""
        self.copies.setdefault(edge_key(u, v), []).append(len(self.items))
        self.during(len(self.questions), 1 << 60, u, v, *more)

    def has(self, u: int, v: int) -> bool:
        return bool(self.copies.get(edge_key(u, v)))

    def remove(self, u: int, v: int) -> None:
        """Remove the newest copy of an edge."""
        if not self.has(u, v):
            raise MissingEdgeError(u, v)
        self.ends[self.copies[edge_key(u, v)].pop()] = len(self.questions)

    def during(self, first: int, end: int, *item: Any) -> None:
        """Have apply(*item) in force for the questions first..end-1, counted from 0."""
        self.items.append(item)
        self.firsts.append(first)
        self.ends.append(end)

    def ask(self, *question: Any) -> None:
        """Ask about the present moment. It will be passed on as answer(*question)."""
        self.questions.append(question)

    def answers(
        self, structure: Any, apply: Callable, answer: Callable, moments: int | None = None
    ) -> list:
        """Return the answers in order. The structure has checkpoint() and rollback(mark).

        With a number of moments in place of ask(), it calls answer(t) for each t from 0.
        """
        questions = self.questions
        if moments is not None and questions:
            raise ValueError("give either questions or a number of moments")
        q = len(questions) if moments is None else index(moments)
        items, pairs = self.items, _pairs(self.items)
        waiting: list[list[int]] = [[] for _ in range(q + 1)]  # keys: an item's end, and its index
        for i in range(len(items)):
            first, end = max(self.firsts[i], 0), min(self.ends[i], q)
            if first < end:
                waiting[first].append(int(end) << 32 | i)

        answers = []
        marks = [structure.checkpoint()] * (q.bit_length() + 2)  # the state above each level
        for t in range(q):
            top = (t & -t or 2 * q).bit_length() - 1  # the longest block that starts at t
            structure.rollback(marks[top])
            keys = waiting[t]
            keys.sort()
            for level in range(top, -1, -1):
                marks[level], end = structure.checkpoint(), t + (1 << level)
                if keys and keys[-1] >> 32 >= end:
                    cut = bisect_left(keys, end << 32)
                    lasting, keys[cut:] = keys[cut:], []
                    waiting[end] += lasting
                    for key in lasting:
                        i = key & 0xFFFFFFFF
                        if pairs:
                            apply(pairs[2 * i], pairs[2 * i + 1])
                        else:
                            apply(*items[i])
            keys.clear()  # those that end here
            answers.append(answer(*questions[t]) if questions else answer(t))
        structure.rollback(marks[-1])
        return answers


def _pairs(items: list[tuple]) -> array | None:
    """Return the items in one array if they are plain edges, which is a fifth quicker."""
    try:
        return array("i", [vertex for u, v in items for vertex in (u, v)])
    except (TypeError, ValueError, OverflowError):
        return None
