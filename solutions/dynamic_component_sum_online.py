"""Dynamic Graph Vertex Add Component Sum (Library Checker), with no look-ahead."""

from __future__ import annotations

import os
import sys


def main() -> None:
    reader = Reader()
    n, q = reader.vertex_count(), reader.count("operation count")
    [values] = reader.columns(n, int)
    kinds, us, vs = read_operations(reader, q, {0: 2, 1: 2, 2: 2, 3: 1}, range(n), int)
    reader.check([v for kind, v in zip(kinds, vs) if kind < 2], range(n))
    graph = OnlineConnectivity(values)
    lines = []
    try:
        for kind, u, v in zip(kinds, us, vs):
            if kind == 0:
                graph.link(u, v)
            elif kind == 1:
                graph.cut(u, v)
            elif kind == 2:
                graph.add(u, v)
            else:
                lines.append(f"{graph.total(u)}\n")
    except MissingEdgeError as error:
        raise bad_input(error) from None
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/euler_tours.py ---
# A forest that is linked and cut online, and knows the size, sum and flags of each tree.
#
# >>> tours = EulerTours()
# >>> a, b = tours.vertex(5), tours.vertex(7)
# >>> edge = tours.link(a, b)
# >>> tours.same(a, b), tours.sum[tours.root(a)], tours.cut(edge) and tours.same(a, b)
# (True, 12, False)
#
# A tree is kept as a walk around it, in a splay tree: a node for each vertex, and two, e and e + 1,
# for the two directions of an edge. Node 0 is nothing. O(log n) amortized.
SHALLOW = 32


class EulerTours:
    def __init__(self) -> None:
        self.left, self.right, self.up = [0], [0], [0]
        self.value, self.flags = [0], [0]  # a node's own
        self.sum, self.below = [0], [0]  # over its splay subtree; the flags are joined by |
        self.size = [0]  # in nodes, so a tree of k vertices has 3k - 2
        self.spare: list[int] = []  # edges that were cut

    def vertex(self, value: int = 0) -> int:
        """Return a new node."""
        for column in self.left, self.right, self.up, self.flags, self.below:
            column.append(0)
        self.value.append(value)
        self.sum.append(value)
        self.size.append(1)
        return len(self.size) - 1

    def update(self, x: int) -> None:
        """Work out a node's totals. Call it after changing the value or flags of a splayed node."""
        a, b = self.left[x], self.right[x]
        self.size[x] = self.size[a] + self.size[b] + 1
        self.sum[x] = self.sum[a] + self.sum[b] + self.value[x]
        self.below[x] = self.below[a] | self.below[b] | self.flags[x]

    def _rotate(self, x: int) -> None:
        """Lift x above its parent. Only the parent's totals are worked out."""
        left, right, up = self.left, self.right, self.up
        parent = up[x]
        above = up[parent]
        if left[parent] == x:
            middle = left[parent] = right[x]
            right[x] = parent
        else:
            middle = right[parent] = left[x]
            left[x] = parent
        up[middle], up[parent], up[x] = parent, x, above
        if left[above] == parent:
            left[above] = x
        elif above:
            right[above] = x
        self.update(parent)

    def splay(self, x: int) -> int:
        """Make x the root of its splay tree, which then has the totals of the whole tree."""
        left, up = self.left, self.up
        while up[x]:
            parent = up[x]
            above = up[parent]
            if above:
                self._rotate(parent if (left[above] == parent) == (left[parent] == x) else x)
            self._rotate(x)
        self.update(x)
        return x

    def _hang(self, x: int, a: int, b: int) -> int:
        self.left[x], self.right[x], self.up[a], self.up[b], self.up[x] = a, b, x, x, 0
        self.update(x)
        return x

    def _split(self, x: int) -> tuple[int, int]:
        """Take x out, and return the walks before and after it."""
        self.splay(x)
        a, b = self.left[x], self.right[x]
        self.up[a] = self.up[b] = 0
        return a, b

    def _join(self, a: int, b: int) -> int:
        if not a or not b:
            return a or b
        while self.right[a]:
            a = self.right[a]
        return self._hang(self.splay(a), self.left[a], b)

    def root(self, x: int) -> int:
        """Return the root of x's splay tree. Only a long walk is worth a splay."""
        top, up = x, self.up
        for _ in range(SHALLOW):
            if not up[top]:
                return top
            top = up[top]
        return self.splay(x)

    def same(self, a: int, b: int) -> bool:
        a, b = self.root(a), self.root(b)
        return a == b or self.up[a] != 0  # b may have been splayed above it

    def link(self, a: int, b: int) -> int:
        """Join the trees of two vertices, and return the edge. It is the new root."""
        edge = self.spare.pop() if self.spare else min(self.vertex(), self.vertex())
        (before_a, after_a), (before_b, after_b) = self._split(a), self._split(b)
        tour_b = self._hang(b, 0, self._join(after_b, before_b))
        back = self._hang(edge + 1, tour_b, after_a)
        return self._hang(edge, self._hang(a, before_a, 0), back)

    def cut(self, edge: int) -> tuple[int, int]:
        """Remove an edge, and return the roots of the two trees."""
        before, after = self._split(edge)
        top = edge + 1
        while self.up[top]:
            top = self.up[top]
        a, b = self._split(edge + 1)
        self.flags[edge] = 0
        self.spare.append(edge)
        return (a, self._join(before, b)) if top == after else (b, self._join(a, after))

    def flagged(self, x: int, flag: int) -> int:
        """Return, splayed, a node of x's tree that has the flag, or 0."""
        if not self.below[self.splay(x)] & flag:
            return 0
        while not self.flags[x] & flag:
            x = self.left[x] if self.below[self.left[x]] & flag else self.right[x]
        return self.splay(x)


