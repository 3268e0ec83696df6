"""Biconnected Components (Library Checker)."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterator
from itertools import chain


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    us, vs = reader.columns(m, range(n), range(n))
    sets = LowLinks(n, us, vs).blocks()
    print(len(sets))
    print("".join([f"{len(s)} {' '.join(map(str, s))}\n" for s in sets]), end="")
    reader.finish()


# --- begin templates/rooted_forest.py ---
# Roots a forest that is given as edges, with no recursion. Of any other graph, its search forest.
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
# Each tree hangs from its least vertex, or from `root`. The search is depth-first, so every other
# edge joins a vertex to an ancestor, and a subtree is a slice of `order`. All is O(n + m).
class RootedForest:
    def __init__(
        self, n: int, us: list[int], vs: list[int], base: int = 0, root: int | None = None
    ) -> None:
        if root is not None and not base <= root < base + n:
            raise IndexError(f"root {root} is out of range {base}..{base + n - 1}")
        # Edge e is the half-edges 2e, from us[e], and 2e + 1. Those of a vertex are a linked list.
        n += base
        target, after = array("i", [0]) * (2 * len(us)), array("i", [0]) * (2 * len(us))
        target[::2], target[1::2] = array("i", vs), array("i", us)
        self.target = target
        self.sizes: list[int] = []  # made when they are first asked for
        first = array("i", [-1]) * n
        for half in range(len(target)):
            v = target[half ^ 1]
            after[half] = first[v]
            first[v] = half

        self.order: list[int] = []  # parents before children
        self.parent = parent = array("i", [-1]) * n  # -1 for a root
        self.edge = edge = array("i", [-1]) * n  # the one to the parent
        self.depth = depth = array("i", [-1]) * n
        self.low = low = array("i", [0]) * n  # the least depth that the subtree reaches
        for v in chain([] if root is None else [root], range(base, n)):
            if depth[v] >= 0:
                continue
            depth[v] = 0
            self.order.append(v)
            while v >= 0:
                half = first[v]
                if half < 0:  # done with v: back up
                    child, v = v, parent[v]
                    if v >= 0 and low[child] < low[v]:
                        low[v] = low[child]
                    continue
                first[v], w = after[half], target[half]
                if depth[w] < 0:
                    parent[w], edge[w] = v, half >> 1
                    depth[w] = low[w] = depth[v] + 1
                    self.order.append(w)
                    v = w
                elif depth[w] < low[v] and half >> 1 != edge[v]:
                    low[v] = depth[w]

    @property
    def size(self) -> list[int]:
        """For each vertex, the number of vertices in its subtree."""
        if not self.sizes:
            self.sizes = self._summed([1] * len(self.parent))
        return self.sizes

    def _summed(self, values: list[int]) -> list[int]:
        parent = self.parent
        for v in reversed(self.order):
            if parent[v] >= 0:
                values[parent[v]] += values[v]
        return values

    def walk(self) -> Iterator[tuple[int, bool]]:
        """Yield (v, True) on entering each subtree, and (v, False) on leaving it."""
        parent, last = self.parent, -1
        for v in chain(self.order, [-1]):
            above = parent[v] if v >= 0 else -1
            while last != above:
                yield last, False
                last = parent[last]
            if v >= 0:
                yield v, True
            last = v

    def oriented(self) -> tuple[list[int], list[int]]:
        """Return us, vs with each edge turned so that each part without a bridge is strong."""
        us, vs = self.target[1::2].tolist(), self.target[::2].tolist()
        for e, (u, v) in enumerate(zip(us, vs)):
            lower, upper = (u, v) if self.depth[u] > self.depth[v] else (v, u)
            us[e], vs[e] = (upper, lower) if self.edge[lower] == e else (lower, upper)
        return us, vs

    def covers(self) -> list[int | None]:
        """For each edge of the forest, how many other edges cover it; None for those others."""
        leaving = [0] * len(self.parent)
        for e, (u, v) in enumerate(zip(*self.oriented())):
            if self.edge[v] != e:  # it leads up from u to v
                leaving[u] += 1
                leaving[v] -= 1
        counts: list[int | None] = [None] * (len(self.target) // 2)
        for v, count in enumerate(self._summed(leaving)):
            if self.edge[v] >= 0:
                counts[self.edge[v]] = count
        return counts


# --- end templates/rooted_forest.py (1a665f8b) ---


# --- begin templates/low_links.py ---
# Bridges, cut vertices and their components, from one depth-first search.
#
# >>> graph = LowLinks(4, [0, 1, 2, 2], [1, 2, 0, 3])  # a triangle with a tail
# >>> graph.bridges(), graph.cut_vertices(), graph.two_edge_labels()
# ([3], [2], [0, 0, 0, 1])
# >>> sorted(map(sorted, graph.blocks()))
# [[0, 1, 2], [2, 3]]
#
# Every edge outside the search tree joins a vertex to an ancestor. So a subtree hangs by its parent
# alone unless such an edge leads out of it to a lower depth. Parallel edges count. O(n + m).
# It has all that RootedForest has. A list by vertex has an unused slot 0 if base is 1.
class LowLinks(RootedForest):
    def bridges(self) -> list[int]:
        """Return the edges whose removal would split a component, in ascending order."""
        return sorted([self.edge[v] for v in self.order if self.low[v] == self.depth[v] > 0])

    def pieces(self) -> list[int]:
        """For each vertex, return into how many pieces its component falls without it."""
        pieces = [int(depth > 0) for depth in self.depth]
        for v in self.order:
            if self.low[v] >= self.depth[v] - 1 >= 0:
                pieces[self.parent[v]] += 1
        return pieces

    def cut_vertices(self) -> list[int]:
        """Return the vertices whose removal would split a component, in ascending order."""
        return [v for v, pieces in enumerate(self.pieces()) if pieces > 1]

    def two_edge_labels(self) -> list[int]:
        """Number the two_edge_components() from 0, and return each vertex's; slot 0 may be -1."""
        label, count = [-1] * len(self.depth), 0
        for v in self.order:
            if self.low[v] == self.depth[v]:
                label[v], count = count, count + 1
            else:
                label[v] = label[self.parent[v]]
        return label

    def two_edge_components(self) -> list[list[int]]:
        """Return the sets that are left without the bridges, each as an ascending list."""
        labels = self.two_edge_labels()
        groups: list[list[int]] = [[] for _ in range(max(labels, default=-1) + 1)]
        for v, label in enumerate(labels):
            if label >= 0:
                groups[label].append(v)
        return groups

    def blocks(self) -> list[list[int]]:
        """Return the largest sets that no one vertex can split. A lone vertex is one."""
        parent, depth, low = self.parent, self.depth, self.low
        blocks: list[list[int]] = []
        block_of = array("i", [0]) * len(depth)  # of the edge to the parent
        for v in self.order:
            if not depth[v]:
                blocks.append([v])
            elif low[v] < depth[v] - 1:
                block_of[v] = block_of[parent[v]]
                blocks[block_of[v]].append(v)
            elif len(blocks[-1]) == 1:  # the root is not alone after all
                block_of[v] = len(blocks) - 1
                blocks[-1].append(v)
            else:
                block_of[v] = len(blocks)
                blocks.append([parent[v], v])
        return blocks


# --- end templates/low_links.py (d208a787) ---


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
