"""Finds the faces of a graph drawn with straight edges that do not cross.

graph = PlaneGraph(xs, ys, us, vs); graph.face[2 * e]; graph.face[2 * e + 1]

Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed.
Each component has its own outer face. O(n + m log m), exact for any integers.
"""

from __future__ import annotations


class PlaneGraph:
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """The points must be distinct and the graph simple."""
        self.target = target = [0] * (2 * len(us))  # where a half-edge leads
        target[::2], target[1::2] = vs, us
        self.first = first = [-1] * len(xs)  # some half-edge that leaves the vertex
        self.after = after = [0] * len(target)  # the next one counterclockwise around it
        self.before = before = [0] * len(target)

        # Sorted by slope, the half-edges that point right and then their reverses make one turn.
        rightward = self._by_slope(xs, ys, us, vs)
        last = [-1] * len(xs)
        for half in rightward + [half ^ 1 for half in rightward]:
            v = target[half ^ 1]
            previous = before[half] = last[v]
            last[v] = half
            if previous < 0:
                first[v] = half
            else:
                after[previous] = half
        for start, end in zip(first, last):
            if start >= 0:
                after[end], before[start] = start, end

        self.face = face = [-1] * len(target)  # the face on a half-edge's right
        faces = 0
        for half in range(len(target)):
            if face[half] < 0:
                while face[half] < 0:
                    face[half] = faces
                    half = after[half ^ 1]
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
