"""Finds the faces of a graph drawn with straight edges that do not cross.

>>> graph = PlaneGraph([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
>>> graph.face_count, list(graph.face)
(2, [0, 1, 0, 1, 0, 1])

Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed.
Each component has its own outer face. O(n + m log m), exact for any integers.
"""

from __future__ import annotations

from array import array
from operator import sub


class PlaneGraph:
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """The points must be distinct and the graph simple."""
        xs, ys, us, vs = map(self._plain, (xs, ys, us, vs))
        # Arrays take a tenth of the cache of lists, and CPython writes fastest to unsigned ones.
        halves = 2 * len(us)
        self.target = target = array("I", [0]) * halves  # where a half-edge leads
        target[::2], target[1::2] = array("I", vs), array("I", us)
        # The half-edges that leave v are a clockwise ring, with the head halves + v among them.
        after, first = array("I", [0]) * halves, array("I", range(halves, halves + len(xs)))
        # Sorted by slope, the half-edges that point right and then their reverses make one turn.
        rightward = self._by_slope(xs, ys, us, vs)
        for half in rightward:
            v = target[half ^ 1]
            after[half], first[v] = first[v], half
        for half in rightward:
            v, back = target[half], half ^ 1
            after[back], first[v] = first[v], back
        self.after = after = after + first

        self.face = face = array("I", [halves]) * halves  # the face on a half-edge's left
        faces = 0
        for start, known in enumerate(face):
            if known == halves:  # not traced yet
                half = start
                while True:
                    face[half] = faces
                    half = after[half ^ 1]
                    if half >= halves:
                        half = after[half]
                    if half == start:
                        break
                faces += 1
        self.face_count = faces

    @staticmethod
    def _plain(column: list) -> list:
        """Return a column of NumPy's numbers as Python's, whose products do not wrap."""
        if len(column) and hasattr(column[0], "item"):  # len() also refuses an iterator
            return [x.item() if hasattr(x, "item") else x for x in column]
        return column

    @staticmethod
    def _by_slope(xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> array:
        """Return the half of each edge that points right or straight up, by rising slope."""
        # dy / (|dx| + |dy|) rises with the angle. A float holds its first bits and the half-edge,
        # and floats sort fastest on both interpreters.
        halves = 2 * len(us)
        steps, width, keys = float(2**52 // (halves + 1)), float(halves), []
        for half, u, v in zip(range(0, halves, 2), us, vs):
            dx, dy = xs[v] - xs[u], ys[v] - ys[u]
            if dx < 0 or (dx == 0 and dy < 0):
                half, dx, dy = half + 1, -dx, -dy
            keys.append(int(dy / (dx + dy if dy > 0 else dx - dy) * steps) * width + half)
        keys.sort()

        # Two such fractions that differ do so by at least 1 / scale: too little for a float.
        scale = (max(xs) - min(xs) + max(ys) - min(ys)) ** 2 if us else 0

        def exact(half: int) -> int:
            u, v = us[half >> 1], vs[half >> 1]
            dx, dy = xs[v] - xs[u], ys[v] - ys[u]
            return (-dy if half & 1 else dy) * scale // (abs(dx) + abs(dy))

        order = array("I", [int(key) % halves for key in keys])
        if scale << 2 > steps:  # break the ties
            start, rough = 0, [*map(sub, keys, order), 2.0**53]
            for end, key in enumerate(rough):
                if key != rough[start]:
                    if end - start > 1:
                        order[start:end] = array("I", sorted(order[start:end], key=exact))
                    start = end
        return order
