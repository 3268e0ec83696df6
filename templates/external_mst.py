"""A minimum spanning forest in O(memory) records, however many vertices and edges there are.

>>> cost, chosen = external_forest(3, [0, 1, 0], [1, 2, 2], [4, 9, 2], memory=2)
>>> cost, sorted(chosen)
(6, [0, 2])

If the vertices fit, one pass is enough: an edge that is not in the spanning forest of some of
the edges is not in that of all. If they do not, Boruvka rounds on disk shrink the graph first.
A round sorts the edges twice and the vertices O(log n) times, and at least halves the vertices.

The choice of edges is exact. The cost is a plain sum(), which rounds floats, and Decimals beyond
the context's 28 digits. Pass Python's numbers, not NumPy's: tolist() converts an array.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice
from operator import itemgetter

from .external_sort import Tape, external_sort
from .kruskal import kruskal


def external_forest(
    n: int, us: Iterable[int], vs: Iterable[int], weights: Iterable, memory: int, base: int = 0
) -> tuple[int, Iterator[int]]:
    """Go through the edges once. Return the cost, and the indices of the chosen edges."""
    return external_mst(base + n, zip(us, vs, weights), memory)


def external_mst(n: int, edges: Iterable[tuple], memory: int) -> tuple[int, Iterator[int]]:
    """The same, for edges that arrive as rows (u, v, weight)."""
    graph: Iterable[tuple] = ((u, w, i, v) for i, (u, v, w) in enumerate(edges) if u != v)
    chosen: list[Iterable[tuple]] = []  # (index, weight)
    while n > memory:
        # Each edge stands twice, so every vertex's cheapest edge comes first among its own.
        arcs = external_sort(_both_ways(graph), memory)
        picks = (next(group) for _, group in groupby(arcs, itemgetter(0)))
        by_edge = external_sort(((i, u, w, v) for u, w, i, v in picks), memory)
        chosen.append(Tape((next(g)[::2] for _, g in groupby(by_edge, itemgetter(0))), memory))
        roots = _roots(by_edge, memory)
        graph = _contract(arcs, roots, memory)
        n = sum(v == root for v, root in roots)
        if n <= memory:  # number what is left from 0
            names = [v for v, root in roots if v == root]
            graph = ((bisect_left(names, u), w, i, bisect_left(names, v)) for u, w, i, v in graph)
    chosen.append(_one_pass(n, iter(graph), memory))
    return sum(w for _, w in chain(*chosen)), (i for i, _ in chain(*chosen))


def _one_pass(n: int, edges: Iterator[tuple], memory: int) -> list[tuple]:
    """Keep the spanning forest of the forest so far and the next `memory` edges."""
    forest: list[tuple] = []
    while True:
        known = len(forest)
        forest += islice(edges, memory)
        if len(forest) == known:
            return [(i, w) for _, w, i, _ in forest]
        us, vs, weights = ([edge[field] for edge in forest] for field in (0, 3, 1))
        forest = [forest[edge] for edge in kruskal(n, us, vs, weights)]
        del us, vs, weights


def _both_ways(edges: Iterable[tuple]) -> Iterator[tuple]:
    for u, w, i, v in edges:
        if w != w:
            raise ValueError("a weight is nan")
        yield u, w, i, v
        yield v, w, i, u


def _joined(records: Iterable[tuple], table: Tape) -> Iterator[tuple[tuple, int]]:
    """Pair each record with the table's value for its first field. Both are sorted by that."""
    rows = iter(table)
    key = value = -1
    for record in records:
        while key < record[0]:
            key, value = next(rows)
        yield record, value


def _roots(by_edge: Tape, memory: int) -> Tape:
    """Map each vertex to one vertex of its component in the graph of picked edges."""

    def pointers() -> Iterator[tuple]:
        # Each component has one edge that both ends picked. Its larger end becomes the root.
        previous = -1
        for i, u, _, v in by_edge:
            yield u, u if i == previous else v
            previous = i

    parents = external_sort(pointers(), memory)
    while True:  # pointer jumping: each pass halves every depth
        children = external_sort(((parent, v) for v, parent in parents), memory)
        jumped = external_sort(((v, up) for (_, v), up in _joined(children, parents)), memory)
        if all(map(tuple.__eq__, parents, jumped)):
            return parents
        parents = jumped


def _contract(arcs: Tape, roots: Tape, memory: int) -> Iterator[tuple]:
    """Rename both ends of each edge to their roots, and drop the self-loops."""
    once = (arc for arc in arcs if arc[0] < arc[3])
    half = external_sort(((v, w, i, u) for (_, w, i, v), u in _joined(once, roots)), memory)
    return ((u, w, i, v) for (_, w, i, u), v in _joined(half, roots) if u != v)
