"""PlanarConnectivity, with the faces traced in whole-array steps. Removals still go one by one.

>>> xs, ys, us, vs = np.array([[0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0]])  # a triangle
>>> graph = NumpyPlanarConnectivity(xs, ys, us, vs)
>>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
(True, True, True, False)

A drawing that is faulty, or has coordinates beyond 2^30, is left to PlanarConnectivity.
"""

from __future__ import annotations

from array import array

import numpy as np

from .edge_keys import STRIDE
from .numpy_integers import TooLargeError, integers, whole_numbers
from .numpy_labels import component_labels
from .numpy_order import stable_order
from .planar_connectivity import PlanarConnectivity


class NumpyPlanarConnectivity(PlanarConnectivity):
    def __init__(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> None:
        try:
            xs, ys, us, vs = map(integers, (xs, ys, us, vs))
            small = len(us) and all(c.min() >= -(2**30) and c.max() < 2**30 for c in (xs, ys))
        except TooLargeError:
            small = False
        if not (small and self._trace(xs, ys, us, vs)):
            super().__init__(*map(whole_numbers, (xs, ys, us, vs)))

    def _trace(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> bool:
        n, m = len(xs), len(us)
        keys = (np.minimum(us, vs) + 1) * STRIDE + np.maximum(us, vs)  # as edge_key() makes them
        self.half_of = dict(zip(keys.tolist(), range(0, 2 * m, 2)))
        if len(self.half_of) < m or (us == vs).any() or not np.diff(np.sort((xs << 31) + ys)).all():
            return False
        source, target = np.stack((us, vs), axis=1).ravel(), np.stack((vs, us), axis=1).ravel()
        around = _by_angle(source, xs[target] - xs[source], ys[target] - ys[source])
        firsts = np.flatnonzero(np.diff(source[around], prepend=-1))
        lasts = np.append(firsts[1:], 2 * m) - 1
        after = np.arange(2 * m + n)
        after[around[:-1]] = around[1:]
        after[around[lasts]] = after[2 * m + source[around[firsts]]] = around[firsts]
        halves = np.arange(2 * m)
        self.face_count, face = component_labels(2 * m, halves, after[halves ^ 1])
        after[around[lasts]] = 2 * m + source[around[lasts]]  # each ring takes in its head
        self.count, label = component_labels(n, us, vs)
        self.faces = array("I", range(self.face_count))
        self.after, self.target, self.face, self.label = (
            array("I", column.astype(np.uintc).tobytes()) for column in (after, target, face, label)
        )
        return self.face_count == 2 * self.count - n + m - (n - len(firsts))  # Euler's formula


def _by_angle(source: np.ndarray, dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """Sort half-edges by their vertex, and then by direction."""
    back = (dx < 0) | ((dx == 0) & (dy < 0))
    rise, length = (
        np.where(back, -dy, dy),
        np.abs(dx) + np.abs(dy),
    )  # their ratio grows with the angle
    keys = (2 * source + back << 22) + (rise << 20) // length
    order = stable_order(keys)
    keys = keys[order]
    tied = np.flatnonzero(
        np.append(keys[1:] == keys[:-1], False) | np.append(False, keys[1:] == keys[:-1])
    )
    halves = order[tied]
    exact = [
        (key << 68) + (up << 66) // size
        for key, up, size in zip(
            keys[tied].tolist(), rise[halves].tolist(), length[halves].tolist()
        )
    ]
    order[tied] = halves[sorted(range(len(tied)), key=exact.__getitem__)]
    return order
