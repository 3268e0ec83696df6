"""Online connectivity in a plane graph that loses edges (Baekjoon 18941), set up in NumPy."""

from __future__ import annotations

import gc
import os
import sys
from array import array
from collections.abc import Iterator
from operator import eq, sub

# NumPy's import is most of the run. A pool of idle threads would nearly double it.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np


def main() -> None:
    gc.freeze()  # so that the collector does not go through all of NumPy at exit
    reader = NumpyReader()
    n, m, q = reader.vertex_count(), reader.count("edge count"), reader.count("operation count")
    step_u, step_v = reader.integer(), reader.integer()
    vertex = range(1, n + 1)
    xs, ys = reader.arrays(n, int, int)
    us, vs = (column - 1 for column in reader.arrays(m, vertex, vertex))
    operations = [column.tolist() for column in reader.arrays(q, (1, 2), vertex, vertex)]
    try:
        graph = NumpyPlanarConnectivity(xs, ys, us, vs)
    except DrawingError as error:
        raise bad_input(error) from None
    lines = []
    shift_u = shift_v = -1
    for kind, u, v in zip(*operations):
        a, b = (u + shift_u) % n, (v + shift_v) % n
        if kind == 1:
            graph.remove(a, b)
        elif graph.same(a, b):
            lines.append("A\n")
            shift_u, shift_v = (shift_u + step_u) % n, (shift_v + step_v) % n
        else:
            lines.append("D\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/dsu.py ---
# Disjoint sets of the vertices 0..n-1, or 1..n with base=1, by size and path compression.
#
# >>> dsu = DSU(4, base=1)
# >>> dsu.union(1, 2), dsu.union(2, 1), dsu.same(1, 2), dsu.size(2), dsu.count
# (True, False, True, 2, 3)
# >>> dsu.union_roots(4, 2), dsu.groups()
# ((1, 4), [[1, 2, 4], [3]])
#
# find, union, same and size cost amortized O(alpha(n)): a constant in practice.
class DSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets

    def find(self, v: int) -> int:
        """Return the root of v's set, and hang the path to it straight under it."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:
            parent[v], v = root, parent[v]
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        parent = self.parent
        # Nearly every vertex is a root or a root's child, and those are spared a call.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # the smaller set goes below, so depth stays under log n
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Are a and b in one set?"""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set."""
        parent = self.parent
        if parent[v] >= 0:
            v = parent[v] if parent[parent[v]] < 0 else self.find(v)
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/dsu.py (56da08f6) ---


# --- begin templates/edge_keys.py ---
# Integer keys for undirected edges, to use in a dict or set.
#
# >>> edge_key(2, 7) == edge_keys([7], [2])[0]
# True
#
# Python hashes an integer to itself, so input can be built to make a dict quadratic.
# A stride drawn anew in each run puts the keys where no input can foresee.
STRIDE = int.from_bytes(os.urandom(4), "big") | 1 << 32 | 1


def edge_key(u: int, v: int) -> int:
    """Return the same key for either order. Vertices are in 0..2^32-1."""
    return (u + 1) * STRIDE + v if u < v else (v + 1) * STRIDE + u  # + 1: 0 would cancel the stride


def edge_keys(us: list[int], vs: list[int]) -> list[int]:
    """Return edge_key() of each edge, without a call for each."""
    return [(u + 1) * STRIDE + v if u < v else (v + 1) * STRIDE + u for u, v in zip(us, vs)]


class MissingEdgeError(ValueError):
    def __init__(self, u: int, v: int) -> None:
        super().__init__(f"cannot remove edge {u} {v}: it is not there")


# --- end templates/edge_keys.py (d4f3a037) ---


# --- begin templates/numpy_integers.py ---
# Takes any array or list into NumPy without changing a value, or says why it cannot.
#
# >>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
# (array([400, 200]), dtype('O'))
#
# NumPy computes in the type that it is given, and overflows in silence. So the NumPy templates pass
# their arguments through these. O(1) for an array of int64, else O(n).
class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return an array; of Python's own numbers, if NumPy would round some."""
    array = np.asarray(values)
    if array.dtype.kind in "fO" and array is not values:
        flat = np.array(values, object).flat
        given = [x.item() if isinstance(x, np.generic) else x for x in flat]
        if not any(isinstance(x, float) for x in given) or array.ravel().tolist() != given:
            return np.array(given, object).reshape(array.shape)
    return array


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return all as Python's integers, in one flat list."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return an array of int64."""
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for number in min(numbers, default=0), max(numbers, default=0):
        if not -(2**63) <= number < 2**63:
            raise TooLargeError(f"{number} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)


# --- end templates/numpy_integers.py (28c6ca7a) ---


# --- begin templates/numpy_boruvka.py ---
# Boruvka's rounds in whole-array steps: each component takes its earliest edge out.
#
# >>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
# ...     print(edge, label)
# [0 0 1 1] [0 0 1 1]
# [2 2] [0 0]
#
# A round at least halves the components that still have edges. O((n + m) log n), and more often
# O(n + m) a few times over. The other NumPy templates are built on it.
def boruvka_rounds(
    n: int, us: np.ndarray, vs: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield, for each component of a round, the edge that it took and its number in the next.

    Both are -1 for one with no edge out. The first round's components are the vertices.
    """
    edges, us, vs = latest_first(us, vs)
    while len(edges):
        taken, up = hooks(n, us, vs)
        higher = up[up]
        while (higher != up).any():  # pointer jumping: each pass halves every depth
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        yield np.where(taken < 0, -1, edges[taken]), label
        us, vs = label[us], label[vs]
        between = np.flatnonzero(us != vs)
        edges, us, vs = edges[between], us[between], vs[between]


def latest_first(us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the indices and ends of the edges that are no self-loops, in reverse."""
    us, vs = integers(us), integers(vs)
    edges = np.flatnonzero(us != vs)[::-1].copy()
    return edges, us[edges], vs[edges]


def hooks(n: int, us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each vertex's last edge, or -1, and a forest of parents along those edges."""
    # Of several assignments to one place the last stays. np.maximum.at is slow before NumPy 1.25.
    us, vs, places = integers(us), integers(vs), np.arange(len(us), dtype=np.int32)
    by_u, by_v = np.full(n, -1, np.int32), np.full(n, -1, np.int32)
    by_u[us], by_v[vs] = places, places
    taken, own = np.maximum(by_u, by_v).astype(np.intp), np.arange(n)
    up = np.where(taken < 0, own, (us ^ vs)[taken] ^ own)
    # Each tree has one edge that both its ends took. The smaller end becomes the root.
    roots = np.flatnonzero((up[up] == own) & (own < up))
    up[roots] = roots
    return taken, up


def numbered(root: np.ndarray, taken: np.ndarray) -> tuple[int, np.ndarray]:
    """Number the trees from 0, but a vertex with no edge -1. Return their count and the labels."""
    root, taken = integers(root), integers(taken)
    roots = np.flatnonzero((root == np.arange(len(root))) & (taken >= 0))
    number = np.full(len(root), -1)
    number[roots] = np.arange(len(roots))
    return len(roots), number[root]


# --- end templates/numpy_boruvka.py (33f65955) ---


# --- begin templates/numpy_labels.py ---
# The connected components of a graph, in whole-array steps.
#
# >>> count, label = component_labels(4, np.array([1, 4]), np.array([3, 3]), base=1)
# >>> count, label[1:]
# (2, array([0, 1, 0, 0]))
#
# np.bincount(label[base:]) gives the sizes. O((n + m) log n).
def component_labels(
    n: int, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> tuple[int, np.ndarray]:
    """Number the components from 0. Return their count, and each vertex's number."""
    n = int(n)
    rounds = [label for _, label in boruvka_rounds(base + n, us, vs)] or [np.full(base + n, -1)]
    count = int(rounds[-1].max(initial=-1)) + 1
    final = np.arange(count + 1)
    for label in reversed(rounds):
        finished = np.flatnonzero(label < 0)[base if label is rounds[0] else 0 :]
        final = final[label]
        final[finished] = np.arange(count, count + len(finished))
        count += len(finished)
    final[:base] = -1
    return count, final


# --- end templates/numpy_labels.py (56e5a71b) ---


# --- begin templates/numpy_order.py ---
# Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.
#
# >>> stable_order(np.array([30, 10, 20, 10]))
# array([1, 3, 2, 0])
#
# Where a value and its index fit in one integer, those are sorted instead. O(n log n).
def stable_order(values: np.ndarray) -> np.ndarray:
    values = exact_array(values)
    bits = len(values).bit_length()
    if values.dtype.kind == "i" and len(values):
        low = int(values.min())
        if int(values.max()) - low < 1 << 63 - bits:
            keys = (values.astype(np.int64) - low) << bits | np.arange(len(values))
            keys.sort()
            return keys & (1 << bits) - 1
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")


# --- end templates/numpy_order.py (22034807) ---


# --- begin templates/plane_graph.py ---
# Finds the faces of a graph drawn with straight edges that do not cross.
#
# >>> graph = PlaneGraph([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
# >>> graph.face_count, list(graph.face)
# (2, [0, 1, 0, 1, 0, 1])
#
# Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed.
# Each component has its own outer face. O(n + m log m), exact for any integers.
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


# --- end templates/plane_graph.py (829ebfd1) ---


# --- begin templates/batch_unions.py ---
# Many unions of a plain DSU in one loop, which spares CPython the calls.
#
# >>> dsu = DSU(3)
# >>> list(union_all(dsu, [(0, 1), (1, 0), (1, 2)])), dsu.count
# ([1, 0, 1], 1)
#
# Each step of a walk hangs a vertex under its grandparent: amortized O(alpha(n)) for a pair.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


def union_all(dsu: DSU, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Return 1 for each pair that merged two sets, and 0 for the others."""
    if type(dsu) is not DSU:  # a subclass has more to do in a union
        return [int(dsu.union(a, b)) for a, b in pairs]
    parent, merged = dsu.parent, []
    for a, b in pairs:
        above_a, above_b = parent[a], parent[b]
        while above_a >= 0:
            child, a, above_a = a, above_a, parent[above_a]
            if above_a >= 0:
                parent[child] = above_a
        while above_b >= 0:
            child, b, above_b = b, above_b, parent[above_b]
            if above_b >= 0:
                parent[child] = above_b
        if a == b:
            merged.append(0)
        else:
            if above_a > above_b:
                a, b = b, a
            parent[a], parent[b] = above_a + above_b, a
            merged.append(1)
    dsu.count -= sum(merged)
    return merged


# --- end templates/batch_unions.py (9b2e80a1) ---


# --- begin templates/rem_union.py ---
# Rem's union-find, on a bare array. It keeps no sizes, and so touches the least memory.
#
# >>> parent = array("I", range(3))
# >>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
# (True, True, False)
#
# A root is its own parent, and any other parent has a lower number than its child. The walk that is
# at the higher parent goes on, and hangs what it passes on the other's path. Amortized O(log n).
def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b; False if they were already one."""
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:
            return True
        a, above_a = above_a, parent[above_a]
    return False


# --- end templates/rem_union.py (02340953) ---


# --- begin templates/planar_connectivity.py ---
# Online connectivity in a plane graph that loses edges.
#
# >>> graph = PlanarConnectivity([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
# >>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
# (True, True, True, False)
#
# Removing an edge joins the faces on its two sides. If they were one face already, the edge
# was a bridge, and the smaller side gets a new label. A vertex is on the smaller side at most
# log n times, so all removals cost O(m + n log n). A question costs O(1).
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


# --- end templates/planar_connectivity.py (aa3b0723) ---


# --- begin templates/numpy_planar.py ---
# PlanarConnectivity, with the faces traced in whole-array steps. Removals still go one by one.
#
# >>> xs, ys, us, vs = np.array([[0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0]])  # a triangle
# >>> graph = NumpyPlanarConnectivity(xs, ys, us, vs)
# >>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
# (True, True, True, False)
#
# A drawing that is faulty, or has coordinates beyond 2^30, is left to PlanarConnectivity.
class NumpyPlanarConnectivity(PlanarConnectivity):
    def __init__(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> None:
        try:
            xs, ys, us, vs = map(integers, (xs, ys, us, vs))
            small = len(us) and all(c.min() >= -(2**30) and c.max() < 2**30 for c in (xs, ys))
        except TooLargeError:
            small = False
        if not (small and self._trace(xs, ys, us, vs)):
            super().__init__(*map(whole_numbers, (xs, ys, us, vs)))

    def _trace(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> bool:
        n, m = len(xs), len(us)
        keys = (np.minimum(us, vs) + 1) * STRIDE + np.maximum(us, vs)  # as edge_key() makes them
        self.half_of = dict(zip(keys.tolist(), range(0, 2 * m, 2)))
        if len(self.half_of) < m or (us == vs).any() or not np.diff(np.sort((xs << 31) + ys)).all():
            return False
        source, target = np.stack((us, vs), axis=1).ravel(), np.stack((vs, us), axis=1).ravel()
        around = _by_angle(source, xs[target] - xs[source], ys[target] - ys[source])
        firsts = np.flatnonzero(np.diff(source[around], prepend=-1))
        lasts = np.append(firsts[1:], 2 * m) - 1
        after = np.arange(2 * m + n)
        after[around[:-1]] = around[1:]
        after[around[lasts]] = after[2 * m + source[around[firsts]]] = around[firsts]
        halves = np.arange(2 * m)
        self.face_count, face = component_labels(2 * m, halves, after[halves ^ 1])
        after[around[lasts]] = 2 * m + source[around[lasts]]  # each ring takes in its head
        self.count, label = component_labels(n, us, vs)
        self.faces = array("I", range(self.face_count))
        self.after, self.target, self.face, self.label = (
            array("I", column.astype(np.uintc).tobytes()) for column in (after, target, face, label)
        )
        return self.face_count == 2 * self.count - n + m - (n - len(firsts))  # Euler's formula


def _by_angle(source: np.ndarray, dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """Sort half-edges by their vertex, and then by direction."""
    back = (dx < 0) | ((dx == 0) & (dy < 0))
    rise, length = (
        np.where(back, -dy, dy),
        np.abs(dx) + np.abs(dy),
    )  # their ratio grows with the angle
    keys = (2 * source + back << 22) + (rise << 20) // length
    order = stable_order(keys)
    keys = keys[order]
    tied = np.flatnonzero(
        np.append(keys[1:] == keys[:-1], False) | np.append(False, keys[1:] == keys[:-1])
    )
    halves = order[tied]
    exact = [
        (key << 68) + (up << 66) // size
        for key, up, size in zip(
            keys[tied].tolist(), rise[halves].tolist(), length[halves].tolist()
        )
    ]
    order[tied] = halves[sorted(range(len(tied)), key=exact.__getitem__)]
    return order


# --- end templates/numpy_planar.py (989fbef6) ---


# --- begin templates/reader.py ---
# Fast, checked input. Bad input ends the script with one line on stderr and exit code 2.
#
# >>> reader = Reader()  # input: 2 1 / add 1 2
# >>> n, m = reader.vertex_count(), reader.count("operation count")
# >>> reader.columns(m, ("add", "rem"), range(1, n + 1), int), reader.finish()
# ([['add'], [1], [2]], None)
def bad_input(cause: object) -> SystemExit:  # reports the cause; raise what it returns
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, unless lists of that length would exhaust the memory."""
    if n > 30_000_000:
        raise bad_input(f"too many vertices: {n}, at most 30000000 fit")
    return n


def _shown(token: int | bytes | str) -> str:
    return str(token) if isinstance(token, int) else ascii(token[:40]).lstrip("b")


def _is_integer(token: int | bytes) -> bool:
    return isinstance(token, int) or (len(token) < 4000 and token[token[:1] in b"+-" :].isdigit())


class _JsonRules:
    parse_int = int
    strict = parse_float = parse_constant = object_hook = object_pairs_hook = array_hook = None


def _integers(text: bytes) -> list:
    """Parse digits, minus signs and spaces in the way that is fastest on this interpreter."""
    if sys.implementation.name == "pypy" and b"-" not in text:
        values, value, digits = [], 0, False
        for byte in text + b" ":
            if byte >= 48:
                value, digits = value * 10 + byte - 48, True
            elif digits:
                values.append(value)
                value, digits = 0, False
        return values
    try:  # json's C part makes no string for each token, and unlike json it loads at once
        import _json

        listed = text.strip().translate(bytes.maketrans(b" \n", b",,")).decode()
        return _json.make_scanner(_JsonRules)(f"[{listed}]", 0)[0]  # type: ignore[arg-type]
    except Exception:  # blank lines, leading zeros, another interpreter
        return list(map(int, text.split()))


class Reader:
    """All of stdin as a list of tokens: integers, or bytes where the text holds anything else."""

    def __init__(self) -> None:
        self.tokens: list = []
        self.position = 0
        self.signed = self.wordy = self.underscored = False  # each turns a check on
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self, data: bytes | None = None) -> None:
        data = sys.stdin.buffer.read() if data is None else data
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16", "replace").encode()
        start = 0
        while start < len(data):  # in pieces that stay in the processor's cache
            end = data.find(b"\n", start + 32768) + 1 or len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        others = text.translate(None, b"0123456789 \r\n")
        self.signed |= b"-" in others
        if not others.strip(b"-"):
            try:
                self.tokens += _integers(text)
                return
            except ValueError:
                pass
        self.wordy = True
        if not others.isalpha():
            self.underscored |= b"_" in others
            for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
                text = text.replace(blank, b" ")  # the UTF-8 mark and no-break spaces
        self.tokens += text.split()

    def has(self, count: int) -> bool:
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table. A column's kind is int, a range of vertices or a tuple of operations."""
        width = len(kinds)
        if not self.has(rows * width):
            missing = self.position + rows * width - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start, self.position = self.position, self.position + rows * width
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return the column with its numbers as integers, if all of it is of this kind."""
        if kind in (str, bytes):  # 0011 is 11 by now
            raise TypeError("name the words that may come, as in ('add', 'rem'), or use Scanner")
        named = type(kind[0]) if isinstance(kind, tuple) else int
        if named is str:
            column = [t.decode(errors="replace") if type(t) is bytes else str(t) for t in column]
        elif self.wordy and named is not bytes:
            try:
                if self.underscored and not all(map(_is_integer, column)):  # int() would take 1_0
                    raise ValueError
                column = list(map(int, column))
            except ValueError:
                word = next(token for token in column if not _is_integer(token))
                raise bad_input(f"{_shown(word)} is not an integer") from None
        if isinstance(kind, tuple) and not set(kind).issuperset(column):
            raise bad_input(f"unknown operation {_shown(next(t for t in column if t not in kind))}")
        if isinstance(kind, range) and column:
            for v in min(column) if kind.start or self.signed else 0, max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        token = self.tokens[self.position] if self.position < len(self.tokens) else b""
        value = token if type(token) is int else int(token) if _is_integer(token) else None
        if value is None or (kind is not int and (callable(kind) or value not in kind)):
            return self.columns(1, kind)[0][0]
        self.position += 1
        return value

    def count(self, name: str) -> int:
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (547a5c11) ---


# --- begin templates/numpy_reader.py ---
# A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.
#
# >>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
# >>> reader.arrays(reader.count("row count"), range(1, 3), int)
# [array([1, 2]), array([ 5, -7])]
#
# NumPy parses plain input. All else, errors too, is left to Reader.
LAST_DIGITS = np.array(
    [0x0F0F0F0F0F0F0F0F >> 64 - 8 * k << 64 - 8 * k for k in range(9)], np.uint64
)
STEPS = np.array(
    [
        (10 << 8 | 1, 8, 0x00FF00FF00FF00FF),
        (100 << 16 | 1, 16, 0xFFFF0000FFFF),
        (10000 << 32 | 1, 32, 0xFFFFFFFF),
    ],
    np.uint64,
)


class NumpyReader(Reader):
    def _load(self, data: bytes | None = None) -> None:
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        data = sys.stdin.buffer.read() if data is None else data
        pieces, start = [np.zeros(0, np.int64)], 0
        while start < len(data):  # in pieces that stay in the processor's cache
            end = data.find(b"\n", start + 65536) + 1 or len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                return super()._load(data)
            pieces.append(numbers)
            start = end
        self.tokens, self.signed = np.concatenate(pieces).data, True  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Like columns(). A column's kind is int, a range, or a tuple of numbered operations."""
        start, end = self.position, self.position + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = list(np.asarray(self.tokens[start:end]).reshape(rows, len(kinds)).T.copy())
            if not rows or all(map(_fits, table, kinds)):
                self.position = end
                return table
        columns = self.columns(rows, *kinds)
        for column in filter(None, columns):
            for value in min(column), max(column):
                if abs(value) >= 2**63:
                    raise bad_input(
                        f"{value} does not fit in 64 bits; use the script without NumPy"
                    )
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Parse integers of 64 bits, eight digits at a time; None if there is anything else."""
    signs = piece.translate(None, b"0123456789 \r\n\t")
    if signs.strip(b"-"):
        return None
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= 48
    bounds = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before, last = bounds[::2], bounds[1::2]
    length = last - before
    longest = int(length.max(initial=0))
    if longest > 19:
        return None
    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # one starts at every byte
    total = np.zeros(len(last), np.uint64)
    for done in range(0, longest, 8):
        word = words[last - 7 - done] & LAST_DIGITS.take(length - done, mode="clip")
        for factor, shift, mask in STEPS:  # join neighboring digits, then pairs, then fours
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**done)
    numbers = total.view(np.int64)
    if longest == 19 and numbers.min() < 0:
        return None
    if signs:
        negative = (text[before] == 45) & (text[before - 1] <= 32)
        if np.count_nonzero(negative) != len(signs):
            return None
        numbers[negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    return not isinstance(kind, tuple) or bool(np.isin(column, kind).all())


# --- end templates/numpy_reader.py (611f4a36) ---


if __name__ == "__main__":
    main()
