"""Finds the faces of a graph drawn with straight edges that do not cross.

>>> graph = PlaneGraph([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
>>> graph.face_count, list(graph.face)
(2, [0, 1, 0, 1, 0, 1])

Edge e is two half-edges, one for each direction: 2e leaves us[e], and 2e + 1 leaves vs[e]. So
half ^ 1 is a half-edge reversed. The half-edges that leave each vertex are put in a ring, in
clockwise order. To walk around a face, follow a half-edge, and at its end take the sharpest left
turn: that is the next half-edge in the ring after the way back. Repeat until the walk closes.

It costs O(n + m log m), and is exact for any integers. Each component that has an edge has an
outer face of its own.

Attributes of PlaneGraph:
    face_count: the number of faces.
    face[half]: the face on the left of a half-edge, in 0..face_count-1.
    target[half]: the vertex to which a half-edge leads.
    after[half]: the next entry, clockwise, in the ring of the vertex that the half-edge leaves.
        The ring of v also holds one entry that is no half-edge: its head, 2m + v.
"""

from __future__ import annotations

from array import array
from operator import sub


class PlaneGraph:
    """A drawing of a graph, with the order of the edges around each vertex, and the faces."""

    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """Take vertex v at the point xs[v], ys[v], and the edges us[e], vs[e]. O(n + m log m).

        The points must be distinct, and no edge may be a loop, be repeated or cross another.
        """
        xs, ys, us, vs = map(self._python_numbers, (xs, ys, us, vs))
        # Arrays take a tenth of the cache of lists, and CPython writes fastest to unsigned ones.
        self.target = array("I", [0]) * (2 * len(us))
        self.target[::2] = array("I", vs)
        self.target[1::2] = array("I", us)
        self.after = self._rings(len(xs), self._by_slope(xs, ys, us, vs))
        self.face, self.face_count = self._faces()

    def _rings(self, n: int, rightward: array) -> array:
        """Return `after`, given the half-edges that point right, by rising slope."""
        target = self.target
        half_count = len(target)
        after = array("I", [0]) * half_count
        first = array("I", range(half_count, half_count + n))  # a ring starts as its head alone
        # The rightward half-edges and then their reverses make one counterclockwise turn.
        # Each is put at the front of its ring, so the rings come out clockwise.
        for half in rightward:
            source = target[half ^ 1]
            after[half] = first[source]
            first[source] = half
        for half in rightward:
            back = half ^ 1
            source = target[half]
            after[back] = first[source]
            first[source] = back
        return after + first

    def _faces(self) -> tuple[array, int]:
        """Walk around every face, and return `face` and `face_count`."""
        after = self.after
        half_count = len(self.target)
        untraced = half_count  # no face has so high a number
        face = array("I", [untraced]) * half_count
        face_count = 0
        for start, start_face in enumerate(face):  # it sees the writes below
            if start_face == untraced:
                half = start
                while True:
                    face[half] = face_count
                    half = after[half ^ 1]
                    if half >= half_count:  # step over the head of the ring
                        half = after[half]
                    if half == start:
                        break
                face_count += 1
        return face, face_count

    @staticmethod
    def _python_numbers(column: list) -> list:
        """Return a column with NumPy's numbers turned into Python's, whose products do not wrap."""
        if len(column) > 0 and hasattr(column[0], "item"):  # len() also refuses an iterator
            return [x.item() if hasattr(x, "item") else x for x in column]
        return column

    @staticmethod
    def _by_slope(xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> array:
        """Return the half of each edge that points right or straight up, by rising slope."""
        if len(us) == 0:
            return array("I")
        # In place of the slope we sort by the tilt, dy / (|dx| + |dy|). It rises with the angle
        # too, but stays within -1..1. Floats sort fastest on both interpreters, so each half-edge
        # gets one float as its key: the tilt, rounded to a whole number of steps, times
        # half_count, plus the half-edge. There are as many steps as keep that exact.
        half_count = 2 * len(us)
        exact_limit = 2**52  # a float holds every integer up to twice this
        steps = float(exact_limit // (half_count + 1))
        step_size = float(half_count)
        keys = []
        for half, u, v in zip(range(0, half_count, 2), us, vs):
            dx = xs[v] - xs[u]
            dy = ys[v] - ys[u]
            if dx < 0 or (dx == 0 and dy < 0):  # the other half is the rightward one
                half += 1
                dx = -dx
                dy = -dy
            length = dx + dy if dy > 0 else dx - dy  # |dx| + |dy|, without the calls
            keys.append(int(dy / length * steps) * step_size + half)
        keys.sort()
        order = array("I", [int(key) % half_count for key in keys])

        # Two tilts that differ do so by at least 1 / scale. If that is four steps or more,
        # then the rounding has kept them apart.
        longest = (max(xs) - min(xs)) + (max(ys) - min(ys))
        scale = longest**2
        if (scale << 2) <= steps:  # the shift also refuses coordinates that are not integers
            return order

        def exact_tilt(half: int) -> int:
            """Return the tilt times scale, rounded down, which keeps distinct tilts apart."""
            edge = half >> 1
            u, v = us[edge], vs[edge]
            dx = xs[v] - xs[u]
            dy = ys[v] - ys[u]
            if half & 1:  # it leads from v to u
                dy = -dy
            return (dy * scale) // (abs(dx) + abs(dy))

        # Sort each run of equal rounded tilts again, exactly.
        rounded = list(map(sub, keys, order))  # the keys without their half-edges
        rounded.append(2.0 * exact_limit)  # above every key, so that it ends the last run
        start = 0
        for end, tilt in enumerate(rounded):
            if tilt != rounded[start]:
                if end - start > 1:
                    order[start:end] = array("I", sorted(order[start:end], key=exact_tilt))
                start = end
        return order
