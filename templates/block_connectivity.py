"""Offline connectivity while edges come and go, by square-root decomposition of time.

>>> connected_at(3, [0, 1], [1, 2], [0, 1], [2, 3], [(0, 2), (0, 2), (0, 2)])
[False, True, False]

Cut the questions into blocks. The edges that live through a whole block are contracted with
a union-find, which leaves a graph no larger than the block. That graph is cut once more in
the same way, and then question by question. With q^(1/3) parts a cut, m edges and q
questions cost O(n + (m + q) q^(1/3) log n).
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
    """Answer each question (a, b). Edge i is there for the questions firsts[i]..ends[i]-1."""
    return block_connectivity(base + n, list(zip(us, vs, firsts, ends)), questions)


def block_connectivity(n: int, edges: list[tuple], questions: list[tuple]) -> list[bool]:
    """The same, for edges given as rows (u, v, first, end)."""
    answers = [False] * len(questions)
    parts = 1 + int(len(questions) ** (1 / 3))
    label = [-1] * n

    def solve(edges: list[tuple], asked: list[tuple], span: int) -> None:  # three calls deep
        """Answer asked, which is (time, a, b) in order, in blocks of `span` questions."""
        # Number the vertices that have edges from 0, so that a block costs nothing for the rest.
        used: list[int] = []
        for u, v, _, _ in edges:
            if label[u] < 0:
                label[u] = len(used)
                used.append(u)
            if label[v] < 0:
                label[v] = len(used)
                used.append(v)
        edges = [(label[u], label[v], first, end) for u, v, first, end in edges]
        asked = [(t, label[a], label[b]) for t, a, b in asked if label[a] >= 0 <= label[b]]
        for v in used:
            label[v] = -1

        firsts = [edge[2] for edge in edges]
        lasting = DSU(len(used))  # the edges that have come and outlast every block
        passing: list[tuple] = []  # those that have come and will go
        begun, last = 0, asked[-1][0] if asked else 0
        for start in range(0, len(asked), span):
            block = asked[start : start + span]
            opens, closes = block[0][0], block[-1][0]
            while begun < len(edges) and firsts[begun] <= opens:
                if edges[begun][3] > last:
                    lasting.union(edges[begun][0], edges[begun][1])
                else:
                    passing.append(edges[begun])
                begun += 1
            # Contract the edges that span the block. Calls of a DSU would add half the time.
            parent, before, passing, changing = lasting.parent[:], passing, [], []
            for edge in before:
                u, v, _, end = edge
                if end > closes:
                    passing.append(edge)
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

            undecided = []
            for t, a, b in block:
                while parent[a] >= 0:
                    a = parent[a]
                while parent[b] >= 0:
                    b = parent[b]
                if a == b:
                    answers[t] = True
                else:
                    undecided.append((t, a, b))
            if undecided and opens < closes:  # no edge changes during one question
                changing += edges[begun : bisect_right(firsts, closes)]
                solve(_between_roots(parent, changing), undecided, span // parts)

    asked = []
    for t, (a, b) in enumerate(questions):
        if a == b:
            answers[t] = True
        else:
            asked.append((t, a, b))
    edges = sorted((edge for edge in edges if edge[2] < edge[3]), key=lambda edge: edge[2])
    solve(edges, asked, parts * parts)
    return answers


def _between_roots(parent: list[int], edges: list[tuple]) -> list[tuple]:
    """Move the ends of each edge to their roots, and drop the edges inside a set."""
    moved = []
    for u, v, first, end in edges:
        while parent[u] >= 0:
            u = parent[u]
        while parent[v] >= 0:
            v = parent[v]
        if u != v:
            moved.append((u, v, first, end))
    return moved
