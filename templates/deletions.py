"""Offline: edges or vertices only go, and any question is answered by any union-find.

>>> graph, dsu = Deletions(3, [0, 1], [1, 2]), DSU(3)
>>> graph.ask(); graph.remove_vertex(1); graph.ask(); graph.remove_vertex(0); graph.ask()
>>> graph.answers(dsu.union, lambda: dsu.count - graph.gone)
[1, 2, 1]

Record the operations, then call answers(). It runs time backwards, so that each deletion is a
union. The union-find holds a vertex that is gone as a set of its own: `gone` counts those, and
`there[v]` tells them. O(n + m + q), and a call of union for each edge.
"""

from __future__ import annotations

from .edge_keys import MissingEdgeError, edge_key, edge_keys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

FOREVER = 1 << 60


class Deletions:
    def __init__(self, n: int, us: list[int], vs: list[int], base: int = 0) -> None:
        self.us, self.vs = us, vs
        self.questions: list[tuple] = []
        self.there = [False] * base + [True] * n
        self.gone = 0
        # For each edge and vertex, the number of questions that still see it.
        self.edge_life, self.vertex_life = [FOREVER] * len(us), [FOREVER] * (base + n)
        self.copies: dict[int, list[int]] = {}

    def __setstate__(self, state: dict) -> None:
        """Drop the keys of a pickled graph: each process has its own. remove() makes new ones."""
        self.__dict__.update(state, copies={})

    def remove_edge(self, edge: int) -> None:
        """Remove an edge by its index, if it is still there."""
        if self.edge_life[edge] == FOREVER:
            self.edge_life[edge] = len(self.questions)

    def remove(self, u: int, v: int) -> None:
        """Remove the edge between u and v: of its copies that are left, the last one given."""
        if not self.copies:
            for edge, key in enumerate(edge_keys(self.us, self.vs)):
                self.copies.setdefault(key, []).append(edge)
        copies = self.copies.get(edge_key(u, v))
        while copies and self.edge_life[copies[-1]] < FOREVER:
            copies.pop()
        if not copies:
            raise MissingEdgeError(u, v)
        self.remove_edge(copies.pop())

    def remove_vertex(self, v: int) -> None:
        """Remove a vertex and its edges, if it is still there."""
        if self.there[v]:
            self.there[v], self.vertex_life[v] = False, len(self.questions)
            self.gone += 1

    def ask(self, *question: Any) -> None:
        """Ask about the present moment. It will be passed on as answer(*question)."""
        self.questions.append(question)

    def answers(self, union: Callable, answer: Callable, revive: Callable | None = None) -> list:
        """Return the answers in order. revive(v) is called as v comes back, before its edges.

        Afterwards `there` and `gone` are as they were, so it can be called with another union-find.
        """
        there, gone = self.there[:], self.gone
        try:
            return self._run_backwards(union, answer, revive)
        finally:
            self.there[:], self.gone = there, gone

    def _run_backwards(self, union: Callable, answer: Callable, revive: Callable | None) -> list:
        questions, us, vs, lives = self.questions, self.us, self.vs, self.edge_life
        q, life = len(questions), self.vertex_life
        first_vertex, next_vertex = [-1] * (q + 1), life
        if self.gone:
            lives = [min(lives[edge], life[us[edge]], life[vs[edge]]) for edge in range(len(us))]
            first_vertex, next_vertex = _chains([t if t <= q else 0 for t in life], q)
        first_edge, next_edge = _chains(lives, q)
        answers: list = []
        for time in range(q, 0, -1):
            v, edge = first_vertex[time], first_edge[time]
            while v >= 0:
                self.there[v] = True
                self.gone -= 1
                if revive is not None:
                    revive(v)
                v = next_vertex[v]
            while edge >= 0:
                union(us[edge], vs[edge])
                edge = next_edge[edge]
            answers.append(answer(*questions[time - 1]))
        answers.reverse()
        return answers


def _chains(times: list[int], last: int) -> tuple[list[int], list[int]]:
    """Link the indices of each time: a list for each would take twice as long."""
    first, following = [-1] * (last + 1), [-1] * len(times)
    for i in range(len(times) - 1, -1, -1):
        time = times[i] if times[i] < last else last
        following[i] = first[time]
        first[time] = i
    return first, following
