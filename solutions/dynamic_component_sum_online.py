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
# Links and cuts a forest online, and knows the size, sum and flags of each tree.
#
# >>> tours = EulerTours()
# >>> a, b = tours.vertex(5), tours.vertex(7)
# >>> edge = tours.link(a, b)
# >>> tours.same(a, b), tours.sum[tours.root(a)]
# (True, 12)
# >>> roots = tours.cut(edge)
# >>> tours.same(a, b)
# False
#
# A tree is kept as its tour: a walk around it, with a node for each vertex, and two nodes, e and
# e + 1, for the two directions of an edge. What lies between those two is the tour of one side of
# the edge. So a link or a cut only splits and joins sequences. Each sequence is a splay tree: a
# binary tree that moves the node in use to its root. Node 0 stands for no node.
#
# Each operation costs O(log n) amortized.
#
# Attributes of EulerTours:
#     value[node]: the node's own value. To change it, call splay(node) before, and update(node)
#         after.
#     flags[node]: the node's own flags, as bits. They are changed in the same way.
#     sum[node]: the sum of the values in the node's splay subtree. At root(x), it covers x's tree.
#     size[node]: the number of nodes in the same subtree. A tree of k vertices has 3k - 2 nodes.
#     below[node]: the bitwise or of the flags in the same subtree.
SHALLOW = 32  # root() splays only a node that is at least this deep


class EulerTours:
    """A forest whose vertices and edges are named by their nodes."""

    def __init__(self) -> None:
        """Start with no vertices. O(1)."""
        # The children and parent of each node in its splay tree. up[0] is written freely, to
        # spare a test, and never read.
        self.left = [0]
        self.right = [0]
        self.up = [0]
        self.value = [0]
        self.flags = [0]
        self.sum = [0]
        self.below = [0]
        self.size = [0]
        self.spare: list[int] = []  # edges that were cut, whose nodes link() uses again

    def vertex(self, value: int = 0) -> int:
        """Add a vertex with no edges, and return its node. O(1)."""
        for column in self.left, self.right, self.up, self.flags, self.below:
            column.append(0)
        self.value.append(value)
        self.sum.append(value)
        self.size.append(1)
        return len(self.size) - 1

    def link(self, a: int, b: int) -> int:
        """Join the vertices a and b, which must be in different trees. O(log n) amortized.

        Return the node of the new edge, which is also the root of the joined splay tree.
        """
        if self.spare:
            edge = self.spare.pop()
        else:
            edge = self.vertex()
            self.vertex()  # edge + 1, the way back
        before_a, after_a = self._split(a)
        before_b, after_b = self._split(b)
        # The new tour is: before_a, a, edge, b, after_b, before_b, edge + 1, after_a.
        from_b = self._set_children(b, 0, self._join(after_b, before_b))
        after_edge = self._set_children(edge + 1, from_b, after_a)
        before_edge = self._set_children(a, before_a, 0)
        return self._set_children(edge, before_edge, after_edge)

    def cut(self, edge: int) -> tuple[int, int]:
        """Remove an edge that link() returned. Return the two trees' roots. O(log n) amortized."""
        before_edge, after_edge = self._split(edge)
        back = edge + 1
        part_with_back = back
        while self.up[part_with_back]:
            part_with_back = self.up[part_with_back]
        before_back, after_back = self._split(back)
        self.flags[edge] = 0
        self.spare.append(edge)
        # What lay between the two directions is one tree, and the rest is the other.
        if part_with_back == after_edge:
            return before_back, self._join(before_edge, after_back)
        return after_back, self._join(before_back, after_edge)

    def root(self, x: int) -> int:
        """Return the root of x's splay tree. Any later call may change it. O(log n) amortized."""
        up = self.up
        top = x
        for _ in range(SHALLOW):
            if not up[top]:
                return top
            top = up[top]
        return self.splay(x)  # only a long walk is worth a splay

    def same(self, a: int, b: int) -> bool:
        """Return whether the nodes a and b are in one tree. O(log n) amortized."""
        root_a = self.root(a)
        root_b = self.root(b)
        # If root_a has a parent now, then the second call splayed b above it.
        return root_a == root_b or self.up[root_a] != 0

    def flagged(self, x: int, flag: int) -> int:
        """Return a node of x's tree that has the flag, splayed, or 0. O(log n) amortized."""
        self.splay(x)
        if not (self.below[x] & flag):
            return 0
        while not (self.flags[x] & flag):
            left = self.left[x]
            x = left if (self.below[left] & flag) else self.right[x]
        return self.splay(x)

    def splay(self, x: int) -> int:
        """Make x the root, whose totals cover the whole tree. Return x. O(log n) amortized."""
        left, up = self.left, self.up
        while up[x]:
            parent = up[x]
            grandparent = up[parent]
            if grandparent:
                # If the three lie in a straight line, the parent goes first. That is what
                # roughly halves the depth of the path.
                if (left[grandparent] == parent) == (left[parent] == x):
                    self._rotate(parent)
                else:
                    self._rotate(x)
            self._rotate(x)
        self.update(x)
        return x

    def update(self, x: int) -> None:
        """Work out x's size, sum and below from its own value and flags and its children. O(1)."""
        left, right = self.left[x], self.right[x]
        self.size[x] = self.size[left] + self.size[right] + 1
        self.sum[x] = self.sum[left] + self.sum[right] + self.value[x]
        self.below[x] = self.below[left] | self.below[right] | self.flags[x]

    def _rotate(self, x: int) -> None:
        """Lift x above its parent, and update the parent. splay() updates x at the end."""
        left, right, up = self.left, self.right, self.up
        parent = up[x]
        grandparent = up[parent]
        # The subtree that lies between the two in the tour passes from x to the parent.
        if left[parent] == x:
            middle = left[parent] = right[x]
            right[x] = parent
        else:
            middle = right[parent] = left[x]
            left[x] = parent
        up[middle] = parent
        up[parent] = x
        up[x] = grandparent
        if left[grandparent] == parent:
            left[grandparent] = x
        elif grandparent:
            right[grandparent] = x
        self.update(parent)

    def _set_children(self, x: int, left: int, right: int) -> int:
        """Make x a root with these two subtrees, and return x."""
        self.left[x] = left
        self.right[x] = right
        self.up[left] = self.up[right] = x
        self.up[x] = 0
        self.update(x)
        return x

    def _split(self, x: int) -> tuple[int, int]:
        """Take x out of its tour, and return the roots of the parts before and after it."""
        self.splay(x)
        before, after = self.left[x], self.right[x]
        self.up[before] = self.up[after] = 0
        return before, after

    def _join(self, first: int, second: int) -> int:
        """Put one sequence after another, given their roots or 0, and return the new root."""
        if not first:
            return second
        if not second:
            return first
        last = first
        while self.right[last]:
            last = self.right[last]
        self.splay(last)
        return self._set_children(last, self.left[last], second)


