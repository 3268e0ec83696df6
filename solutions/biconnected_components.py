"""Biconnected Components (Library Checker)."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterator
from itertools import chain
from bisect import bisect_right


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    us, vs = reader.columns(m, range(n), range(n))
    sets = LowLinks(n, us, vs).blocks()
    print(len(sets))
    print("".join([f"{len(s)} {' '.join(map(str, s))}\n" for s in sets]), end="")
    reader.finish()


# --- begin templates/search_forest.py ---
# Runs one depth-first search of an undirected graph, with no recursion, and keeps what it found.
#
# >>> forest = SearchForest(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
# >>> forest.order, list(forest.parent), list(forest.depth), list(forest.low)
# ([0, 2, 3, 1], [-1, 2, 0, 2], [0, 2, 1, 2], [0, 0, 0, 2])
#
# The edges by which the search first reaches each vertex form a forest. Every other edge is a back
# edge: it joins a vertex to one of its ancestors. RootedForest and LowLinks build on this search.
#
# It costs O(n + m). A list by vertex has an unused slot 0 if base is 1.
#
# Attributes of SearchForest:
#     order: the vertices as they were reached. A subtree is a slice of it, with its root first.
#     parent[v]: the parent of v, or -1 for a root.
#     edge[v]: the index of the edge between v and its parent, or -1 for a root.
#     depth[v]: the number of edges between v and its root.
#     low[v]: the least depth that v's subtree holds, or reaches by one back edge.
class SearchForest:
    """The forest of a depth-first search."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        """Search the n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m).

        A tree hangs from `root` if it holds that vertex, and else from its least vertex.
        """
        if root is not None and not base <= root < base + n:
            raise IndexError(f"root {root} is out of range {base}..{base + n - 1}")
        n += base
        # Edge e is two half-edges: 2e leaves us[e], and 2e + 1 leaves vs[e]. Those that leave v
        # are a linked list that ends in -1: first[v], after[first[v]], and so on.
        self.target = target = array("i", [0]) * (2 * len(us))  # where each half-edge leads
        target[::2] = array("i", vs)
        target[1::2] = array("i", us)
        first = array("i", [-1]) * n
        after = array("i", [0]) * len(target)
        for half in range(len(target)):
            source = target[half ^ 1]
            after[half] = first[source]
            first[source] = half

        self.order: list[int] = []
        self.parent = parent = array("i", [-1]) * n
        self.edge = edge = array("i", [-1]) * n
        self.depth = depth = array("i", [-1]) * n  # -1 until the vertex is reached
        self.low = low = array("i", [0]) * n
        chosen_roots = [] if root is None else [root]
        for v in chain(chosen_roots, range(base, n)):
            if depth[v] >= 0:
                continue
            depth[v] = 0
            self.order.append(v)
            # No stack is needed: parent[v] is the way back, and first[v] the next edge to try.
            while v >= 0:
                half = first[v]
                if half < 0:  # v has no edges left, so go back to its parent
                    child = v
                    v = parent[child]
                    if v >= 0 and low[child] < low[v]:
                        low[v] = low[child]
                    continue
                first[v] = after[half]
                neighbor = target[half]
                if depth[neighbor] < 0:
                    parent[neighbor] = v
                    edge[neighbor] = half >> 1
                    depth[neighbor] = low[neighbor] = depth[v] + 1
                    self.order.append(neighbor)
                    v = neighbor
                elif depth[neighbor] < low[v] and (half >> 1) != edge[v]:  # a back edge
                    low[v] = depth[neighbor]


# --- end templates/search_forest.py (d03e805f) ---


# --- begin templates/rooted_forest.py ---
# Roots a forest that is given as edges, and walks it or sums over its subtrees, with no recursion.
#
# >>> tree = RootedForest(3, [1, 2], [2, 3], base=1)
# >>> tree.order, tree.parent[3], tree.edge[3], tree.depth[3], tree.size[2]
# ([1, 2, 3], 2, 1, 2, 2)
# >>> dsu, marks, counts = RollbackDSU(3, base=1), [], {}
# >>> for v, entering in tree.walk():  # the unions on the path from the root are in force
# ...     if entering:
# ...         marks.append(dsu.checkpoint())
# ...         counts[v] = dsu.union(1, v), dsu.count
# ...     else:
# ...         dsu.rollback(marks.pop())
# >>> counts[3], dsu.count
# ((True, 1), 3)
#
# The attributes order, parent, edge and depth come from SearchForest. A parent is before its
# children in `order`, so a loop over it goes top-down, and a reversed one bottom-up. Given a graph
# with cycles, this is its depth-first forest, and each other edge joins a vertex to an ancestor.
#
# Building and each method cost O(n + m).
class RootedForest(SearchForest):
    """A forest in which each tree hangs from a root."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m).

        A tree hangs from `root` if it holds that vertex, and else from its least vertex.
        """
        super().__init__(n, us, vs, base, root)
        self.sizes: list[int] = []  # made when `size` is first read

    @property
    def size(self) -> list[int]:
        """For each vertex, the number of vertices in its subtree. O(n) at first, then O(1)."""
        if not self.sizes:
            self.sizes = self._subtree_sums([1] * len(self.parent))
        return self.sizes

    def walk(self) -> Iterator[tuple[int, bool]]:
        """Yield (v, True) on entering each subtree, and (v, False) on leaving it. O(n) in all."""
        parent = self.parent
        current = -1  # the deepest vertex that has been entered and not left
        for v in self.order:
            while current != parent[v]:
                yield current, False
                current = parent[current]
            yield v, True
            current = v
        while current >= 0:
            yield current, False
            current = parent[current]

    def oriented(self) -> tuple[list[int], list[int]]:
        """Return the edges as us, vs, with those of the forest leading down and the others up.

        Each part of the graph that has no bridge is then strongly connected. O(m).
        """
        us = self.target[1::2].tolist()
        vs = self.target[::2].tolist()
        for edge, (u, v) in enumerate(zip(us, vs)):
            lower, upper = (u, v) if self.depth[u] > self.depth[v] else (v, u)
            if self.edge[lower] == edge:
                us[edge], vs[edge] = upper, lower
            else:
                us[edge], vs[edge] = lower, upper
        return us, vs

    def covers(self) -> list[int | None]:
        """Return, for each edge of the forest, how many other edges cover it; None for the others.

        An edge covers those on the forest's path between its ends. O(n + m).
        """
        # Count each other edge +1 at its lower end and -1 at its upper end. The sum over a subtree
        # is then the number that leave it, and those cover the edge above it.
        leaving = [0] * len(self.parent)
        us, vs = self.oriented()
        for edge, (u, v) in enumerate(zip(us, vs)):
            if self.edge[v] != edge:  # it leads up from u to v
                leaving[u] += 1
                leaving[v] -= 1
        counts: list[int | None] = [None] * len(us)
        for v, count in enumerate(self._subtree_sums(leaving)):
            if self.edge[v] >= 0:
                counts[self.edge[v]] = count
        return counts

    def _subtree_sums(self, values: list[int]) -> list[int]:
        """Replace each vertex's value with the sum over its subtree, and return the list."""
        parent = self.parent
        for v in reversed(self.order):
            if parent[v] >= 0:
                values[parent[v]] += values[v]
        return values


