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


if __name__ == "__main__":
    main()
