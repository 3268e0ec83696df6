"""Tells whether two vertices are connected in a plane graph that loses edges, online.

>>> graph = PlanarConnectivity([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
>>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
(True, True, True, False)

Each vertex has the label of its component. Removing an edge joins the faces on its two sides, in
a union-find. If they were one face already, the edge was a bridge, and the smaller side gets a
new label. A search from both ends in turn finds that side without going through the larger one.

Building costs O(n + m log m). A vertex is on the smaller side at most log n times, so all the
removals together cost O(m + n log n). A question costs O(1). Removals change the attributes
`target` and `after` of PlaneGraph; `face` and `face_count` still describe the first drawing.

Attributes of PlanarConnectivity:
    count: the number of components.
    label[v]: a number that is equal for two vertices exactly if they are connected.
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
    """A plane graph from which edges can be removed."""

    def __init__(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """Take vertex v at the point xs[v], ys[v], and the edges us[e], vs[e]. O(n + m log m).

        Edges must not cross. Raise DrawingError for a repeated point, a loop, a repeated edge, or
        crossings that break Euler's formula. Other crossings go unnoticed.
        """
        xs, ys, us, vs = map(self._python_numbers, (xs, ys, us, vs))
        self._check_points(xs, ys)
        # From the edge_key() of each edge that is still there to its even half-edge.
        self.half_of = dict(zip(edge_keys(us, vs), range(0, 2 * len(us), 2)))
        self._check_edges(xs, ys, us, vs)
        super().__init__(xs, ys, us, vs)
        self.faces = array("I", range(self.face_count))  # the union-find, for rem_union()

        n = len(xs)
        components = DSU(n)
        union_all(components, zip(us, vs))
        self.label = array("I", map(components.find, range(n)))
        self.count = components.count
        self._check_face_count(n, len(us))

    def __setstate__(self, state: dict) -> None:
        """Unpickle, and make the edge keys anew, since they differ by process."""
        self.__dict__.update(state)
        target = self.target
        halves = self.half_of.values()
        self.half_of = {edge_key(target[half], target[half + 1]): half for half in halves}

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. O(1)."""
        return self.label[a] == self.label[b]

    def remove(self, a: int, b: int) -> bool:
        """Remove the edge between a and b. Return False if there is none. O(log n) amortized."""
        try:  # this is edge_key(), written out to spare the call
            key = (a + 1) * STRIDE + b if a < b else (b + 1) * STRIDE + a
        except OverflowError:  # a or b is one of NumPy's narrow integers
            return self.remove(int(a), int(b))
        half = self.half_of.pop(key, -1)
        if half < 0:
            return False
        # A removed half-edge leads to n, which is no vertex. It stays in its ring for now.
        self.target[half] = self.target[half + 1] = len(self.label)
        if not rem_union(self.faces, self.face[half], self.face[half + 1]):  # it was a bridge
            self.count += 1
            self._relabel_smaller_side(a, b)
        return True

    def _relabel_smaller_side(self, a: int, b: int) -> None:
        """Give a new label to the smaller of the components of a and b, which have just parted.

        Search from a and b in turn, one new vertex a turn, until one search ends. Among k vertices
        a plane graph has under 3k edges, so k turns cost O(k) even on a star.
        """
        after, target, label = self.after, self.target, self.label
        n = len(label)
        half_count = len(target)
        old_label = label[a]
        new_label = n + self.count  # no component has had it; it also marks what is found
        label[a] = label[b] = new_label
        # A search is the vertices found, the index of the one whose ring is being scanned, and
        # the last entry passed in that ring. The scan of v starts at its head, half_count + v.
        found, index, entry = [a], 0, half_count + a
        other_found, other_index, other_entry = [b], 0, half_count + b
        while True:
            half = after[entry]
            if half >= half_count:  # back at the head: go on to the next vertex
                index += 1
                if index == len(found):
                    break
                entry = half_count + found[index]
                continue
            v = target[half]
            if v == n:  # the edge was removed: unlink it, so that no search meets it again
                after[entry] = after[half]
            else:
                entry = half
                if label[v] != new_label:
                    label[v] = new_label
                    found.append(v)
                    # It is the other search's turn.
                    found, other_found = other_found, found
                    index, other_index = other_index, index
                    entry, other_entry = other_entry, entry
        for v in other_found:  # the unfinished side keeps its label
            label[v] = old_label

    @staticmethod
    def _check_points(xs: list[int], ys: list[int]) -> None:
        """Raise DrawingError if two vertices are at one point."""
        # The random STRIDE keeps input from crowding the set. Distinct points may share a hash,
        # so only the slower sort can prove a repeat.
        hashes = {(x * STRIDE + y) ^ STRIDE for x, y in zip(xs, ys)}
        if len(hashes) < len(xs):
            points = sorted(zip(xs, ys))
            for point, following in zip(points, points[1:]):
                if point == following:
                    raise DrawingError(f"two vertices are at the point {point}")

    def _check_edges(self, xs: list[int], ys: list[int], us: list[int], vs: list[int]) -> None:
        """Raise DrawingError if an edge is a loop or is repeated."""
        has_repeat = len(self.half_of) < len(us)
        has_loop = any(map(eq, us, vs))
        if has_repeat or has_loop:
            for edge, (u, v) in enumerate(zip(us, vs)):
                if u == v or self.half_of[edge_key(u, v)] != 2 * edge:
                    ends = f"{xs[u], ys[u]} to {xs[v], ys[v]}"
                    raise DrawingError(f"the edge from {ends} is a self-loop or repeated")

    def _check_face_count(self, n: int, m: int) -> None:
        """Raise DrawingError unless vertices - edges + faces = 2 in each component (Euler)."""
        # No face was traced around a vertex with no edges, whose ring is its head alone.
        half_count = 2 * m
        ring_starts = self.after[half_count:]
        lone_vertices = sum(1 for entry in ring_starts if entry >= half_count)
        expected = 2 * self.count - n + m - lone_vertices
        if self.face_count != expected:
            raise DrawingError(
                f"edges cross: {self.face_count} face(s), but Euler's formula needs {expected}"
            )
