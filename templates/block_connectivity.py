"""Answers connectivity questions while edges come and go, offline, by cutting time into blocks.

>>> connected_at(3, [0, 1], [1, 2], [0, 1], [2, 3], [(0, 2), (0, 2), (0, 2)])
[False, True, False]

This is square-root decomposition, with one more level. Cut the questions into blocks. The edges
that live through a whole block are contracted with a union-find, which leaves only the few that
come or go during the block. That small graph is cut once more in the same way, and then question
by question.

Each cut makes q^(1/3) parts, so m edges and q questions cost O(n + (m + q) q^(1/3) log n).
"""

from __future__ import annotations

from bisect import bisect_right

from .dsu import DSU


def connected_at(
    n: int,
    us: list[int],
    vs: list[int],
    firsts: list[int],
    ends: list[int],
    questions: list[tuple],
    base: int = 0,
) -> list[bool]:
    """Return, for each question (a, b), whether a and b are connected when it is asked.

    Edge i joins us[i] and vs[i] for the questions firsts[i]..ends[i]-1, counted from 0.
    O(n + (m + q) q^(1/3) log n).
    """
    return block_connectivity(base + n, list(zip(us, vs, firsts, ends)), questions)


def block_connectivity(n: int, edges: list[tuple], questions: list[tuple]) -> list[bool]:
    """Return what connected_at() does, for vertices 0..n-1 and edges (u, v, first, end).

    O(n + (m + q) q^(1/3) log n).
    """
    answers = [False] * len(questions)
    parts = 1 + int(len(questions) ** (1 / 3))
    label = [-1] * n  # scratch space for _renumbered()

    def solve(edges: list[tuple], asked: list[tuple], block_size: int) -> None:
        """Set answers[time] for each (time, a, b) in `asked` whose a and b are connected then.

        The questions are sorted by time, and the edges by first. Calls go three deep, with blocks
        of parts^2 questions, of parts questions, and of one.
        """
        vertex_count, edges, asked = _renumbered(edges, asked, label)
        if not asked:
            return
        last_time = asked[-1][0]
        firsts = [first for _, _, first, _ in edges]
        arrived = 0  # the number of edges that have come so far
        lasting = DSU(vertex_count)  # of those, the ones that outlast every block
        temporary: list[tuple] = []  # and the ones that will go
        for start in range(0, len(asked), block_size):
            block = asked[start : start + block_size]
            opens, closes = block[0][0], block[-1][0]  # the times of its first and last questions
            while arrived < len(edges) and firsts[arrived] <= opens:
                edge = edges[arrived]
                u, v, _, end = edge
                if end > last_time:
                    lasting.union(u, v)
                else:
                    temporary.append(edge)
                arrived += 1

            # Contract the edges that span the block, in a copy of the union-find. A root holds
            # minus its size. The walks are written out, as calls take 1.5 times as long.
            parent = lasting.parent[:]
            spanning = []
            changing = []  # the edges that go during the block; those that come are added below
            for edge in temporary:
                u, v, _, end = edge
                if end > closes:
                    spanning.append(edge)
                    while parent[u] >= 0:
                        u = parent[u]
                    while parent[v] >= 0:
                        v = parent[v]
                    if u != v:
                        if parent[u] > parent[v]:
                            u, v = v, u
                        parent[u] += parent[v]
                        parent[v] = u
                elif end > opens:
                    changing.append(edge)
            temporary = spanning  # the others are gone by the next block

            undecided = []
            for time, a, b in block:
                while parent[a] >= 0:
                    a = parent[a]
                while parent[b] >= 0:
                    b = parent[b]
                if a == b:
                    answers[time] = True
                else:
                    undecided.append((time, a, b))
            # The recursion ends at a block of one question, during which no edge changes.
            if undecided and opens < closes:
                changing += edges[arrived : bisect_right(firsts, closes)]
                solve(_between_roots(parent, changing), undecided, block_size // parts)

    asked = []
    for time, (a, b) in enumerate(questions):
        if a == b:
            answers[time] = True
        else:
            asked.append((time, a, b))
    first_column, end_column = 2, 3  # of an edge
    edges = [edge for edge in edges if edge[first_column] < edge[end_column]]
    edges.sort(key=lambda edge: edge[first_column])
    solve(edges, asked, parts * parts)
    return answers


def _renumbered(
    edges: list[tuple], asked: list[tuple], label: list[int]
) -> tuple[int, list[tuple], list[tuple]]:
    """Number the vertices that have edges from 0, so that a block costs nothing for the rest.

    Return their count, and the edges and questions in the new numbers. A question about a vertex
    with no edge is dropped, as its answer is False. `label` is all -1, before and after.
    """
    used: list[int] = []
    for u, v, _, _ in edges:
        if label[u] < 0:
            label[u] = len(used)
            used.append(u)
        if label[v] < 0:
            label[v] = len(used)
            used.append(v)
    edges = [(label[u], label[v], first, end) for u, v, first, end in edges]
    asked = [(time, label[a], label[b]) for time, a, b in asked if label[a] >= 0 and label[b] >= 0]
    for v in used:
        label[v] = -1
    return len(used), edges, asked


def _between_roots(parent: list[int], edges: list[tuple]) -> list[tuple]:
    """Return the edges with their ends moved to their roots, without those inside a set."""
    moved = []
    for u, v, first, end in edges:
        while parent[u] >= 0:
            u = parent[u]
        while parent[v] >= 0:
            v = parent[v]
        if u != v:
            moved.append((u, v, first, end))
    return moved
