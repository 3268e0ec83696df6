"""Gives each edge a curve, so that parallel edges and self-loops can be told apart."""

import cmath
from collections import defaultdict
from typing import NamedTuple

from dsukit.drawing.graph import Edge

# Lengths in pixels.
VERTEX_RADIUS = 16
PARALLEL_SPACING = 34  # between the middles of two parallel edges
LOOP_REACH = 70  # from a vertex to the control points of its self-loop
LOOP_REACH_STEP = 22  # Each further ring of self-loops reaches this much farther.

LOOPS_PER_RING = 4
LOOP_HALF_ANGLE = 0.42  # in radians, between a self-loop's axis and each of its control points
# The directions in which a self-loop or a note may go, clockwise from straight up.
COMPASS = [-1j * cmath.rect(1, step * cmath.tau / 24) for step in range(24)]


class Curve(NamedTuple):
    """A cubic Bezier curve. It leaves each of its ends toward that end's control point."""

    start: complex
    start_control: complex
    end_control: complex
    end: complex

    def point_at(self, t: float) -> complex:
        """Return the point for t, which runs from 0 at the start to 1 at the end."""
        return (
            (1 - t) ** 3 * self.start
            + 3 * t * (1 - t) ** 2 * self.start_control
            + 3 * t * t * (1 - t) * self.end_control
            + t**3 * self.end
        )

    def backward(self) -> "Curve":
        """Return the same curve, run from its end to its start."""
        return Curve(self.end, self.end_control, self.start_control, self.start)

    def moved_by(self, shift: complex) -> "Curve":
        return Curve(*(point + shift for point in self))


class Router:
    """Finds curves between placed vertices, and remembers in which directions they leave each."""

    def __init__(self, positions: dict[str, complex]) -> None:
        self._positions = positions
        # For each vertex, the directions that are in use, as complex numbers of length 1.
        self._used_directions: dict[str, list[complex]] = defaultdict(list)

    def route(self, edges: list[Edge]) -> list[Curve]:
        """Return a curve for each edge, from the rim of its u to the rim of its v."""
        # A bundle is all the edges between two vertices. Both of these hold indexes into `edges`.
        bundles: dict[tuple[str, str], list[int]] = defaultdict(list)
        loops: dict[str, list[int]] = defaultdict(list)
        for index, edge in enumerate(edges):
            if edge.u == edge.v:
                loops[edge.u].append(index)
            else:
                u, v = sorted((edge.u, edge.v))
                bundles[u, v].append(index)

        curves: dict[int, Curve] = {}
        for (u, v), bundle in bundles.items():
            middle_rank = (len(bundle) - 1) / 2
            for rank, index in enumerate(bundle):
                curve = self._add_arc(u, v, lane=rank - middle_rank)
                curves[index] = curve if edges[index].u == u else curve.backward()
        # Self-loops come last, as they go wherever the other edges have left room.
        for v, indexes in loops.items():
            for rank, index in enumerate(indexes):
                curves[index] = self._add_loop(v, ring=rank // LOOPS_PER_RING)
        return [curves[index] for index in range(len(edges))]

    def free_direction(self, v: str) -> complex:
        """Return the direction from a vertex that is farthest from all its curves so far."""

        def clearance(direction: complex) -> float:
            gaps = [abs(direction - used) for used in self._used_directions[v]]
            return round(min(gaps, default=0), 6)  # Rounding errors must not break a tie.

        return max(COMPASS, key=clearance)

    def _add_arc(self, u: str, v: str, lane: float) -> Curve:
        """Return a curve from u to v whose middle is `lane` spacings beside the straight line."""
        start, end = self._positions[u], self._positions[v]
        line = end - start
        sideways = 1j * line / abs(line)
        # The middle of a curve moves only 3/4 as far as its control points do.
        bend = sideways * lane * PARALLEL_SPACING * 4 / 3
        start_control = start + line / 4 + bend
        end_control = end - line / 4 + bend
        self._used_directions[u].append(_direction(start, start_control))
        self._used_directions[v].append(_direction(end, end_control))
        return _curve_between_rims(start, start_control, end_control, end)

    def _add_loop(self, v: str, ring: int) -> Curve:
        """Return a self-loop at v, where there is most room. Ring 0 is the innermost."""
        center = self._positions[v]
        direction = self.free_direction(v)
        self._used_directions[v].append(direction)
        axis = (LOOP_REACH + LOOP_REACH_STEP * ring) * direction
        turn = cmath.rect(1, LOOP_HALF_ANGLE)
        return _curve_between_rims(center, center + axis / turn, center + axis * turn, center)


def _direction(origin: complex, target: complex) -> complex:
    """Return the complex number of length 1 that points from the origin toward the target."""
    return (target - origin) / abs(target - origin)


def _curve_between_rims(
    start_center: complex, start_control: complex, end_control: complex, end_center: complex
) -> Curve:
    """Return a curve with these control points that ends on the rims of two vertices' circles."""
    start = start_center + VERTEX_RADIUS * _direction(start_center, start_control)
    end = end_center + VERTEX_RADIUS * _direction(end_center, end_control)
    return Curve(start, start_control, end_control, end)
