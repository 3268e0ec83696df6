"""Finds the faces of a graph drawn with straight edges that do not cross.

graph = PlaneGraph(xs, ys, us, vs); graph.face[2 * e]; graph.face[2 * e + 1]

Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed.
Each component has its own outer face. O(n + m log m), exact for any integers.
"""

from __future__ import annotations

from array import array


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
        # Two slopes that differ do so by at least 1 / width^2, so this scale tells them apart.
        # Floats do not, and nor does atan2.
        scale = (max(xs, default=0) - min(xs, default=0)) ** 2
        slopes = [0] * (2 * len(us))
        slanted, upright = [], []
        for half, u, v in zip(range(0, len(slopes), 2), us, vs):
            dx, dy = xs[v] - xs[u], ys[v] - ys[u]
            if dx:
                half += dx < 0
                slopes[half] = dy * scale // dx
                slanted.append(half)
            else:
                upright.append(half + (dy < 0))
        slanted.sort(key=slopes.__getitem__)
        return slanted + upright