# --- end templates/euler_tours.py (a465ba98) ---


# --- begin templates/online_connectivity.py ---
# Keeps components and their sums while edges come and go, with no look-ahead.
#
# >>> graph = OnlineConnectivity([1, 10, 100])
# >>> graph.link(0, 1), graph.link(1, 2), graph.link(0, 2), graph.cut(1, 0), graph.cut(1, 2)
# (True, True, False, False, True)
# >>> graph.same(0, 2), graph.total(0), graph.size(1), graph.count
# (True, 101, 1, 2)
#
# This is the method of Holm, de Lichtenberg and Thorup. It keeps a spanning forest, and calls the
# other edges spares. When a forest edge goes, the smaller side is searched for a spare that can
# replace it. So that no spare is looked at in vain too often, each edge has a level, and forest i
# spans the edges of level i and up. Edges that were looked at in vain rise a level, which pays for
# the search: a tree of level i has at most n / 2^i vertices, so an edge rises at most log n times.
#
# A change costs O(log^2 n) amortized, and a question O(log n) amortized.
#
# Attributes of OnlineConnectivity:
#     count: the number of components.
HAS_SPARES = 1  # the flag of a vertex's node that has spares of the node's level
IS_TOP = 2  # the flag of a forest edge's node in the highest forest that holds the edge
FREE_LOOKS = 16  # a search that looks at no more spares than this in vain raises no edge


