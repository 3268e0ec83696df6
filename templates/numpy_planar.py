"""PlanarConnectivity, with the faces traced in whole-array steps. Removals still go one by one.

>>> xs, ys, us, vs = np.array([[0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0]])  # a triangle
>>> graph = NumpyPlanarConnectivity(xs, ys, us, vs)
>>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
(True, True, True, False)

Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed. One sort
puts the half-edges that leave each vertex in a ring, by direction. To walk around a face, follow
a half-edge and go on with the one after its reverse in the ring. NumPy cannot walk, but it need
not: link each half-edge to the one that the walk takes next, and the faces are the connected
components of those links.

Building costs O((n + m) log m). A drawing that is faulty, or has coordinates beyond 2^30, is left
to PlanarConnectivity. The rings turn the other way than they do there, so do not rely on which
side of a half-edge its face is.
"""

from __future__ import annotations

from array import array

import numpy as np

from .edge_keys import STRIDE
from .numpy_integers import TooLargeError, integers, whole_numbers
from .numpy_labels import component_labels
from .numpy_order import stable_order
from .planar_connectivity import PlanarConnectivity

_COORDINATE_BITS = 30  # With coordinates in -2^30..2^30-1, nothing here overflows 64 bits.
_ROUGH_SLOPE_BITS = 20  # the bits of a slope that fit in a sort key beside the vertex
_EXACT_SLOPE_BITS = 66  # enough to tell any two slopes apart, as a denominator is below 2^32


class NumpyPlanarConnectivity(PlanarConnectivity):
    """A PlanarConnectivity that is built from arrays. It has the same methods."""

    def __init__(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> None:
        """Take the points (xs[v], ys[v]) and the edges us[e], vs[e]. Vertices count from 0.

        Raise DrawingError as PlanarConnectivity does. O((n + m) log m).
        """
        try:
            xs, ys, us, vs = map(integers, (xs, ys, us, vs))
            suits_numpy = len(us) > 0 and _are_small(xs) and _are_small(ys)
        except TooLargeError:
            suits_numpy = False
        if suits_numpy and self._build_from_arrays(xs, ys, us, vs):
            return
        # The base class takes integers of any size, and names the fault in a drawing.
        super().__init__(*map(whole_numbers, (xs, ys, us, vs)))

    def _build_from_arrays(
        self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray
    ) -> bool:
        """Set the attributes that the base class would. Return False if the drawing is faulty."""
        n, m = len(xs), len(us)
        keys = (np.minimum(us, vs) + 1) * STRIDE + np.maximum(us, vs)  # as edge_key() makes them
        self.half_of = dict(zip(keys.tolist(), range(0, 2 * m, 2)))
        is_simple = len(self.half_of) == m and (us != vs).all()
        if not is_simple or _has_repeated_point(xs, ys):
            return False

        source = np.stack((us, vs), axis=1).ravel()  # of each half-edge
        target = np.stack((vs, us), axis=1).ravel()
        after, first_halves, last_halves = _link_rings(xs, ys, source, target)
        halves = np.arange(2 * m)
        self.face_count, face = component_labels(2 * m, halves, after[halves ^ 1])
        self.faces = array("I", range(self.face_count))  # as a union-find
        self.count, label = component_labels(n, us, vs)

        # The base class enters the ring of v at a head, 2m + v. It goes between last and first.
        heads = 2 * m + source[first_halves]
        after[last_halves] = heads
        after[heads] = first_halves
        self.after = _unsigned_array(after)
        self.target = _unsigned_array(target)
        self.face = _unsigned_array(face)
        self.label = _unsigned_array(label)

        # Euler: V - E + F = 2 in each component. No face was traced around a lone vertex.
        lone_vertices = n - len(heads)
        return self.face_count == 2 * self.count - n + m - lone_vertices


def _are_small(coordinates: np.ndarray) -> bool:
    """Return whether all the coordinates are within _COORDINATE_BITS."""
    limit = 1 << _COORDINATE_BITS
    return -limit <= coordinates.min() and coordinates.max() < limit


def _has_repeated_point(xs: np.ndarray, ys: np.ndarray) -> bool:
    """Return whether two vertices are at one point. The coordinates must be small."""
    points = np.sort((xs << (_COORDINATE_BITS + 1)) + ys)
    return bool((points[1:] == points[:-1]).any())


def _unsigned_array(column: np.ndarray) -> array:
    """Copy a column into an array of Python's, which is faster to read one item at a time."""
    return array("I", column.astype(np.uintc).tobytes())


def _link_rings(
    xs: np.ndarray, ys: np.ndarray, source: np.ndarray, target: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Link the half-edges that leave each vertex. Return after, first_halves, last_halves.

    after[h] is the next in the ring of h. It ends with a slot for each vertex, linked to itself.
    The other two hold the first and the last half-edge of each ring.
    """
    order = _by_vertex_and_angle(source, xs[target] - xs[source], ys[target] - ys[source])
    # Sorted, the half-edges of each vertex are a run. Its last one leads back to its first.
    run_starts = np.flatnonzero(np.diff(source[order], prepend=-1))
    run_ends = np.append(run_starts[1:], len(order))
    first_halves, last_halves = order[run_starts], order[run_ends - 1]
    after = np.arange(len(order) + len(xs))
    after[order[:-1]] = order[1:]
    after[last_halves] = first_halves
    return after, first_halves, last_halves


def _by_vertex_and_angle(source: np.ndarray, dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """Return the half-edges sorted by the vertex that they leave, and then counterclockwise."""
    # A turn is two half-turns: the half-edges that point right or straight up, and then the others.
    # Within each, the slope rise / length grows with the angle, from -1 to 1.
    points_left = (dx < 0) | ((dx == 0) & (dy < 0))
    rise = np.where(points_left, -dy, dy)
    length = np.abs(dx) + np.abs(dy)

    # A key holds the vertex, a bit for the half-turn, and the first bits of the slope. The slope
    # gets two more bits of room, for its sign and its whole part.
    keys = ((source << 1) | points_left) << (_ROUGH_SLOPE_BITS + 2)
    keys += (rise << _ROUGH_SLOPE_BITS) // length
    order = stable_order(keys)
    keys = keys[order]

    # Nearly parallel half-edges have equal keys. Sort those few again, with Python's long integers.
    equals_next = keys[1:] == keys[:-1]
    tied_places = np.flatnonzero(np.append(equals_next, False) | np.append(False, equals_next))
    tied = order[tied_places]
    rows = zip(keys[tied_places].tolist(), rise[tied].tolist(), length[tied].tolist())
    exact_keys = [
        (key << (_EXACT_SLOPE_BITS + 2)) + (numerator << _EXACT_SLOPE_BITS) // denominator
        for key, numerator, denominator in rows
    ]
    del rows, equals_next  # Free them before the sort takes more memory.
    order[tied_places] = tied[sorted(range(len(tied)), key=exact_keys.__getitem__)]
    return order
