"""Finds the faces of a graph drawn with straight edges that do not cross.

>>> graph = PlaneGraph([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
>>> graph.face_count, list(graph.face)
(2, [0, 1, 0, 1, 0, 1])

Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed.
Each component has its own outer face. O(n + m log m), exact for any integers.
"""

from __future__ import annotations

from array import array

from .argsort import argsort


class PlaneGraph:
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """The points must be distinct and the graph simple."""
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        halves = 2 * len(us)
        self.target = target = array("i", [0]) * halves  # where a half-edge leads
        target[::2], target[1::2] = array("i", vs), array("i", us)
        # The half-edges that leave v are a clockwise linked list, from after[halves + v] on.
        self.after = after = array("i", [-1]) * (halves + len(xs))
        # Sorted by slope, the half-edges that point right and then their reverses make one turn.
        rightward = array("i", self._by_slope(xs, ys, us, vs))
        for flip in 0, 1:
            for half in rightward:
                half ^= flip
                head = halves + target[half ^ 1]
                after[half] = after[head]
                after[head] = half

        self.face = face = array("i", [-1]) * halves  # the face on a half-edge's left
        faces = 0
        for half, known in enumerate(face):
            if known < 0:
                while face[half] < 0:
                    face[half] = faces
                    turn = after[half ^ 1]
                    half = turn if turn >= 0 else after[halves + target[half]]
                faces += 1
        self.face_count = faces

    @staticmethod
    def _by_slope(xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> list[int]:
        """Return the half of each edge that points right or straight up, by rising slope."""
        # dy / (|dx| + |dy|) rises with the angle. Its first 29 bits fit a machine integer.
        backward, rough = bytearray(len(us)), array("i")
        for e, (u, v) in enumerate(zip(us, vs)):
            dx, dy = xs[v] - xs[u], ys[v] - ys[u]
            if dx < 0 or (dx == 0 and dy < 0):
                backward[e], dx, dy = 1, -dx, -dy
            rough.append((dy << 29) // (dx + dy if dy > 0 else dx - dy))
        order = argsort(rough.tolist())

        # Two such fractions that differ do so by at least 1 / scale: too little for a float.
        scale = (max(xs) - min(xs) + max(ys) - min(ys)) ** 2 if us else 0

        def exact(e: int) -> int:
            dx, dy = xs[vs[e]] - xs[us[e]], ys[vs[e]] - ys[us[e]]
            return (-dy if backward[e] else dy) * scale // (abs(dx) + abs(dy))

        if scale > 1 << 29:  # break the ties
            start, keys = 0, [rough[e] for e in order] + [1 << 30]
            for end, key in enumerate(keys):
                if key != keys[start]:
                    if end - start > 1:
                        order[start:end] = sorted(order[start:end], key=exact)
                    start = end
        return [2 * e + backward[e] for e in order]