class OnlineConnectivity:
    """A graph with a value at each vertex, in which any edge can be added or removed."""

    def __init__(self, values: list[int], base: int = 0) -> None:
        """Take the value of each vertex from base on, and start with no edges. O(n)."""
        self.count = len(values)
        self.tours = EulerTours()  # it holds the forests of all the levels
        # nodes[level][v] is v's node in that forest, or 0 until it is needed. Only the nodes of
        # level 0, whose forest spans every edge, have values.
        self.node = [self.tours.vertex(value) for value in [0] * base + list(values)]
        self.nodes = [self.node]

        # Edges are numbered as they come.
        self.us: list[int] = []
        self.vs: list[int] = []
        self.level: list[int] = []  # of a spare; -1 for a forest edge, loop or removed edge
        self.present: dict[int, list[int]] = {}  # the edges that are there, by edge_key()
        self.copies: dict[int, list[int]] = {}  # a forest edge's node in each forest, by level
        self.edge_of: dict[int, int] = {}  # from the highest of those nodes back to the edge
        # The spares at each vertex's node. One that leaves the level stays until a search meets it.
        self.spares: dict[int, list[int]] = {}

    def __setstate__(self, state: dict) -> None:
        """Unpickle, and make the edge keys anew, since they differ by process."""
        self.__dict__.update(state, present={})
        for edges in state["present"].values():
            if edges:
                key = edge_key(self.us[edges[0]], self.vs[edges[0]])
                self.present[key] = edges

    def link(self, a: int, b: int) -> bool:
        """Add an edge. Return False if a and b were connected already. O(log^2 n) amortized."""
        edge = len(self.us)
        self.us.append(a)
        self.vs.append(b)
        self.level.append(-1)
        self.present.setdefault(edge_key(a, b), []).append(edge)
        if self.same(a, b):
            if a != b:  # a loop can never replace an edge
                self._add_spare(edge, 0)
            return False
        self._add_to_forests(edge, 0)
        self.count -= 1
        return True

    def cut(self, a: int, b: int) -> bool:
        """Remove one copy of an edge. Return True if that splits a component.

        Raise MissingEdgeError if there is none. O(log^2 n) amortized.
        """
        parallel_edges = self.present.get(edge_key(a, b))
        if not parallel_edges:
            raise MissingEdgeError(a, b)
        edge = parallel_edges.pop()
        self.level[edge] = -1
        if edge not in self.copies:  # no forest holds it
            return False

        # Cut it from each of its forests, and look for a replacement from the highest one down.
        sides = [self.tours.cut(copy) for copy in self.copies.pop(edge)]
        size = self.tours.size
        for level in range(len(sides) - 1, -1, -1):
            x, y = sides[level]
            smaller = x if size[x] < size[y] else y
            replacement = self._find_replacement(smaller, level)
            if replacement >= 0:
                self._add_to_forests(replacement, level)
                return False
        self.count += 1
        return True

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. O(log n) amortized."""
        return self.tours.same(self.node[a], self.node[b])

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. O(log n) amortized."""
        node_count = self.tours.size[self.tours.root(self.node[v])]
        return (node_count + 2) // 3  # the tour of k vertices has 3k - 2 nodes

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component. O(log n) amortized."""
        return self.tours.sum[self.tours.root(self.node[v])]

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v. O(log n) amortized."""
        node = self.tours.splay(self.node[v])
        self.tours.value[node] += x
        self.tours.update(node)

    def _node_at(self, v: int, level: int) -> int:
        """Return v's node in the forest of a level. Make it, and the level, if they are new."""
        if level == len(self.nodes):
            self.nodes.append([0] * len(self.node))
        if not self.nodes[level][v]:
            self.nodes[level][v] = self.tours.vertex()
        return self.nodes[level][v]

    def _set_flags(self, node: int, flags: int) -> None:
        """Replace the flags of a node."""
        self.tours.splay(node)
        self.tours.flags[node] = flags
        self.tours.update(node)

    def _add_to_forests(self, edge: int, top_level: int) -> None:
        """Link an edge in each forest up to top_level that does not hold it yet."""
        self.level[edge] = -1
        copies = self.copies.setdefault(edge, [])
        for level in range(len(copies), top_level + 1):
            a = self._node_at(self.us[edge], level)
            b = self._node_at(self.vs[edge], level)
            copies.append(self.tours.link(a, b))
        self.edge_of[copies[-1]] = edge
        self._set_flags(copies[-1], IS_TOP)

    def _add_spare(self, edge: int, level: int) -> None:
        """Make an edge a spare of a level, listed at both of its ends."""
        self.level[edge] = level
        for v in self.us[edge], self.vs[edge]:
            self._list_spare(self._node_at(v, level), edge)

    def _list_spare(self, node: int, edge: int) -> None:
        """List a spare at the node of one of its ends."""
        self.spares.setdefault(node, []).append(edge)
        if not self.tours.flags[node]:
            self._set_flags(node, HAS_SPARES)

    def _find_replacement(self, side: int, level: int) -> int:
        """Return a spare of this level that leaves the tree of the node `side`, or -1."""
        tours = self.tours
        nodes = self.nodes[level]
        replacement = -1
        inner = []  # (node, edge) for each spare taken from a node's list that stays in the tree
        node = tours.flagged(side, HAS_SPARES)
        while node and replacement < 0:
            spares = self.spares[node]
            while spares and replacement < 0:
                edge = spares.pop()
                if self.level[edge] != level:  # it has left the level since it was listed
                    continue
                if tours.same(nodes[self.us[edge]], nodes[self.vs[edge]]):
                    inner.append((node, edge))
                else:
                    replacement = edge
            if not spares:
                self._set_flags(node, 0)
                if replacement < 0:
                    node = tours.flagged(node, HAS_SPARES)

        if len(inner) <= FREE_LOOKS:  # putting so few back is cheaper than raising the tree
            for node, edge in inner:
                self._list_spare(node, edge)
        else:
            self._raise_tree(side, level)  # first, as a spare's ends must be connected on its level
            for _, edge in inner:
                if self.level[edge] == level:  # it may have been taken from both of its ends
                    self._add_spare(edge, level + 1)
        return replacement

    def _raise_tree(self, side: int, level: int) -> None:
        """Put every edge of the tree of the node `side` into the forest one level up."""
        copy = self.tours.flagged(side, IS_TOP)
        while copy:
            self._set_flags(copy, 0)
            self._add_to_forests(self.edge_of[copy], level + 1)
            copy = self.tours.flagged(copy, IS_TOP)


