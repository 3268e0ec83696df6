"""Online connectivity in a plane graph that loses edges (the format of Baekjoon 18941)."""

from __future__ import annotations

import os
import sys
from array import array
from operator import eq, sub


def main() -> None:
    reader = Reader()
    n, m, q = reader.vertex_count(), reader.count("edge count"), reader.count("operation count")
    step_u, step_v = reader.integer(), reader.integer()
    vertex = range(1, n + 1)
    xs, ys = reader.columns(n, int, int)
    us, vs = ([v - 1 for v in column] for column in reader.columns(m, vertex, vertex))
    operations = reader.columns(q, (1, 2), vertex, vertex)
    try:
        graph = PlanarConnectivity(xs, ys, us, vs)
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


if __name__ == "__main__":
    main()
