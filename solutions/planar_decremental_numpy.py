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
# Each set is a tree, and its root names it. A union hangs the root of the smaller tree under the
# other, so no tree is deeper than log n. A find hangs every vertex on its path under the root.
#
# find, union, same and size cost amortized O(alpha(n)): a constant in practice.
#
# Attributes of DSU:
#     count: the number of sets.
class DSU:
    """A union-find: sets of vertices that can be merged, but never split."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        # A root has no parent, so its entry holds minus the size of its set instead.
        self.parent = [-1] * (base + n)
        self.base = base
        self.count = n

    def find(self, v: int) -> int:
        """Return the root of v's set. Amortized O(alpha(n))."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:  # Walk the path again, and hang each vertex straight under the root.
            above = parent[v]
            parent[v] = root
            v = above
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were one. Amortized O(alpha(n))."""
        parent = self.parent
        # Move a and b to their roots. Nearly every vertex is a root or the child of one, and
        # testing for that first saves a call of find(). same() and size() do so too.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # Sizes are negated, so this makes a the root of the larger set.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. Amortized O(alpha(n)).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. Amortized O(alpha(n))."""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. Amortized O(alpha(n))."""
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


# --- end templates/dsu.py (490ea081) ---


# --- begin templates/edge_keys.py ---
# Integer keys for undirected edges, to use in a dict or set.
#
# >>> edge_key(2, 7) == edge_keys([7], [2])[0]
# True
#
# The key of an edge is (lower end + 1) * STRIDE + higher end. Python hashes an integer to itself,
# so with a fixed stride, input could be built to make a dict quadratic. A stride that is drawn anew
# in each run puts the keys where no input can foresee. The + 1 does so for the edges of vertex 0
# too.
#
# A key costs O(1). Vertices must be in 0..2^32-1.
# A random odd number above 2^32. It is larger than any vertex, so different edges differ in key.
STRIDE = int.from_bytes(os.urandom(4), "big") | (1 << 32) | 1


def edge_key(u: int, v: int) -> int:
    """Return the key of the edge between u and v, which is the same for either order. O(1)."""
    if u < v:
        return (u + 1) * STRIDE + v
    return (v + 1) * STRIDE + u


def edge_keys(us: list[int], vs: list[int]) -> list[int]:
    """Return edge_key(us[i], vs[i]) for each edge i, without a call for each. O(m)."""
    return [(u + 1) * STRIDE + v if u < v else (v + 1) * STRIDE + u for u, v in zip(us, vs)]


class MissingEdgeError(ValueError):
    """An operation removes an edge that is not in the graph."""

    def __init__(self, u: int, v: int) -> None:
        """Make the error for the edge between u and v."""
        super().__init__(f"cannot remove edge {u} {v}: it is not there")


# --- end templates/edge_keys.py (607679f2) ---


# --- begin templates/numpy_integers.py ---
# Takes any array or list into NumPy without changing a value, or says why it cannot.
#
# >>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
# (array([400, 200]), dtype('O'))
#
# NumPy computes in the type that it is given, and overflows in silence. It also turns a list into
# floats when no integer type holds all of it. So the NumPy templates pass their arguments through
# these functions. O(1) for an array of int64, else O(n).
class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array, which holds Python's own numbers if NumPy would round some.

    O(1) for an array, which is returned as it is, and O(n) for a list.
    """
    array = np.asarray(values)
    if array is values or array.dtype.kind not in "fO":  # Only floats and objects need a check.
        return array
    flat = np.array(values, object).flat
    given = [value.item() if isinstance(value, np.generic) else value for value in flat]
    has_floats = any(isinstance(value, float) for value in given)
    if has_floats and array.ravel().tolist() == given:
        return array
    return np.array(given, object).reshape(array.shape)


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return the values as a flat list of Python's integers, or raise TypeError. O(n)."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1 != 0:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array of int64. O(1) if they are one already, else O(n).

    Raise TypeError if a value is no integer, and TooLargeError if one does not fit.
    """
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for extreme in (min(numbers, default=0), max(numbers, default=0)):
        if not -(2**63) <= extreme < 2**63:
            raise TooLargeError(f"{extreme} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)


# --- end templates/numpy_integers.py (7799cd51) ---


# --- begin templates/numpy_boruvka.py ---
# Boruvka's rounds in whole-array steps: each component takes its earliest edge out.
#
# >>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
# ...     print(edge, label)
# [0 0 1 1] [0 0 1 1]
# [2 2] [0 0]
#
# A union-find takes one edge at a time, which NumPy cannot speed up. In a round of Boruvka's
# algorithm all components act at once. Each hooks itself under the component at the other end of
# its earliest edge. The hooks form trees, and each tree is one vertex of the next round.
#
# A round at least halves the components that still have edges. O((n + m) log n), and more often
# O(n + m) a few times over. The other NumPy templates are built on it.
def boruvka_rounds(
    n: int, us: np.ndarray, vs: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Contract the graph with vertices 0..n-1, and yield (edge, label) for each round.

    edge[c] is the index of the edge that component c took, and label[c] is the number of c in the
    next round. Both are -1 if c has no edge out. The first round's components are the vertices.
    O((n + m) log n).
    """
    edges, us, vs = latest_first(us, vs)  # so the last edge in the arrays is the earliest
    while len(edges):
        taken, up = hooks(n, us, vs)
        higher = up[up]
        while (higher != up).any():  # Pointer jumping: each pass halves every depth.
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        yield np.where(taken < 0, -1, edges[taken]), label

        us, vs = label[us], label[vs]
        between = np.flatnonzero(us != vs)  # the edges that still join two components
        edges, us, vs = edges[between], us[between], vs[between]