# --- end templates/euler_tours.py (a2c08510) ---


# --- begin templates/online_connectivity.py ---
# Connectivity and component sums while edges come and go, with no look-ahead.
#
# >>> graph = OnlineConnectivity([1, 10, 100])
# >>> graph.link(0, 1), graph.link(1, 2), graph.link(0, 2), graph.cut(1, 0), graph.cut(1, 2)
# (True, True, False, False, True)
# >>> graph.same(0, 2), graph.total(0), graph.size(1), graph.count
# (True, 101, 1, 2)
#
# Holm, de Lichtenberg and Thorup: each edge has a level, and forest i spans the edges of level i
# and up. When a forest edge goes, the smaller side is searched for another. Edges that were looked
# at in vain rise a level, which pays for the search: a tree of level i has at most n / 2^i
# vertices, so an edge rises at most log n times. O(log^2 n) amortized a change, and O(log n) a
# question.
HAS_SPARES, IS_TOP = 1, 2  # flags: of a vertex with edges outside the forest; of an edge's top copy
FREE_LOOKS = 16  # a search that ends within so many edges raises none


class OnlineConnectivity:
    def __init__(self, values: list[int], base: int = 0) -> None:
        self.count = len(values)  # the number of components
        self.tours = EulerTours()  # all the forests
        self.nodes = [[self.tours.vertex(value) for value in [0] * base + list(values)]]  # by level
        self.node = self.nodes[0]  # of each vertex, in the forest that spans every edge
        self.us: list[int] = []
        self.vs: list[int] = []
        self.level: list[int] = []  # of an edge outside the forest; -1 for the others
        self.copies: dict[int, list[int]] = {}  # a forest edge's node on each of its levels
        self.edge_of: dict[int, int] = {}  # from the top copy back
        self.spares: dict[int, list[int]] = {}  # by vertex node; some have left the level since
        self.present: dict[int, list[int]] = {}  # by key

    def __setstate__(self, state: dict) -> None:
        """Key the edges of a pickled graph anew: each process has its own keys."""
        self.__dict__.update(state, present={})
        for copies in filter(None, state["present"].values()):
            self.present[edge_key(self.us[copies[0]], self.vs[copies[0]])] = copies

    def link(self, a: int, b: int) -> bool:
        """Add an edge; False if a and b were connected already."""
        edge = len(self.us)
        self.us.append(a)
        self.vs.append(b)
        self.level.append(-1)
        self.present.setdefault(edge_key(a, b), []).append(edge)
        if self.same(a, b):
            if a != b:
                self._put_aside(edge, 0)
            return False
        self._plant(edge, 0)
        self.count -= 1
        return True

    def cut(self, a: int, b: int) -> bool:
        """Remove one copy of an edge; True if that splits a component."""
        copies = self.present.get(edge_key(a, b))
        if not copies:
            raise MissingEdgeError(a, b)
        edge = copies.pop()
        self.level[edge] = -1
        if edge not in self.copies:
            return False
        size, sides = self.tours.size, [self.tours.cut(copy) for copy in self.copies.pop(edge)]
        for level in range(len(sides) - 1, -1, -1):
            x, y = sides[level]
            other = self._search(x if size[x] < size[y] else y, level)
            if other >= 0:
                self._plant(other, level)
                return False
        self.count += 1
        return True

    def _node(self, v: int, level: int) -> int:
        if level == len(self.nodes):
            self.nodes.append([0] * len(self.nodes[0]))
        if not self.nodes[level][v]:
            self.nodes[level][v] = self.tours.vertex()
        return self.nodes[level][v]

    def _flag(self, node: int, flags: int) -> None:
        self.tours.flags[self.tours.splay(node)] = flags
        self.tours.update(node)

    def _plant(self, edge: int, top: int) -> None:
        """Put an edge into every forest up to a level."""
        self.level[edge] = -1
        copies = self.copies.setdefault(edge, [])
        for level in range(len(copies), top + 1):
            copies.append(
                self.tours.link(self._node(self.us[edge], level), self._node(self.vs[edge], level))
            )
        self.edge_of[copies[-1]] = edge
        self._flag(copies[-1], IS_TOP)

    def _put_aside(self, edge: int, level: int) -> None:
        self.level[edge] = level
        for v in self.us[edge], self.vs[edge]:
            self._note(self._node(v, level), edge)

    def _note(self, node: int, edge: int) -> None:
        self.spares.setdefault(node, []).append(edge)
        if not self.tours.flags[node]:
            self._flag(node, HAS_SPARES)

    def _search(self, side: int, level: int) -> int:
        """Return an edge of this level that leaves the tree of the node `side`, or -1."""
        tours, nodes = self.tours, self.nodes[level]
        found, inner = -1, []
        node = tours.flagged(side, HAS_SPARES)
        while node and found < 0:
            spares = self.spares[node]
            while spares and found < 0:
                edge = spares.pop()
                if self.level[edge] != level:
                    continue
                if tours.same(nodes[self.us[edge]], nodes[self.vs[edge]]):
                    inner.append((node, edge))
                else:
                    found = edge
            if not spares:
                self._flag(node, 0)
                node = tours.flagged(node, HAS_SPARES) if found < 0 else 0
        if len(inner) <= FREE_LOOKS:
            for node, edge in inner:
                self._note(node, edge)
            return found
        copy = tours.flagged(side, IS_TOP)
        while copy:  # the tree rises first, so that the edges inside it can
            self._flag(copy, 0)
            self._plant(self.edge_of[copy], level + 1)
            copy = tours.flagged(copy, IS_TOP)
        for _, edge in inner:
            if self.level[edge] == level:
                self._put_aside(edge, level + 1)
        return found

    def same(self, a: int, b: int) -> bool:
        return self.tours.same(self.node[a], self.node[b])

    def size(self, v: int) -> int:
        return (self.tours.size[self.tours.root(self.node[v])] + 2) // 3

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component."""
        return self.tours.sum[self.tours.root(self.node[v])]

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v."""
        node = self.tours.splay(self.node[v])
        self.tours.value[node] += x
        self.tours.update(node)


