"""The connected components of a graph, in whole-array steps.

>>> count, label = component_labels(4, np.array([1, 4]), np.array([3, 3]), base=1)
>>> count, label[1:]
(2, array([0, 1, 0, 0]))

Boruvka's rounds contract each component to one vertex, which then has no edge and drops out. We
go through the rounds backwards. A vertex that dropped out gets a new number, and any other gets
the number of the vertex that it became.

np.bincount(label[base:]) gives the sizes. O((n + m) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds


def component_labels(
    n: int, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> tuple[int, np.ndarray]:
    """Number the components from 0. Return their count, and each vertex's number.

    Edge i joins us[i] and vs[i]. Vertices count from base, and a slot below it holds -1.
    O((n + m) log n).
    """
    slots = base + int(n)
    rounds = [label for _, label in boruvka_rounds(slots, us, vs)]
    return labels_from_rounds(slots, rounds, base)


def labels_from_rounds(
    slots: int, rounds: list[np.ndarray], base: int = 0
) -> tuple[int, np.ndarray]:
    """Return what component_labels() does, from each label of boruvka_rounds(slots, ...). O(n)."""
    if not rounds:  # With no edges, every vertex drops out at once.
        rounds = [np.full(slots, -1)]

    count = int(rounds[-1].max(initial=-1)) + 1  # the components that the last round made
    component = np.arange(count + 1)  # with a spare slot for the label -1
    for label in reversed(rounds):
        dropped_out = np.flatnonzero(label < 0)
        if label is rounds[0]:
            dropped_out = dropped_out[base:]  # A slot below the base is no vertex.
        component = component[label]
        component[dropped_out] = np.arange(count, count + len(dropped_out))
        count += len(dropped_out)
    component[:base] = -1
    return count, component