# --- end templates/rooted_forest.py (7ae4ca4c) ---


# --- begin templates/low_links.py ---
# Finds the bridges and cut vertices of a graph, and the components between them.
#
# >>> graph = LowLinks(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
# >>> graph.bridges(), graph.cut_vertices(), graph.two_edge_labels()
# ([3], [2], [0, 0, 0, 1])
# >>> sorted(map(sorted, graph.blocks()))
# [[0, 1, 2], [2, 3]]
# >>> graph.piece_sizes(2), graph.separates(2, 0, 3), graph.separates(1, 0, 3)
# ([1, 2], True, False)
#
# In a depth-first search, every edge outside the tree joins a vertex to an ancestor. So all depends
# on low[v], the least depth that such an edge reaches from v's subtree. If low[v] is v's own depth,
# the subtree hangs by the edge above v alone, which is a bridge. If low[v] is no less than the
# parent's depth, the subtree hangs by the parent alone, and falls off without it.
#
# Building costs O(n + m). Parallel edges count. A list by vertex has an unused slot 0 if base is 1.
class LowLinks(RootedForest):
    """The weak points of an undirected graph. It is built as RootedForest is, and has all of it."""

    _cuts: _Cuts | None = None  # made by the first call that needs it

    def bridges(self) -> list[int]:
        """Return the edges whose removal would split a component, ascending. O(n log n)."""
        depth, low = self.depth, self.low
        return sorted([self.edge[v] for v in self.order if depth[v] > 0 and low[v] == depth[v]])

    def pieces(self) -> list[int]:
        """Return, for each vertex, into how many pieces its component falls without it. O(n)."""
        parent, depth, low = self.parent, self.depth, self.low
        pieces = [0] * len(depth)
        for v in self.order:
            if depth[v] > 0:
                pieces[v] += 1  # the piece that holds v's parent
                if low[v] >= depth[v] - 1:  # v's subtree falls off without the parent
                    pieces[parent[v]] += 1
        return pieces

    def cut_vertices(self) -> list[int]:
        """Return the vertices whose removal would split a component, ascending. O(n)."""
        return [v for v, pieces in enumerate(self.pieces()) if pieces > 1]

    def piece_sizes(self, v: int) -> list[int]:
        """Return the sizes of the pieces into which v's component falls without v, in any order.

        O(n) at first, and then the length of the result.
        """
        cuts = self._prepared_cuts()
        size = self.size
        sizes = [size[self.order[start]] for start in cuts.starts[v]]
        if self.depth[v] > 0:  # All the rest stays with v's parent.
            sizes.append(size[cuts.root[v]] - 1 - sum(sizes))
        return sizes

    def separates(self, c: int, a: int, b: int) -> bool:
        """Return whether a and b are connected, and every path between them holds c.

        c may be a or b itself. O(n) at first, and then O(log n).
        """
        cuts = self._prepared_cuts()
        if not cuts.root[a] == cuts.root[b] == cuts.root[c]:
            return False
        return c in (a, b) or cuts.piece(c, a) != cuts.piece(c, b)

    def _prepared_cuts(self) -> _Cuts:
        """Return the tables for piece_sizes() and separates(), which the first call builds."""
        if self._cuts is None:
            self._cuts = _Cuts(self)
        return self._cuts

    def two_edge_labels(self) -> list[int]:
        """Return each vertex's index in two_edge_components(). Slot 0 is -1 if base is 1. O(n)."""
        label = [-1] * len(self.depth)
        count = 0
        for v in self.order:
            if self.low[v] == self.depth[v]:  # v is a root, or hangs by a bridge
                label[v] = count
                count += 1
            else:
                label[v] = label[self.parent[v]]
        return label

    def two_edge_components(self) -> list[list[int]]:
        """Return the components left without the bridges, each as an ascending list. O(n)."""
        labels = self.two_edge_labels()
        count = max(labels, default=-1) + 1
        components: list[list[int]] = [[] for _ in range(count)]
        for v, label in enumerate(labels):
            if label >= 0:
                components[label].append(v)
        return components

    def blocks(self) -> list[list[int]]:
        """Return the biconnected components: the largest sets that no one vertex can split. O(n).

        A cut vertex is in several of them. A vertex with no neighbor is one by itself.
        """
        parent, depth, low = self.parent, self.depth, self.low
        blocks: list[list[int]] = []
        block_of = array("i", [0]) * len(depth)  # by vertex: the block of the edge to its parent
        for v in self.order:
            if depth[v] == 0:  # a root, which is alone until a child comes
                blocks.append([v])
            elif low[v] < depth[v] - 1:  # a cycle holds the edges above v and above its parent
                block_of[v] = block_of[parent[v]]
                blocks[block_of[v]].append(v)
            elif len(blocks[-1]) == 1:  # the first child of a root joins the root's block
                block_of[v] = len(blocks) - 1
                blocks[-1].append(v)
            else:  # v's subtree hangs by its parent alone, so a new block starts there
                block_of[v] = len(blocks)
                blocks.append([parent[v], v])
        return blocks


class _Cuts:
    """For each vertex, the subtrees that fall off without it. Each is a slice of the order."""

    def __init__(self, forest: RootedForest) -> None:
        """Build the tables. O(n)."""
        slots = len(forest.depth)
        size = forest.size
        self.place = [0] * slots  # of each vertex in the order
        self.root = list(range(slots))
        # For each vertex, the places at which those subtrees start, ascending.
        self.starts: list[list[int]] = [[] for _ in range(slots)]
        self.end = [place + size[v] for place, v in enumerate(forest.order)]  # by a subtree's start
        for place, v in enumerate(forest.order):
            self.place[v] = place
            parent = forest.parent[v]
            if parent >= 0:
                self.root[v] = self.root[parent]
                if forest.low[v] >= forest.depth[parent]:
                    self.starts[parent].append(place)

    def piece(self, c: int, v: int) -> int:
        """Return which subtree holds v once c is gone, or -1 if v stays with the rest. O(log n)."""
        starts = self.starts[c]
        i = bisect_right(starts, self.place[v]) - 1
        if i >= 0 and self.place[v] < self.end[starts[i]]:
            return i
        return -1


# --- end templates/low_links.py (9a68a5de) ---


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
