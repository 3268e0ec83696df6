"""Offline range-parallel unions, in whole-array steps: operation i joins us[i] + j with vs[i] + j.

>>> merging_pairs(5, np.array([0, 1]), np.array([2, 3]), np.array([3, 2]))
(array([0, 1, 2]), array([2, 3, 4]), array([0, 0, 0]))

Any range is covered by at most four blocks, of which the last two may overlap, whose size is a
power of four. So an operation is a few joins of blocks of one size. We go from the long blocks
down to single vertices. Among the joins of one size, one that closes a cycle of earlier joins
changes nothing. So only a spanning forest is kept, of fewer than n joins, and each of those
becomes four joins of quarter blocks.

O((q + n log n) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds
from .numpy_integers import integers
from .numpy_labels import labels_from_rounds


def merging_pairs(
    n: int, us: np.ndarray, vs: np.ndarray, lengths: np.ndarray, base: int = 0
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the pairs of vertices that merge two sets, in order, as us, vs and their operations.

    Operation i joins us[i] + j with vs[i] + j for each j below lengths[i]. Both ranges must lie
    among the n vertices, which count from base. O((q + n log n) log n).
    """
    us, vs, lengths = integers(us), integers(vs), integers(lengths)
    shifts = vs - us
    # Join k belongs to operations[k]. It joins the block that begins at starts[k] with the block
    # that lies that operation's shift further on. The joins are sorted by operation.
    starts = np.zeros(0, np.intp)
    operations = np.zeros(0, np.intp)
    for exponent in reversed(range(0, int(lengths.max(initial=0)).bit_length(), 2)):
        size = 1 << exponent
        # The ranges to cover are the blocks of the level above, and those that enter at this one.
        entering = np.flatnonzero((size <= lengths) & (lengths < 4 * size))
        spans = np.append(np.full(len(starts), 4 * size), lengths[entering])
        starts = np.append(starts, us[entering])
        operations = np.append(operations, entering)
        order = np.argsort(operations, kind="stable")  # which merges two sorted runs quickly
        starts, counts = _covering_blocks(starts[order], spans[order], size)
        operations = operations[order]

        others = shifts[operations].repeat(counts)
        others += starts
        kept = _earliest_forest(base + int(n), starts, others)
        starts, operations = starts[kept], operations.repeat(counts)[kept]
    return starts, starts + shifts[operations], operations


def _covering_blocks(
    starts: np.ndarray, lengths: np.ndarray, size: int
) -> tuple[np.ndarray, np.ndarray]:
    """Cover each range with blocks of a size. Return their starts, and how many each range has."""
    counts = (lengths + size - 1) // size
    ends = np.cumsum(counts)  # Range i has the blocks from ends[i] - counts[i] up to ends[i].
    blocks = (starts - (ends - counts) * size).repeat(counts)
    blocks += np.arange(0, len(blocks) * size, size)
    blocks[ends - 1] = starts + lengths - size  # The last block ends where its range does.
    return blocks, counts


def _earliest_forest(n: int, us: np.ndarray, vs: np.ndarray) -> np.ndarray:
    """Return the indices of the edges that close no cycle of earlier edges, ascending.

    The first few edges join nearly all the vertices. So they go first, and then most of the others
    lie inside a component, and are dropped without going through any of Boruvka's rounds.
    """
    taken = np.zeros(len(us), bool)
    edges = np.arange(len(us))
    while len(edges):
        batch = max(n, len(edges) // 4)
        rounds = []
        for chosen, label in boruvka_rounds(n, us[:batch], vs[:batch]):
            taken[edges[chosen[chosen >= 0]]] = True
            rounds.append(label)
        if batch >= len(edges):
            break
        n, component = labels_from_rounds(n, rounds)
        component = component.astype(np.int32)  # Half the bytes are looked up much faster.
        edges, us, vs = edges[batch:], component[us[batch:]], component[vs[batch:]]
        between = np.flatnonzero(us != vs)
        edges, us, vs = edges[between], us[between], vs[between]
    return np.flatnonzero(taken)