# --- end templates/online_connectivity.py (a5102289) ---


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


# --- begin templates/operations.py ---
# Reads operations that differ in length, such as `union u v` and `rollback`, as a table.
#
# >>> reader = Reader()  # input: union 1 2 / rollback
# >>> read_operations(reader, 2, {"union": 2, "rollback": 0}, int, int)
# [['union', 'rollback'], [1, 0], [2, 0]]
def read_operations(reader: Reader, rows: int, arity: dict, *kinds: type | range) -> list[list]:
    """Return the operations and a checked column for each argument.

    arity maps an operation to its number of arguments. Those that it lacks hold a filler.
    """
    tokens, position = reader.tokens, reader.position
    filler: list = [kind.start if isinstance(kind, range) else 0 for kind in kinds]
    if reader.wordy:  # PyPy packs a list that holds one type only
        filler = [b"%d" % value for value in filler]
    layouts = {name: (1 + count, filler[count:]) for name, count in arity.items()}
    table: list = []
    for _ in range(rows):
        try:
            width, padding = layouts[tokens[position]]
        except KeyError:  # an error, or a name in another type than the token's
            name = reader.check([tokens[position]], tuple(arity))[0]
            width, padding = layouts[tokens[position]] = layouts[name]
        except IndexError:
            position += 1
            break
        table += tokens[position : position + width]
        table += padding
        position += width
    if position > len(tokens):
        raise bad_input(f"the input is cut short: {rows} operation(s) expected")
    reader.position = position
    step = 1 + len(kinds)
    return list(map(reader.check, [table[i::step] for i in range(step)], (tuple(arity), *kinds)))


# --- end templates/operations.py (1e983c9b) ---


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
