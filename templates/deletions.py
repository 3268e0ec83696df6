"""Answers questions about a graph that only loses edges or vertices, offline, with any union-find.

>>> graph, dsu = Deletions(3, [0, 1], [1, 2]), DSU(3)
>>> graph.ask(); graph.remove_vertex(1); graph.ask(); graph.remove_vertex(0); graph.ask()
>>> graph.answers(dsu.union, lambda: dsu.count - graph.gone)
[1, 2, 1]

Record the removals and questions, then call answers(). A union-find cannot split a set, so
answers() runs time backwards: it starts from what is left at the end, and each deletion becomes
a union. The union-find holds a removed vertex as a set of its own, so the example subtracts
those.

It costs O(n + m + q) for q questions, and at most one call of union for each edge.

Attributes of Deletions:
    there[v]: whether vertex v is in the graph. During answers(), it describes the moment of the
        question that is being answered.
    gone: the number of removed vertices, at the same moment.
"""

from __future__ import annotations

from .edge_keys import MissingEdgeError, edge_key, edge_keys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

FOREVER = 1 << 60  # the life of an edge or vertex that has not been removed


class Deletions:
    """A record of removals and questions, which answers() plays backwards."""

    def __init__(self, n: int, us: list[int], vs: list[int], base: int = 0) -> None:
        """Start from n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m)."""
        self.us = us
        self.vs = vs
        # The arguments of all the questions, one after another, and how many each question has.
        # A tuple for each question would keep the garbage collector busy.
        self.arguments: list = []
        self.argument_counts: list[int] = []
        self.there = [False] * base + [True] * n
        self.gone = 0
        # The life of an edge or vertex is the number of questions asked before its removal.
        self.edge_life = [FOREVER] * len(us)
        self.vertex_life = [FOREVER] * (base + n)
        # The indices of the edges that have each edge_key(). The first remove() fills it in.
        self.copies: dict[int, list[int]] = {}

    def __setstate__(self, state: dict) -> None:
        """Unpickle without the edge keys, which differ by process. remove() makes new ones."""
        self.__dict__.update(state, copies={})

    def remove_edge(self, edge: int) -> None:
        """Remove an edge by its index, if it is still there. O(1)."""
        if self.edge_life[edge] == FOREVER:
            self.edge_life[edge] = len(self.argument_counts)

    def remove(self, u: int, v: int) -> None:
        """Remove an edge between u and v: of the copies that are left, the one given last.

        Raise MissingEdgeError if none is left. O(m) for the first call, then O(1) amortized.
        """
        if not self.copies:
            for edge, key in enumerate(edge_keys(self.us, self.vs)):
                self.copies.setdefault(key, []).append(edge)
        copies = self.copies.get(edge_key(u, v))
        while copies and self.edge_life[copies[-1]] < FOREVER:  # remove_edge() took this one
            copies.pop()
        if not copies:
            raise MissingEdgeError(u, v)
        self.remove_edge(copies.pop())

    def remove_vertex(self, v: int) -> None:
        """Remove a vertex and its edges, if it is still there. O(1)."""
        if self.there[v]:
            self.there[v] = False
            self.vertex_life[v] = len(self.argument_counts)
            self.gone += 1

    def ask(self, *question: Any) -> None:
        """Ask about the present moment. answers() will call answer(*question). O(1)."""
        self.arguments += question
        self.argument_counts.append(len(question))

    def answers(self, union: Callable, answer: Callable, revive: Callable | None = None) -> list:
        """Return what answer() returns for each question, in the order of asking. O(n + m + q).

        union(u, v) is called as an edge comes back, and revive(v) as a removed vertex does, before
        its edges. Afterwards the attributes are as they were before the call, so it can be called
        again with a new union-find.
        """
        there_before = self.there[:]
        gone_before = self.gone
        try:
            return self._run_backwards(union, answer, revive)
        finally:
            self.there[:] = there_before
            self.gone = gone_before

    def _run_backwards(self, union: Callable, answer: Callable, revive: Callable | None) -> list:
        """Do the work of answers(), which changes `there` and `gone` on the way."""
        arguments, counts, us, vs = self.arguments, self.argument_counts, self.us, self.vs
        edge_life, vertex_life = self.edge_life, self.vertex_life
        q = len(counts)
        if self.gone:
            # An edge lives only as long as both of its ends.
            edge_life = [
                min(edge_life[edge], vertex_life[us[edge]], vertex_life[vs[edge]])
                for edge in range(len(us))
            ]
            # A vertex that was never removed must not come back. Time 0 is never played.
            return_times = [life if life <= q else 0 for life in vertex_life]
        else:
            return_times = []
        first_vertex, next_vertex = _linked_by_time(return_times, q)
        first_edge, next_edge = _linked_by_time(edge_life, q)

        answers: list = []
        end = len(arguments)
        for time in range(q, 0, -1):  # bring back all that question time - 1 was the last to see
            v = first_vertex[time]
            while v >= 0:
                self.there[v] = True
                self.gone -= 1
                if revive is not None:
                    revive(v)
                v = next_vertex[v]
            edge = first_edge[time]
            while edge >= 0:
                union(us[edge], vs[edge])
                edge = next_edge[edge]
            start = end - counts[time - 1]
            if end - start == 1:  # The usual case needs no slice.
                answers.append(answer(arguments[start]))
            else:
                answers.append(answer(*arguments[start:end]))
            end = start
        answers.reverse()
        return answers


def _linked_by_time(times: list[int], last: int) -> tuple[list[int], list[int]]:
    """Group the indices of `times` by their time, where any time after `last` counts as `last`.

    Return linked lists that end in -1: first[time] is the least index with that time, and
    following[i] the next one after i. A Python list for each time would take twice as long.
    """
    first = [-1] * (last + 1)
    following = [-1] * len(times)
    for i in range(len(times) - 1, -1, -1):
        time = times[i] if times[i] < last else last
        following[i] = first[time]
        first[time] = i
    return first, following
