"""A minimum spanning forest in O(memory) records, however many vertices and edges there are.

>>> cost, chosen = external_forest(3, [0, 1, 0], [1, 2, 2], [4, 9, 2], memory=2)
>>> cost, sorted(chosen)
(6, [0, 2])

If the vertices fit, one pass is enough: an edge that is not in the spanning forest of some of
the edges is not in that of all. If they do not, Boruvka rounds on disk shrink the graph first.
On disk we cannot look a vertex up. Instead we sort the records by that vertex, and read them side
by side with a table that is sorted too.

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

# Records are plain tuples, which sort and go to disk fastest. An edge is (u, weight, index, v),
# so that sorting groups the edges by u, the cheapest first. A chosen edge is (index, weight).


def external_forest(
    n: int, us: Iterable[int], vs: Iterable[int], weights: Iterable, memory: int, base: int = 0
) -> tuple[int, Iterator[int]]:
    """Return the cost of a minimum spanning forest, and an iterator over its edges' indices.

    The columns us, vs and weights are read once, and vertices count from base. `memory` is a
    number of records, at least 1. It costs one pass if n <= memory, else O(log n) rounds on disk.
    """
    return external_mst(base + n, zip(us, vs, weights), memory)


def external_mst(n: int, edges: Iterable[tuple], memory: int) -> tuple[int, Iterator[int]]:
    """Do what external_forest() does, for rows (u, v, weight) whose vertices count from 0.

    It costs one pass if n <= memory, else O(log n) rounds on disk.
    """
    graph: Iterable[tuple] = (
        (u, weight, index, v) for index, (u, v, weight) in enumerate(edges) if u != v
    )
    chosen: list[Iterable[tuple]] = []  # the chosen edges of each round
    while n > memory:
        # Each edge stands twice, so every vertex's cheapest edge comes first among its own.
        arcs = external_sort(_both_ways(graph), memory)
        # A pick is (index, u, weight, v): vertex u takes that edge. Both ends may pick one edge.
        picks = external_sort(
            ((index, u, weight, v) for u, weight, index, v in _first_of_each_key(arcs)), memory
        )
        picked_edges = ((index, weight) for index, _, weight, _ in _first_of_each_key(picks))
        chosen.append(Tape(picked_edges, memory))

        roots = _find_roots(picks, memory)
        graph = _contract(arcs, roots, memory)
        n = sum(1 for v, root in roots if v == root)
        if n <= memory:
            graph = _renumber_from_zero(graph, roots)
    chosen.append(_forest_in_one_pass(n, iter(graph), memory))
    cost = sum(weight for _, weight in chain(*chosen))
    return cost, (index for index, _ in chain(*chosen))


def _forest_in_one_pass(n: int, edges: Iterator[tuple], memory: int) -> list[tuple]:
    """Return the chosen edges of a graph whose n vertices fit in memory.

    Each step keeps only the spanning forest of the forest so far and the next `memory` edges.
    """
    forest: list[tuple] = []
    while True:
        size_before = len(forest)
        forest += islice(edges, memory)
        if len(forest) == size_before:
            return [(index, weight) for _, weight, index, _ in forest]
        us = [edge[0] for edge in forest]
        weights = [edge[1] for edge in forest]
        vs = [edge[3] for edge in forest]
        forest = [forest[i] for i in kruskal(n, us, vs, weights)]
        del us, vs, weights  # Free them before more edges come in.


def _both_ways(edges: Iterable[tuple]) -> Iterator[tuple]:
    """Yield each edge once from each of its ends. A weight of nan is a ValueError."""
    for u, weight, index, v in edges:
        if weight != weight:
            raise ValueError("a weight is nan")
        yield u, weight, index, v
        yield v, weight, index, u


def _first_of_each_key(records: Iterable[tuple]) -> Iterator[tuple]:
    """Yield the first of each run of records that have the same first field."""
    for _, run in groupby(records, itemgetter(0)):
        yield next(run)


def _look_up(records: Iterable[tuple], table: Tape) -> Iterator[tuple[tuple, int]]:
    """Yield each record with the table's value for its first field.

    The table has rows (key, value), and holds every key that is needed. Both must be sorted.
    """
    rows = iter(table)
    key = value = -1
    for record in records:
        while key < record[0]:
            key, value = next(rows)
        yield record, value


def _parents_from_picks(picks: Tape) -> Iterator[tuple]:
    """Yield (vertex, parent), where the parent is the other end of the vertex's pick."""
    previous_index = -1
    for index, u, _, v in picks:
        # Each component has one edge that both ends picked. Its larger end becomes the root.
        parent = u if index == previous_index else v
        yield u, parent
        previous_index = index


def _find_roots(picks: Tape, memory: int) -> Tape:
    """Return the sorted table (vertex, root), with one root for each component of the picks."""
    parents = external_sort(_parents_from_picks(picks), memory)
    while True:  # Pointer jumping: each pass halves every depth.
        by_parent = external_sort(((parent, v) for v, parent in parents), memory)
        grandparents = external_sort(
            ((v, grandparent) for (_, v), grandparent in _look_up(by_parent, parents)), memory
        )
        if all(map(tuple.__eq__, parents, grandparents)):
            return parents
        parents = grandparents


def _contract(arcs: Tape, roots: Tape, memory: int) -> Iterator[tuple]:
    """Return each edge once, with both ends renamed to their roots. Drop the self-loops."""
    edges = (arc for arc in arcs if arc[0] < arc[3])  # the direction with u < v
    # Only the end by which the edges are sorted can be renamed. So rename u, sort by v, rename v.
    by_v = external_sort(
        ((v, weight, index, u_root) for (_, weight, index, v), u_root in _look_up(edges, roots)),
        memory,
    )
    return (
        (u_root, weight, index, v_root)
        for (_, weight, index, u_root), v_root in _look_up(by_v, roots)
        if u_root != v_root
    )


def _renumber_from_zero(edges: Iterable[tuple], roots: Tape) -> Iterator[tuple]:
    """Return the contracted edges with each end replaced by its rank among the roots."""
    names = [v for v, root in roots if v == root]
    return (
        (bisect_left(names, u), weight, index, bisect_left(names, v))
        for u, weight, index, v in edges
    )