def latest_first(us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Drop the self-loops, and return the other edges in reverse, as indices, us, vs. O(m)."""
    us, vs = integers(us), integers(vs)
    edges = np.flatnonzero(us != vs)[::-1].copy()
    return edges, us[edges], vs[edges]


def hooks(n: int, us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Hook each vertex under the other end of its last edge. Return (taken, up). O(n + m).

    taken[v] is the index of that edge, or -1 if v has none. up[v] is the parent of v, and a root
    is its own parent. There must be at least one edge, and no self-loop.
    """
    us, vs = integers(us), integers(vs)
    edges = np.arange(len(us), dtype=np.int32)
    # Of several assignments to one place the last stays. np.maximum.at is slow before NumPy 1.25.
    last_as_u = np.full(n, -1, np.int32)
    last_as_v = np.full(n, -1, np.int32)
    last_as_u[us] = edges
    last_as_v[vs] = edges
    taken = np.maximum(last_as_u, last_as_v).astype(np.intp)

    vertices = np.arange(n)
    # The xor of an edge's two ends with one of them is the other end.
    up = np.where(taken < 0, vertices, (us ^ vs)[taken] ^ vertices)
    # Each tree has one edge that both its ends took. The smaller end becomes the root.
    roots = np.flatnonzero((up[up] == vertices) & (vertices < up))
    up[roots] = roots
    return taken, up


def numbered(root: np.ndarray, taken: np.ndarray) -> tuple[int, np.ndarray]:
    """Number the trees of hooks() from 0. Return their count, and each vertex's number. O(n).

    root[v] is the root of the tree of v. A vertex that took no edge is in no tree, and gets -1.
    """
    root, taken = integers(root), integers(taken)
    roots = np.flatnonzero((root == np.arange(len(root))) & (taken >= 0))
    number = np.full(len(root), -1)
    number[roots] = np.arange(len(roots))
    return len(roots), number[root]


# --- end templates/numpy_boruvka.py (6f0225ee) ---


# --- begin templates/numpy_labels.py ---
# The connected components of a graph, in whole-array steps.
#
# >>> count, label = component_labels(4, np.array([1, 4]), np.array([3, 3]), base=1)
# >>> count, label[1:]
# (2, array([0, 1, 0, 0]))
#
# Boruvka's rounds contract each component to one vertex, which then has no edge and drops out. We
# go through the rounds backwards. A vertex that dropped out gets a new number, and any other gets
# the number of the vertex that it became.
#
# np.bincount(label[base:]) gives the sizes. O((n + m) log n).
def component_labels(
    n: int, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> tuple[int, np.ndarray]:
    """Number the components from 0. Return their count, and each vertex's number.

    Edge i joins us[i] and vs[i]. Vertices count from base, and a slot below it holds -1.
    O((n + m) log n).
    """
    slots = base + int(n)
    rounds = [label for _, label in boruvka_rounds(slots, us, vs)]
    return labels_from_rounds(slots, rounds, base)


def labels_from_rounds(
    slots: int, rounds: list[np.ndarray], base: int = 0
) -> tuple[int, np.ndarray]:
    """Return what component_labels() does, from each label of boruvka_rounds(slots, ...). O(n)."""
    if not rounds:  # With no edges, every vertex drops out at once.
        rounds = [np.full(slots, -1)]

    count = int(rounds[-1].max(initial=-1)) + 1  # the components that the last round made
    component = np.arange(count + 1)  # with a spare slot for the label -1
    for label in reversed(rounds):
        dropped_out = np.flatnonzero(label < 0)
        if label is rounds[0]:
            dropped_out = dropped_out[base:]  # A slot below the base is no vertex.
        component = component[label]
        component[dropped_out] = np.arange(count, count + len(dropped_out))
        count += len(dropped_out)
    component[:base] = -1
    return count, component


# --- end templates/numpy_labels.py (fc269552) ---


# --- begin templates/numpy_order.py ---
# Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.
#
# >>> stable_order(np.array([30, 10, 20, 10]))
# array([1, 3, 2, 0])
#
# NumPy sorts plain integers much faster than it sorts indices. So where they fit, a value and its
# index are packed into one integer, the value in the upper bits, and those are sorted. O(n log n).
def stable_order(values: np.ndarray) -> np.ndarray:
    """Return the indices that sort the values, ties by index. nan is a ValueError. O(n log n)."""
    values = exact_array(values)
    n = len(values)  # len() also refuses an iterator, which NumPy takes for one object.
    if values.dtype.kind == "i" and n > 0:
        index_bits = n.bit_length()
        lowest = int(values.min())
        value_bits = (int(values.max()) - lowest).bit_length()
        if value_bits + index_bits <= 63:
            keys = ((values.astype(np.int64) - lowest) << index_bits) | np.arange(n)
            keys.sort()
            index_mask = (1 << index_bits) - 1
            return keys & index_mask
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")


# --- end templates/numpy_order.py (d1a9d851) ---


# --- begin templates/plane_graph.py ---
# Finds the faces of a graph drawn with straight edges that do not cross.
#
# >>> graph = PlaneGraph([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
# >>> graph.face_count, list(graph.face)
# (2, [0, 1, 0, 1, 0, 1])
#
# Edge e is two half-edges, one for each direction: 2e leaves us[e], and 2e + 1 leaves vs[e]. So
# half ^ 1 is a half-edge reversed. The half-edges that leave each vertex are put in a ring, in
# clockwise order. To walk around a face, follow a half-edge, and at its end take the sharpest left
# turn: that is the next half-edge in the ring after the way back. Repeat until the walk closes.
#
# It costs O(n + m log m), and is exact for any integers. Each component that has an edge has an
# outer face of its own.
#
# Attributes of PlaneGraph:
#     face_count: the number of faces.
#     face[half]: the face on the left of a half-edge, in 0..face_count-1.
#     target[half]: the vertex to which a half-edge leads.
#     after[half]: the next entry, clockwise, in the ring of the vertex that the half-edge leaves.
#         The ring of v also holds one entry that is no half-edge: its head, 2m + v.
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


# --- end templates/plane_graph.py (30a5d53f) ---


# --- begin templates/batch_unions.py ---
# Many unions of a plain DSU in one loop, which spares CPython the calls.
#
# >>> dsu = DSU(3)
# >>> list(union_all(dsu, [(0, 1), (1, 0), (1, 2)])), dsu.count
# ([1, 0, 1], 1)
#
# The loop works on the DSU's list of parents itself. Each step of a walk to a root hangs a vertex
# under its grandparent, which shortens the path in a single pass.
#
# A pair costs amortized O(alpha(n)).
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


def union_all(dsu: DSU, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Do dsu.union(a, b) for each pair in order, in amortized O(alpha(n)) each.

    Return a list with 1 for each pair that merged two sets, and 0 for the others.
    """
    if type(dsu) is not DSU:  # A subclass has more to do in a union.
        return [int(dsu.union(a, b)) for a, b in pairs]
    parent = dsu.parent
    merged = []
    for a, b in pairs:
        above_a, above_b = parent[a], parent[b]
        while above_a >= 0:
            child = a
            a = above_a
            above_a = parent[a]
            if above_a >= 0:  # Hang the child under its grandparent.
                parent[child] = above_a
        while above_b >= 0:
            child = b
            b = above_b
            above_b = parent[b]
            if above_b >= 0:
                parent[child] = above_b
        if a == b:
            merged.append(0)
        else:
            # At roots, above_a and above_b are minus the sizes. Make a the larger set's root.
            if above_a > above_b:
                a, b = b, a
            parent[a] = above_a + above_b
            parent[b] = a
            merged.append(1)
    dsu.count -= sum(merged)
    return merged


# --- end templates/batch_unions.py (b68c6f2a) ---


# --- begin templates/rem_union.py ---
# Rem's union-find, on a bare array, which keeps no sizes and so touches the least memory.
#
# >>> from array import array
# >>> parent = array("I", range(3))
# >>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
# (True, True, False)
#
# A root is its own parent, and any other parent has a lower number than its child. A union walks up
# from both vertices at once. The one with the higher parent takes the next step, and hangs the
# vertex that it leaves under the other's parent. That merges the trees and shortens their paths
# together.
#
# A union costs amortized O(log n).
def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b. Return False if they were already one. Amortized O(log n).

    At the start, parent[v] must be v for every vertex.
    """
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:  # Let a be the one with the higher parent.
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:  # a was a root, so two trees have just become one.
            return True
        a = above_a
        above_a = parent[a]
    return False


# --- end templates/rem_union.py (0b8bce1b) ---


# --- begin templates/planar_connectivity.py ---
# Tells whether two vertices are connected in a plane graph that loses edges, online.
#
# >>> graph = PlanarConnectivity([0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])  # a triangle
# >>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
# (True, True, True, False)
#
# Each vertex has the label of its component. Removing an edge joins the faces on its two sides, in
# a union-find. If they were one face already, the edge was a bridge, and the smaller side gets a
# new label. A search from both ends in turn finds that side without going through the larger one.
#
# Building costs O(n + m log m). A vertex is on the smaller side at most log n times, so all the
# removals together cost O(m + n log n). A question costs O(1). Removals change the attributes
# `target` and `after` of PlaneGraph; `face` and `face_count` still describe the first drawing.
#
# Attributes of PlanarConnectivity:
#     count: the number of components.
#     label[v]: a number that is equal for two vertices exactly if they are connected.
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


# --- end templates/planar_connectivity.py (e8df2e5d) ---


# --- begin templates/numpy_planar.py ---
# PlanarConnectivity, with the faces traced in whole-array steps. Removals still go one by one.
#
# >>> xs, ys, us, vs = np.array([[0, 1, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0]])  # a triangle
# >>> graph = NumpyPlanarConnectivity(xs, ys, us, vs)
# >>> graph.remove(0, 1), graph.same(0, 1), graph.remove(0, 2), graph.same(0, 1)
# (True, True, True, False)
#
# Edge e is two half-edges: 2e leaves us[e], 2e + 1 leaves vs[e], and h ^ 1 is h reversed. One sort
# puts the half-edges that leave each vertex in a ring, by direction. To walk around a face, follow
# a half-edge and go on with the one after its reverse in the ring. NumPy cannot walk, but it need
# not: link each half-edge to the one that the walk takes next, and the faces are the connected
# components of those links.
#
# Building costs O((n + m) log m). A drawing that is faulty, or has coordinates beyond 2^30, is left
# to PlanarConnectivity. The rings turn the other way than they do there, so do not rely on which
# side of a half-edge its face is.
_COORDINATE_BITS = 30  # With coordinates in -2^30..2^30-1, nothing here overflows 64 bits.
_ROUGH_SLOPE_BITS = 20  # the bits of a slope that fit in a sort key beside the vertex
_EXACT_SLOPE_BITS = 66  # enough to tell any two slopes apart, as a denominator is below 2^32


class NumpyPlanarConnectivity(PlanarConnectivity):
    """A PlanarConnectivity that is built from arrays. It has the same methods."""

    def __init__(self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray) -> None:
        """Take the points (xs[v], ys[v]) and the edges us[e], vs[e]. Vertices count from 0.

        Raise DrawingError as PlanarConnectivity does. O((n + m) log m).
        """
        try:
            xs, ys, us, vs = map(integers, (xs, ys, us, vs))
            suits_numpy = len(us) > 0 and _are_small(xs) and _are_small(ys)
        except TooLargeError:
            suits_numpy = False
        if suits_numpy and self._build_from_arrays(xs, ys, us, vs):
            return
        # The base class takes integers of any size, and names the fault in a drawing.
        super().__init__(*map(whole_numbers, (xs, ys, us, vs)))

    def _build_from_arrays(
        self, xs: np.ndarray, ys: np.ndarray, us: np.ndarray, vs: np.ndarray
    ) -> bool:
        """Set the attributes that the base class would. Return False if the drawing is faulty."""
        n, m = len(xs), len(us)
        keys = (np.minimum(us, vs) + 1) * STRIDE + np.maximum(us, vs)  # as edge_key() makes them
        self.half_of = dict(zip(keys.tolist(), range(0, 2 * m, 2)))
        is_simple = len(self.half_of) == m and (us != vs).all()
        if not is_simple or _has_repeated_point(xs, ys):
            return False

        source = np.stack((us, vs), axis=1).ravel()  # of each half-edge
        target = np.stack((vs, us), axis=1).ravel()
        after, first_halves, last_halves = _link_rings(xs, ys, source, target)
        halves = np.arange(2 * m)
        self.face_count, face = component_labels(2 * m, halves, after[halves ^ 1])
        self.faces = array("I", range(self.face_count))  # as a union-find
        self.count, label = component_labels(n, us, vs)

        # The base class enters the ring of v at a head, 2m + v. It goes between last and first.
        heads = 2 * m + source[first_halves]
        after[last_halves] = heads
        after[heads] = first_halves
        self.after = _unsigned_array(after)
        self.target = _unsigned_array(target)
        self.face = _unsigned_array(face)
        self.label = _unsigned_array(label)

        # Euler: V - E + F = 2 in each component. No face was traced around a lone vertex.
        lone_vertices = n - len(heads)
        return self.face_count == 2 * self.count - n + m - lone_vertices


def _are_small(coordinates: np.ndarray) -> bool:
    """Return whether all the coordinates are within _COORDINATE_BITS."""
    limit = 1 << _COORDINATE_BITS
    return -limit <= coordinates.min() and coordinates.max() < limit


def _has_repeated_point(xs: np.ndarray, ys: np.ndarray) -> bool:
    """Return whether two vertices are at one point. The coordinates must be small."""
    points = np.sort((xs << (_COORDINATE_BITS + 1)) + ys)
    return bool((points[1:] == points[:-1]).any())


def _unsigned_array(column: np.ndarray) -> array:
    """Copy a column into an array of Python's, which is faster to read one item at a time."""
    return array("I", column.astype(np.uintc).tobytes())


def _link_rings(
    xs: np.ndarray, ys: np.ndarray, source: np.ndarray, target: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Link the half-edges that leave each vertex. Return after, first_halves, last_halves.

    after[h] is the next in the ring of h. It ends with a slot for each vertex, linked to itself.
    The other two hold the first and the last half-edge of each ring.
    """
    order = _by_vertex_and_angle(source, xs[target] - xs[source], ys[target] - ys[source])
    # Sorted, the half-edges of each vertex are a run. Its last one leads back to its first.
    run_starts = np.flatnonzero(np.diff(source[order], prepend=-1))
    run_ends = np.append(run_starts[1:], len(order))
    first_halves, last_halves = order[run_starts], order[run_ends - 1]
    after = np.arange(len(order) + len(xs))
    after[order[:-1]] = order[1:]
    after[last_halves] = first_halves
    return after, first_halves, last_halves


def _by_vertex_and_angle(source: np.ndarray, dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """Return the half-edges sorted by the vertex that they leave, and then counterclockwise."""
    # A turn is two half-turns: the half-edges that point right or straight up, and then the others.
    # Within each, the slope rise / length grows with the angle, from -1 to 1.
    points_left = (dx < 0) | ((dx == 0) & (dy < 0))
    rise = np.where(points_left, -dy, dy)
    length = np.abs(dx) + np.abs(dy)

    # A key holds the vertex, a bit for the half-turn, and the first bits of the slope. The slope
    # gets two more bits of room, for its sign and its whole part.
    keys = ((source << 1) | points_left) << (_ROUGH_SLOPE_BITS + 2)
    keys += (rise << _ROUGH_SLOPE_BITS) // length
    order = stable_order(keys)
    keys = keys[order]

    # Nearly parallel half-edges have equal keys. Sort those few again, with Python's long integers.
    equals_next = keys[1:] == keys[:-1]
    tied_places = np.flatnonzero(np.append(equals_next, False) | np.append(False, equals_next))
    tied = order[tied_places]
    rows = zip(keys[tied_places].tolist(), rise[tied].tolist(), length[tied].tolist())
    exact_keys = [
        (key << (_EXACT_SLOPE_BITS + 2)) + (numerator << _EXACT_SLOPE_BITS) // denominator
        for key, numerator, denominator in rows
    ]
    del rows, equals_next  # Free them before the sort takes more memory.
    order[tied_places] = tied[sorted(range(len(tied)), key=exact_keys.__getitem__)]
    return order


# --- end templates/numpy_planar.py (1b889f03) ---


# --- begin templates/reader.py ---
# Fast, checked input, where bad input ends the script with one line on stderr and exit code 2.
#
# >>> reader = Reader()  # input: 2 1 / add 1 2
# >>> n, m = reader.vertex_count(), reader.count("operation count")
# >>> reader.columns(m, ("add", "rem"), range(1, n + 1), int), reader.finish()
# ([['add'], [1], [2]], None)
#
# All of stdin is split into tokens at once, so line breaks do not matter. A table is then sliced
# into columns, and each column is checked as a whole, which is much faster than a call for each
# token.
#
# Reading costs O(1) for each byte. It waits for the end of the input, so it cannot be interactive.
def bad_input(cause: object) -> SystemExit:
    """Print the cause on stderr. Return the exception to raise, which exits with code 2. O(1)."""
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, or exit if lists of that length would exhaust the memory. O(1)."""
    limit = 30_000_000
    if n > limit:
        raise bad_input(f"too many vertices: {n}, at most {limit} fit")
    return n


def _shown(token: int | bytes | str) -> str:
    """Return a token as a message shows it: a word is cut short, escaped and quoted."""
    if isinstance(token, int):
        return str(token)
    return ascii(token[:40]).lstrip("b")  # Bytes would show as b'word'.


def _is_integer(token: int | bytes) -> bool:
    """Return whether a token is an int, or digits after at most one sign."""
    if isinstance(token, int):
        return True
    digits = token[1:] if token[:1] in b"+-" else token
    return len(token) < 4000 and digits.isdigit()  # int() may refuse a longer number.


class _JsonRules:
    """The settings that json's scanner asks for."""

    parse_int = int
    strict = parse_float = parse_constant = object_hook = object_pairs_hook = array_hook = None


def _parse_as_json(text: bytes) -> list[int]:
    """Parse integers as a JSON list, which unlike split() makes no string for each."""
    import _json  # This is the C part of json, which loads much faster than json itself.

    items = text.strip().translate(bytes.maketrans(b" \n", b",,")).decode()
    scan = _json.make_scanner(_JsonRules)  # type: ignore[arg-type]
    values, _end = scan(f"[{items}]", 0)
    return values


def _parse_integers(text: bytes) -> list[int]:
    """Parse digits, minus signs and blanks. Raise ValueError if a sign is out of place."""
    if sys.implementation.name != "cpython":  # Only CPython has _json.
        return list(map(int, text.split()))
    try:
        return _parse_as_json(text)
    except Exception:  # JSON allows no blank lines or leading zeros, and _json may change.
        return list(map(int, text.split()))


class Reader:
    """The tokens of stdin. Each method exits with code 2 if they are not what it expects."""

    def __init__(self) -> None:
        """Read all of stdin, which must not be empty. O(1) for each byte."""
        self.tokens: list = []  # ints, or bytes from the pieces of input that hold anything else
        self.position = 0  # of the next token
        # Each flag turns on some work that most input does not need.
        self.wordy = False  # Some tokens are bytes.
        self.underscored = False  # The input has an underscore.
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self, data: bytes | None = None) -> None:
        """Turn the data, or else all of stdin, into tokens."""
        if data is None:
            data = sys.stdin.buffer.read()
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):  # These marks begin a file in UTF-16.
            data = data.decode("utf-16", "replace").encode()
        piece_size = 32768  # Whole lines of about this many bytes stay in the processor's cache.
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + piece_size)
            end = newline + 1 if newline >= 0 else len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        """Append the tokens of a piece of input: as ints if all are integers, or else as bytes."""
        others = text.translate(None, b"0123456789 \r\n")  # all but the digits and blanks
        if not others.strip(b"-"):
            try:
                self.tokens += _parse_integers(text)
                return
            except ValueError:  # A token such as 1-2 is kept as a word.
                pass
        self.wordy = True
        if not others.isalpha():
            if b"_" in others:
                self.underscored = True
            # The UTF-8 mark and the no-break spaces count as blanks.
            for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
                text = text.replace(blank, b" ")
        self.tokens += text.split()

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left. O(1)."""
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table with a column for each kind, and return the columns. O(1) for each token.

        A kind is int, a range of vertices, or a tuple of operations: all str, bytes or int.
        """
        width = len(kinds)
        size = rows * width
        if not self.has(size):
            missing = self.position + size - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start = self.position
        self.position += size
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return a column of tokens as values of a kind, as columns() does. O(1) for each."""
        if kind in (str, bytes):  # A word such as 0011 has become 11 by now.
            raise TypeError("name the words that may come, as in ('add', 'rem'), or use Scanner")
        if isinstance(kind, tuple):
            return self._as_operations(column, kind)
        column = self._as_integers(column)
        if isinstance(kind, range) and column:
            for v in min(column), max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def _as_integers(self, column: list) -> list[int]:
        """Return the tokens as ints, or exit if one is not an integer."""
        if not self.wordy:
            return column
        try:
            if self.underscored and not all(map(_is_integer, column)):  # int() would take 1_0.
                raise ValueError
            return list(map(int, column))
        except ValueError:
            word = next(token for token in column if not _is_integer(token))
            raise bad_input(f"{_shown(word)} is not an integer") from None

    def _as_operations(self, column: list, names: tuple) -> list:
        """Return the tokens in the type that the names have, or exit if one is not a name."""
        if type(names[0]) is str:
            column = [
                token.decode(errors="replace") if type(token) is bytes else str(token)
                for token in column
            ]
        elif type(names[0]) is not bytes:
            column = self._as_integers(column)
        if not set(names).issuperset(column):
            unknown = next(token for token in column if token not in names)
            raise bad_input(f"unknown operation {_shown(unknown)}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read and return one value of a kind, as columns() would. O(1)."""
        # A valid integer is spared the table. All else, errors too, is left to columns().
        value = self.tokens[self.position] if self.position < len(self.tokens) else b""
        if type(value) is not int and _is_integer(value):
            value = int(value)
        if type(value) is int and (kind is int or (not callable(kind) and value in kind)):
            self.position += 1
            return value
        return self.columns(1, kind)[0][0]

    def count(self, name: str) -> int:
        """Read and return an integer that is not negative. An error calls it by the name. O(1)."""
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        """Read and return a number of vertices, which must be within vertex_limit(). O(1)."""
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        """Warn on stderr if any tokens are left. O(1)."""
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (501f3a45) ---


# --- begin templates/numpy_reader.py ---
# A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.
#
# >>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
# >>> reader.arrays(reader.count("row count"), range(1, 3), int)
# [array([1, 2]), array([ 5, -7])]
#
# NumPy parses plain input, with no Python object for each number. It loads the last eight bytes of
# every number as one 64-bit word, and three multiplications turn those eight digits into their
# value. Longer numbers take more words. All other input, and every error, is left to Reader.
# O(the length of the input).
# LAST_DIGITS[k] is a mask that keeps the last k bytes of a little-endian word, which are its
# highest. Of each it keeps the low four bits, which turns a digit's character into its value.
LAST_DIGITS = np.array(
    [(0x0F0F0F0F0F0F0F0F >> (64 - 8 * k)) << (64 - 8 * k) for k in range(9)], np.uint64
)
# Each row is a factor, a shift and a mask that join neighboring groups of digits in a word. The
# factor adds 10, 100 or 10000 times each group to the next, and the mask keeps every other sum.
STEPS = np.array(
    [
        ((10 << 8) | 1, 8, 0x00FF00FF00FF00FF),  # eight digits become four pairs,
        ((100 << 16) | 1, 16, 0x0000FFFF0000FFFF),  # then two groups of four,
        ((10000 << 32) | 1, 32, 0x00000000FFFFFFFF),  # and then one number
    ],
    np.uint64,
)
_NUMPY_PIECE_BYTES = 65536  # Pieces of this size stay in the processor's cache.
_INT64_DIGITS = 19  # the length of 2^63


class NumpyReader(Reader):
    """A Reader that also reads tables into arrays. Creating it reads all of stdin."""

    def _load(self, data: bytes | None = None) -> None:
        """Parse the data, or stdin. If NumPy could do it, self.tokens is a memoryview of int64."""
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        if data is None:
            data = sys.stdin.buffer.read()
        pieces = [np.zeros(0, np.int64)]
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + _NUMPY_PIECE_BYTES)
            end = newline + 1 if newline >= 0 else len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                super()._load(data)
                return
            pieces.append(numbers)
            start = end
        # A memoryview gives Python's integers, so the methods of Reader work on it as on a list.
        self.tokens = np.concatenate(pieces).data  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Read a table as columns() does, and return each column as an array of int64.

        A column's kind is int, a range, or a tuple of numbered operations. O(the table's size).
        """
        start = self.position
        end = start + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = np.asarray(self.tokens[start:end]).reshape(rows, len(kinds))
            arrays = list(table.T.copy())  # The copy makes each column contiguous.
            if rows == 0 or all(map(_fits, arrays, kinds)):
                self.position = end
                return arrays

        # The input is unusual or wrong. Reader accepts it, or reports the cause.
        columns = self.columns(rows, *kinds)
        for column in columns:
            for value in (min(column, default=0), max(column, default=0)):
                if abs(value) >= 2**63:
                    cause = f"{value} does not fit in 64 bits; use the script without NumPy"
                    raise bad_input(cause)
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Return the integers of a text as int64, or None if a token is no integer that fits."""
    other_bytes = piece.translate(None, b"0123456789 \r\n\t")
    sign_count = other_bytes.count(b"-")
    if sign_count < len(other_bytes):
        return None
    # The spaces in front leave room to load three words that end in the first number.
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= ord("0")  # White space and the minus sign have lower codes.
    changes = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before_first = changes[::2]  # for each number, the place before its first digit
    last = changes[1::2]  # and the place of its last digit
    lengths = last - before_first
    longest = int(lengths.max(initial=0))
    if longest > _INT64_DIGITS:
        return None

    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # words[i] is text[i : i + 8]
    total = np.zeros(len(last), np.uint64)
    for digits_done in range(0, longest, 8):  # from the right
        # "clip" brings the count of digits left into 0..8, so a finished number adds nothing.
        digit_mask = LAST_DIGITS.take(lengths - digits_done, mode="clip")
        word = words[last - 7 - digits_done] & digit_mask
        for factor, shift, mask in STEPS:
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**digits_done)
    numbers = total.view(np.int64)
    if longest == _INT64_DIGITS and numbers.min() < 0:  # From 2^63 on, a number looks negative.
        return None

    if sign_count:
        # Every minus sign must stand between white space and a digit.
        is_negative = (text[before_first] == ord("-")) & (text[before_first - 1] <= ord(" "))
        if np.count_nonzero(is_negative) != sign_count:
            return None
        numbers[is_negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    """Return whether all of a column, which must not be empty, is of this kind."""
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    if isinstance(kind, tuple):
        return bool(np.isin(column, kind).all())
    return True


# --- end templates/numpy_reader.py (35b759c7) ---


if __name__ == "__main__":
    main()
