"""Online connectivity in a plane graph that loses edges.

graph = PlanarConnectivity(xs, ys, us, vs); graph.remove(a, b); graph.same(a, b)

Removing an edge joins the faces on its two sides. If they were one face already, the edge
was a bridge, and the smaller side gets a new label. A vertex is on the smaller side at most
log n times, so all removals cost O(m + n log n). A question costs O(1).
"""

from __future__ import annotations

from templates.dsu import DSU
from templates.edge_keys import STRIDE, edge_keys
from templates.plane_graph import PlaneGraph


class DrawingError(ValueError):
    """The points and edges are not a plane drawing of a simple graph."""


class PlanarConnectivity(PlaneGraph):
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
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
        self.label = list(map(components.find, range(n)))  # equal where connected
        self.count = components.count  # the number of components
        # Euler: V - E + F = 2 in each component. No face was traced around a lone vertex.
        expected = 2 * self.count - n + len(us) - self.first.count(-1)
        if self.face_count != expected:
            raise DrawingError(
                f"edges cross: {self.face_count} face(s), but Euler's formula needs {expected}"
            )
        self.seen = [0] * n  # the value of count in the last search that met the vertex

    def same(self, a: int, b: int) -> bool:
        """Are a and b connected?"""
        return self.label[a] == self.label[b]

    def remove(self, a: int, b: int) -> bool:
        """Remove the edge between a and b; False if there is none."""
        half = self.half_of.pop(a * STRIDE + b if a < b else b * STRIDE + a, -1)
        if half < 0:
            return False
        first, after, before = self.first, self.after, self.before
        for h in half, half + 1:  # unlink it, so that no search meets it again
            following, previous = after[h], before[h]
            after[previous], before[following] = following, previous
            first[self.target[h ^ 1]] = following if following != h else -1
        if not self.faces.union(self.face[half], self.face[half + 1]):
            self.count += 1
            label, fresh = self.label, len(first) + self.count
            for v in [a] if first[a] < 0 else [b] if first[b] < 0 else self._smaller_side(a, b):
                label[v] = fresh
        return True

    def _smaller_side(self, a: int, b: int) -> list[int]:
        """Search from a and b in turn, one new vertex a step, and return the side that ends first.

        Among k vertices a plane graph has under 3k edges, so k steps cost O(k) even on a star.
        """
        first, after, target = self.first, self.after, self.target
        seen, stamp = self.seen, self.count
        seen[a] = seen[b] = stamp
        # A search is the vertices found, the index of the one being scanned, and its next edge.
        side, index, half = [a], 0, first[a]
        other, other_index, other_half = [b], 0, first[b]
        while True:
            v = target[half]
            half = after[half]
            found = seen[v] != stamp
            if found:
                seen[v] = stamp
                side.append(v)
            if half == first[side[index]]:
                index += 1
                if index == len(side):
                    return side
                half = first[side[index]]
            if found:
                side, other = other, side
                index, other_index = other_index, index
                half, other_half = other_half, half
