"""Online connectivity in a plane graph that loses edges.

>>> graph = PlanarConnectivity([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
>>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
(True, True, True, False)

Removing an edge joins the faces on its two sides. If they were one face already, the edge
was a bridge, and the smaller side gets a new label. A vertex is on the smaller side at most
log n times, so all removals cost O(m + n log n). A question costs O(1).
"""

from __future__ import annotations

from array import array
from operator import eq

from .batch_unions import union_all
from .dsu import DSU
from .edge_keys import STRIDE, edge_key, edge_keys
from .plane_graph import PlaneGraph
from .rem_union import rem_union


class DrawingError(ValueError):
    """The points and edges are not a plane drawing of a simple graph."""


class PlanarConnectivity(PlaneGraph):
    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        xs, ys, us, vs = map(self._plain, (xs, ys, us, vs))
        if len({(x * STRIDE + y) ^ STRIDE for x, y in zip(xs, ys)}) < len(xs):
            points = sorted(zip(xs, ys))
            for point, following in zip(points, points[1:]):
                if point == following:
                    raise DrawingError(f"two vertices are at the point {point}")
        keys = edge_keys(us, vs)
        self.half_of = dict(zip(keys, range(0, 2 * len(us), 2)))
        if len(self.half_of) < len(us) or any(map(eq, us, vs)):
            for e, (u, v) in enumerate(zip(us, vs)):
                if u == v or self.half_of[keys[e]] != 2 * e:
                    ends = f"{xs[u], ys[u]} to {xs[v], ys[v]}"
                    raise DrawingError(f"the edge from {ends} is a self-loop or repeated")
        super().__init__(xs, ys, us, vs)
        self.faces = array("I", range(self.face_count))  # as a union-find

        n = len(xs)
        components = DSU(n)
        union_all(components, zip(us, vs))
        self.label = array("I", map(components.find, range(n)))  # equal where connected
        self.count = components.count  # the number of components
        # Euler: V - E + F = 2 in each component. No face was traced around a lone vertex.
        lone = sum(half >= len(self.target) for half in self.after[len(self.target) :])
        expected = 2 * self.count - n + len(us) - lone
        if self.face_count != expected:
            raise DrawingError(
                f"edges cross: {self.face_count} face(s), but Euler's formula needs {expected}"
            )

    def __setstate__(self, state: dict) -> None:
        """Key the edges of a pickled graph anew: each process has its own keys."""
        self.__dict__.update(state)
        target, halves = self.target, self.half_of.values()
        self.half_of = {edge_key(target[half], target[half + 1]): half for half in halves}

    def same(self, a: int, b: int) -> bool:
        """Are a and b connected?"""
        return self.label[a] == self.label[b]

    def remove(self, a: int, b: int) -> bool:
        """Remove the edge between a and b; False if there is none."""
        try:  # edge_key(), less the call
            key = (a + 1) * STRIDE + b if a < b else (b + 1) * STRIDE + a
        except OverflowError:  # one of NumPy's narrow integers
            return self.remove(int(a), int(b))
        half = self.half_of.pop(key, -1)
        if half < 0:
            return False
        self.target[half] = self.target[half + 1] = len(self.label)  # no vertex
        if not rem_union(self.faces, self.face[half], self.face[half + 1]):
            self.count += 1
            self._split(a, b)
        return True

    def _split(self, a: int, b: int) -> None:
        """Search from a and b in turn, one new vertex a step, and relabel the side that ends first.

        Among k vertices a plane graph has under 3k edges, so k steps cost O(k) even on a star.
        """
        after, target, label = self.after, self.target, self.label
        n, halves, old = len(label), len(target), label[a]
        label[a] = label[b] = fresh = n + self.count
        # A search is the vertices found, the index of the one being scanned, and how far it is.
        side, index, place = [a], 0, halves + a
        other, other_index, other_place = [b], 0, halves + b
        while True:
            half = after[place]
            if half >= halves:
                index += 1
                if index == len(side):
                    break
                place = halves + side[index]
                continue
            v = target[half]
            if v == n:  # removed: unlink it, so that no search meets it again
                after[place] = after[half]
            else:
                place = half
                if label[v] != fresh:
                    label[v] = fresh
                    side.append(v)
                    side, other = other, side
                    index, other_index = other_index, index
                    place, other_place = other_place, place
        for v in other:  # the unfinished side keeps its label
            label[v] = old