# --- end templates/online_connectivity.py (14ba23c2) ---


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


# --- begin templates/operations.py ---
# Reads operations that differ in length, such as `union u v` and `rollback`, as a table.
#
# >>> reader = Reader()  # input: union 1 2 / rollback
# >>> read_operations(reader, 2, {"union": 2, "rollback": 0}, int, int)
# [['union', 'rollback'], [1, 0], [2, 0]]
#
# Each operation is padded to the length of the longest. The rows then form a table, whose columns
# the Reader checks as it does any others.
#
# Reading costs O(1) for each cell of the table.
def read_operations(reader: Reader, rows: int, arity: dict, *kinds: type | range) -> list[list]:
    """Read `rows` operations. Return a column of their names, and a checked column for each kind.

    arity maps each name to its number of arguments. An argument that an operation lacks is the
    start of its column's range, or 0 if the kind is int. O(1) for each cell.
    """
    tokens, position = reader.tokens, reader.position
    names = tuple(arity)
    fillers: list = [kind.start if isinstance(kind, range) else 0 for kind in kinds]
    if reader.wordy:  # The tokens are bytes, and PyPy is faster with a list of one type.
        fillers = [b"%d" % filler for filler in fillers]
    # For each name: how many tokens the operation has, and the fillers that complete its row.
    layouts = {name: (1 + count, fillers[count:]) for name, count in arity.items()}

    cells: list = []  # the table, row after row
    for _ in range(rows):
        try:
            length, padding = layouts[tokens[position]]
        except KeyError:
            # Either check() reports an unknown operation, or the token is a name in another
            # type, such as b"add" for "add". Then that spelling is remembered too.
            token = tokens[position]
            name = reader.check([token], names)[0]
            layouts[token] = layouts[name]
            length, padding = layouts[name]
        except IndexError:  # No token is left. Step past the end, which is reported below.
            position += 1
            break
        cells += tokens[position : position + length]
        cells += padding
        position += length
    if position > len(tokens):
        raise bad_input(f"the input is cut short: {rows} operation(s) expected")
    reader.position = position

    width = 1 + len(kinds)
    table = [cells[i::width] for i in range(width)]
    return list(map(reader.check, table, (names, *kinds)))


# --- end templates/operations.py (7571e492) ---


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
