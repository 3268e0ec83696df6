"""Online connectivity in a plane graph that loses edges.

graph = PlanarConnectivity(xs, ys, us, vs); graph.remove(a, b); graph.same(a, b)

Removing an edge joins the faces on its two sides. If they were one face already, the edge
was a bridge, and the smaller side gets a new label. A vertex is on the smaller side at most
log n times, so all removals cost O(m + n log n). A question costs O(1).
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from templates.dsu import DSU
from templates.edge_keys import STRIDE, edge_keys
from templates.plane_graph import PlaneGraph


class DrawingError(ValueError):
    """The points and edges are not a plane drawing of a simple graph."""


class PlanarConnectivity(PlaneGraph):
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        if len({x * STRIDE + y for x, y in zip(xs, ys)}) < len(xs):
            points = sorted(zip(xs, ys))
            for point, following in zip(points, points[1:]):
                if point == following:
                    raise DrawingError(f"two vertices are at the point {point}")
        keys = edge_keys(us, vs)
        self.half_of = dict(zip(keys, range(0, 2 * len(us), 2)))
        if len(self.half_of) < len(us) or any(map(int.__eq__, us, vs)):
            for e, (u, v) in enumerate(zip(us, vs)):
                if u == v or self.half_of[keys[e]] != 2 * e:
                    ends = f"{xs[u], ys[u]} to {xs[v], ys[v]}"
                    raise DrawingError(f"the edge from {ends} is a self-loop or repeated")
        super().__init__(xs, ys, us, vs)
        self.faces = DSU(self.face_count)

        n = len(xs)
        components = DSU(n)
        for u, v in zip(us, vs):
            components.union(u, v)
        self.label = array("i", map(components.find, range(n)))  # equal where connected
        self.count = components.count  # the number of components
        # Euler: V - E + F = 2 in each component. No face was traced around a lone vertex.
        expected = 2 * self.count - n + len(us) - self.after[2 * len(us) :].count(-1)
        if self.face_count != expected:
            raise DrawingError(
                f"edges cross: {self.face_count} face(s), but Euler's formula needs {expected}"
            )
        self.removed = bytearray(len(us))

    def same(self, a: int, b: int) -> bool:
        """Are a and b connected?"""
        return self.label[a] == self.label[b]

    def remove(self, a: int, b: int) -> bool:
        """Remove the edge between a and b; False if there is none."""
        half = self.half_of.pop(a * STRIDE + b if a < b else b * STRIDE + a, -1)
        if half < 0:
            return False
        self.removed[half >> 1] = 1
        if not self.faces.union(self.face[half], self.face[half + 1]):
            self.count += 1
            label = self.label
            old, fresh = label[a], len(label) + self.count
            sides = [a], [b]
            for _ in zip(self._search(sides[0], fresh), self._search(sides[1], fresh)):
                pass  # one new vertex on each side in turn, until a side has no more
            for v in sides[len(sides[0]) <= len(sides[1])]:  # the unfinished side keeps its label
                label[v] = old
        return True

    def _search(self, side: list[int], fresh: int) -> Iterator[None]:
        """Label and list all that side[0] reaches, and yield after each vertex added.

        Among k vertices a plane graph has under 3k edges, so k steps cost O(k) even on a star.
        """
        after, target, removed, label = self.after, self.target, self.removed, self.label
        halves = len(target)
        label[side[0]] = fresh
        for v in side:
            previous = halves + v
            half = after[previous]
            while half >= 0:
                if removed[half >> 1]:  # unlink it, so that no search meets it again
                    after[previous] = after[half]
                else:
                    previous, w = half, target[half]
                    if label[w] != fresh:
                        label[w] = fresh
                        side.append(w)
                        yield
                half = after[half]
