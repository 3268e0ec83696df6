"""I want to be the very best too! (Singapore NOI 2017, oj.uz NOI17_pokemonmaster).

Two neighboring cells are joined from the higher of their levels on, so what a cell reaches is
a region of the union-find tree.
"""

from __future__ import annotations

import sys
from array import array
from bisect import bisect_left, bisect_right
from itertools import accumulate
from operator import index


def main() -> None:
    reader = Reader()
    height, width = reader.count("row count"), reader.count("column count")
    q, n = reader.count("operation count"), vertex_limit(height * width)
    [levels], [initial] = reader.columns(n, int), reader.columns(n, int)
    kinds, xs, ys, values = reader.columns(
        q, (1, 2), range(1, width + 1), range(1, height + 1), int
    )

    us, vs = grid_edges(height, width)
    tree = RegionTree(n, us, vs, [max(levels[u], levels[v]) for u, v in zip(us, vs)])
    used = [0, *initial, *values]
    colors = RegionColors(tree, initial, range(min(used), max(used) + 1))
    lines = []
    for kind, x, y, value in zip(kinds, xs, ys, values):
        cell = (y - 1) * width + x - 1
        if kind == 1:
            colors.paint(cell, value)
        else:
            lines.append(f"{colors.distinct(cell, value)}\n" if levels[cell] <= value else "0\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/grid_edges.py ---
# The edges between side-adjacent cells of a grid. The cell in row y and column x is y * width + x.
#
# >>> grid_edges(2, 2)
# ([0, 2, 0, 1], [1, 3, 2, 3])
# >>> cells = "##" "#."
# >>> grid_edges(2, 2, lambda a, b: cells[a] == cells[b])
# ([0, 0], [1, 2])
#
# O(height * width).
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable


def grid_edges(
    height: int, width: int, joined: Callable[[int, int], bool] | None = None
) -> tuple[list[int], list[int]]:
    """Return the edges as us, vs: all of them, or those for which joined(u, v) is true."""
    n = height * width
    lefts = [u for u in range(n) if (u + 1) % width and (not joined or joined(u, u + 1))]
    uppers = [u for u in range(n - width) if not joined or joined(u, u + width)]
    return lefts + uppers, [u + 1 for u in lefts] + [u + width for u in uppers]


# --- end templates/grid_edges.py (955e5d35) ---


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


# --- begin templates/fenwick.py ---
# A Fenwick tree: sums of slices of a list that changes.
#
# >>> sums = Fenwick([5, 1, 2])
# >>> sums.add(1, 10)
# >>> sums.total(1, 3)
# 13
#
# Building costs O(n), and each operation O(log n). Indices must not be negative. Sums of floats,
# and of Decimals beyond the context's 28 digits, round.
class Fenwick:
    def __init__(self, values: list[int]) -> None:
        self.tree = tree = [0, *values]  # tree[i] sums the i & -i values that end at values[i - 1]
        for i in range(1, len(tree)):
            above = i + (i & -i)
            if above < len(tree):
                tree[above] += tree[i]

    def add(self, i: int, x: int) -> None:
        """Add x to values[i]."""
        tree = self.tree
        size = len(tree)
        i += 1
        while i < size:
            tree[i] += x
            i += i & -i

    def total(self, start: int, end: int) -> int:
        """Return sum(values[start:end])."""
        tree = self.tree
        result = 0
        while end > start:
            result += tree[end]
            end &= end - 1
        while start > end:  # the two walks meet, and what lies before would cancel
            result -= tree[start]
            start &= start - 1
        return result


# --- end templates/fenwick.py (132df045) ---


# --- begin templates/sorted_keys.py ---
# A sorted set of integers that tells the neighbors of each key that enters or leaves.
#
# >>> keys = SortedKeys([10, 30], 0, 99)
# >>> keys.add(20), keys.remove(30)
# ((10, 30), (20, 99))
#
# The keys lie in buckets of bounded size, so an operation is two binary searches and a short
# move of memory: O(log n). A full bucket splits, at most once in 256 additions.
class SortedKeys:
    def __init__(self, values: list[int], low: int, high: int) -> None:
        """Every key ever held must lie strictly between low and high, the outermost neighbors."""
        keys = [low, *sorted(values), high]
        self.buckets = [keys[i : i + 256] for i in range(0, len(keys), 256)]  # none is empty
        self.tops = [bucket[-1] for bucket in self.buckets]

    def add(self, key: int) -> tuple[int, int]:
        """Add a key that is not there, and return the keys before and after it."""
        b = bisect_left(self.tops, key)
        bucket = self.buckets[b]
        i = bisect_left(bucket, key)
        neighbors = bucket[i - 1] if i else self.tops[b - 1], bucket[i]
        bucket.insert(i, key)
        if len(bucket) > 512:
            self.buckets[b : b + 1] = bucket[:256], bucket[256:]
            self.tops.insert(b, bucket[255])
        return neighbors

    def remove(self, key: int) -> tuple[int, int]:
        """Remove a key that is there, and return the keys that were before and after it."""
        b = bisect_left(self.tops, key)
        bucket = self.buckets[b]
        i = bisect_left(bucket, key)
        del bucket[i]
        before = bucket[i - 1] if i else self.tops[b - 1]
        if i < len(bucket):
            return before, bucket[i]
        after = self.buckets[b + 1][0]
        if bucket:
            self.tops[b] = before
        else:
            del self.buckets[b], self.tops[b]
        return before, after


# --- end templates/sorted_keys.py (95510594) ---


# --- begin templates/region_colors.py ---
# Counts the different colors in a region of the union-find tree, while vertices are repainted.
#
# >>> colors = RegionColors(RegionTree(3, [0, 1], [1, 2], [4, 9]), [1, 1, 2], range(1, 4))
# >>> colors.paint(1, 3)
# >>> colors.distinct(0, 4), colors.distinct(0, 9)
# (2, 3)
#
# List the vertices of one color in the tree's order. Charge each neighboring pair to the union
# that first joined it. A region then has as many colors as it has vertices, less the charges
# on its unions. Each operation costs O(log n), for any number of colors.
class RegionColors:
    def __init__(self, tree: RegionTree, colors: list[int], palette: range) -> None:
        """The palette holds every color that will be used. colors[0] is the first vertex's."""
        unused = tree.n - len(colors)  # slot 0, if the vertices count from 1
        if not 0 <= unused <= tree.base:
            raise ValueError(f"{len(colors)} colors for {tree.n - tree.base} vertices")
        colors = [palette.start] * unused + list(map(index, colors))  # NumPy's would wrap
        self.tree, self.colors = tree, colors
        self.n = n = len(colors)
        position, node_at = tree.position, tree.node_at
        keys = sorted([colors[v] * n + place for v, place in zip(tree.vertex, position)])
        self.keys = SortedKeys(keys, palette.start * n - 1, palette.stop * n)
        # A union's charges are kept at the position of the node that it absorbed.
        charges = [0] * n
        for key, following in zip(keys, keys[1:]):
            if key // n == following // n:
                union = tree.joining_union(node_at[key % n], node_at[following % n])
                if union < n:
                    charges[position[union]] += 1
        self.charges = Fenwick(charges)

    def paint(self, v: int, color: int) -> None:
        """Give v a new color."""
        color = index(color)
        old, self.colors[v] = self.colors[v], color
        if old == color:
            return
        n, tree, node = self.n, self.tree, self.tree.node[v]
        place = tree.position[node]
        for base, change, amount in (old * n, self.keys.remove, -1), (color * n, self.keys.add, 1):
            before, after = change(base + place)
            # v has a union with each neighbor of its color. The later of the two also joins
            # the neighbors to each other, so only the charge on the earlier one changes.
            union = tree.joining_union(node, tree.node_at[before - base]) if before >= base else n
            if after < base + n:
                union = min(union, tree.joining_union(node, tree.node_at[after - base]))
            if union < n:
                self.charges.add(tree.position[union], amount)

    def distinct(self, v: int, limit: float) -> int:
        """Return the number of colors that v reaches over edges of weight at most limit."""
        start, end = self.tree.span(v, limit)
        return end - start - self.charges.total(start + 1, end)


# --- end templates/region_colors.py (770d3b95) ---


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
