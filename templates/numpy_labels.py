"""The connected components of a graph, in whole-array steps.

>>> count, label = component_labels(4, np.array([1, 4]), np.array([3, 3]), base=1)
>>> count, label[1:]
(2, array([0, 1, 0, 0]))

np.bincount(label[base:]) gives the sizes. O((n + m) log n).
"""

from __future__ import annotations

import numpy as np

from .numpy_boruvka import boruvka_rounds


def component_labels(
    n: int, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> tuple[int, np.ndarray]:
    """Number the components from 0. Return their count, and each vertex's number."""
    n = int(n)
    rounds = [label for _, label in boruvka_rounds(base + n, us, vs)] or [np.full(base + n, -1)]
    count = int(rounds[-1].max(initial=-1)) + 1
    final = np.arange(count + 1)
    for label in reversed(rounds):
        finished = np.flatnonzero(label < 0)[base if label is rounds[0] else 0 :]
        final = final[label]
        final[finished] = np.arange(count, count + len(finished))
        count += len(finished)
    final[:base] = -1
    return count, final
