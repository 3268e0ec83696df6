"""MooTube (USACO Gold, Luogu P4185), online."""

from __future__ import annotations

import sys
from array import array
from bisect import bisect_right
from itertools import accumulate


def main() -> None:
    reader = Reader()
    n, q = reader.vertex_count(), reader.count("question count")
    vertex = range(1, n + 1)
    us, vs, weights = reader.columns(max(n - 1, 0), vertex, vertex, int)
    thresholds, starts = reader.columns(q, int, vertex)
    tree = RegionTree(n, us, vs, weights, base=1, at_least=True)
    print("".join([f"{tree.size(v, k) - 1}\n" for k, v in zip(thresholds, starts)]), end="")
    reader.finish()


# --- begin templates/weights.py ---
# Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.
#
# >>> all_integers([3, -1]), all_integers([3, float("inf")])
# (True, False)
#
# O(m), at the speed of sum().
def all_integers(weights: list) -> bool:
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # tuples, say, which still have an order
        pass
    if any(weight != weight for weight in weights):
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False


# --- end templates/weights.py (c9676962) ---


# --- begin templates/argsort.py ---
# Sorts indices by their values, in the way that is fastest on this interpreter.
#
# >>> argsort([30, 10, 2.5, 10])
# [2, 1, 3, 0]
#
# Stable, and O(n log n).
def argsort(values: list) -> list[int]:
    n = len(values)
    packable = all_integers(values) and sys.implementation.name == "pypy"  # also refuses nan
    if packable and max(map(abs, values), default=0) < 2**62 // (n + 1):
        # PyPy sorts machine integers many times faster than it sorts with a key.
        return [key % n for key in sorted([values[i] * n + i for i in range(n)])]
    return sorted(range(n), key=values.__getitem__)


# --- end templates/argsort.py (778dc156) ---


# --- begin templates/union_tree.py ---
# The union-find tree of any graph: when, or under what weight, two vertices were joined.
#
# >>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
# >>> tree = UnionTree(4, us, vs, weights)
# >>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
# (6, None)
#
# Edges are added by rising weight, with union by size and no path compression, so the forest
# records the whole history and is only log n deep. Its nodes are then numbered by time: node i
# is the root that union i absorbed, and the roots that are left come last. Building costs
# O(n + m log m), and each question O(log n), online. RegionTree adds the sets themselves;
# KruskalTree has a node for each merge.
class UnionTree:
    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """With no weights, the edges are added in the order given."""
        self.base = base
        n += base
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")
        self.edge = array("i")  # the edge that made each union
        for edge in argsort(weights) if weights is not None and len(weights) else range(len(us)):
            a, b = us[edge], vs[edge]
            while parent[a] >= 0:
                a = parent[a]
            while parent[b] >= 0:
                b = parent[b]
            if a != b:
                if parent[a] > parent[b]:
                    a, b = b, a
                parent[a] += parent[b]
                parent[b] = a
                absorbed.append(b)
                self.edge.append(edge)

        self.n = n
        self.vertex = absorbed + array("i", [v for v in range(n) if parent[v] < 0])  # of each node
        self.node = node = array("i", [0]) * n  # of each vertex
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])  # a later node; n above a root
        self.up += array("i", [n]) * (n - len(absorbed))

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j."""
        up = self.up
        union = self.n
        while i != j:  # replay history: the one that was absorbed earlier moves up
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else i

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b.
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge() of each pair. The walk is written out, to spare the calls."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        found = []
        for a, b in zip(us, vs):
            i, j, union = node[a], node[b], n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            found.append(edge[union] if union < n and i < n else None)
        return found


# --- end templates/union_tree.py (2ea9870f) ---


# --- begin templates/region_tree.py ---
# The union-find tree with its regions: what a vertex reaches over edges within some weight.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
# (1, [0, 1], 3)
# >>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
# 2
#
# The vertices are put in an order in which every set that ever existed is a slice. The graph
# need not be connected. Building costs O(n log n + m log m), and a question O(log n), online.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def negated(weight: Any) -> Any:
    """Return exactly -weight. A minus sign would round a Decimal, and wrap a NumPy integer."""
    if hasattr(weight, "copy_negate"):
        return weight.copy_negate()
    return -weight.item() if hasattr(weight, "item") else -weight


class RegionTree(UnionTree):
    def __init__(
        self,
        n: int,
        us: list[int],
        vs: list[int],
        weights: list | None = None,
        base: int = 0,
        at_least: bool = False,
    ) -> None:
        """With no weights, an edge weighs its index. With at_least, every limit is a lower one."""
        self.at_least, given = at_least, range(len(us)) if weights is None else weights
        weights = given.tolist() if hasattr(given, "tolist") else list(given)  # NumPy's would wrap
        weights = [-w if type(w) is int else negated(w) for w in weights] if at_least else weights
        super().__init__(n, us, vs, weights, base)
        n, up = self.n, self.up
        self.weight = [weights[edge] for edge in self.edge]  # of each union
        # A node comes first in its slice, and the sets that it absorbed follow in that order.
        total = [1] * n + [0]
        self.position = position = [0] * (n + 1)
        children = [0] * (n + 1)
        for i, above in enumerate(up):
            position[i] = total[above]
            total[above] += total[i]
            children[above] += 1
        self.node_at = node_at = [0] * n
        for i in range(n - 1, -1, -1):
            position[i] += position[up[i]]
            node_at[position[i]] = i

        # The history of node i is starts[i]..starts[i + 1]: its unions, by rising weight.
        self.starts = [0, *accumulate(children)]
        history = argsort(up[: len(self.edge)].tolist())
        self.history_weights = [self.weight[i] for i in history]
        self.history_ends = [position[i] + total[i] for i in history]

    def span(self, v: int, limit: float) -> tuple[int, int]:
        """Return the slice of positions that v reaches over edges within the limit."""
        if limit != limit:
            raise ValueError("the limit is nan")
        if self.at_least:
            limit = -limit if type(limit) is int else negated(limit)
        up, weight = self.up, self.weight
        i, unions = self.node[v], len(weight)
        while i < unions and weight[i] <= limit:
            i = up[i]
        start, first = self.position[i], self.starts[i]
        done = bisect_right(self.history_weights, limit, first, self.starts[i + 1])
        return start, self.history_ends[done - 1] if done > first else start + 1

    def size(self, v: int, limit: float) -> int:
        """Return how many vertices v reaches under the limit, itself included."""
        start, end = self.span(v, limit)
        return end - start

    def region(self, v: int, limit: float) -> list[int]:
        """Return the vertices that v reaches under the limit. O(log n + their number)."""
        start, end = self.span(v, limit)
        return [self.vertex[i] for i in self.node_at[start:end]]


# --- end templates/region_tree.py (dfcfd0da) ---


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
