"""Tulips (CodeChef TULIPS).

What a visit reaches is a slice of the union-find tree, and all of it then has one last visit.
"""

from __future__ import annotations

import sys
from array import array
from bisect import bisect_left, bisect_right
from itertools import accumulate


def main() -> None:
    reader = Reader()
    lines = []
    for _ in range(reader.count("case count")):
        n = reader.vertex_count()
        vertex = range(1, n + 1)
        us, vs, weights = reader.columns(max(n - 1, 0), vertex, vertex, int)
        tree = RegionTree(n, us, vs, weights, base=1)
        q, regrowth = reader.count("visit count"), reader.count("regrowth time")
        days, starts, limits = reader.columns(q, int, vertex, int)
        bloom = Runs(tree.n, min(days, default=0))  # the day from which a vertex has a flower
        for day, v, limit in zip(days, starts, limits):
            flowers = 0
            first, last = tree.span(v, limit)
            for start, end, since in bloom.assign(first, last, day + regrowth):
                if since <= day:
                    flowers += end - start
            lines.append(f"{flowers}\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/weights.py ---
# Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.
#
# >>> all_integers([3, -1]), all_integers([3, float("inf")])
# (True, False)
#
# A sum is an int only if all its terms are, so one call of sum() tests every weight.
#
# It costs O(m), at the speed of sum() for integers.
def all_integers(weights: list) -> bool:
    """Return whether every weight is an int. Raise ValueError if one is nan. O(m)."""
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up.
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # Tuples, say, have no sum, but still have an order.
        pass
    if any(weight != weight for weight in weights):  # Only nan differs from itself.
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False


# --- end templates/weights.py (dfa8eec3) ---


# --- begin templates/argsort.py ---
# Sorts indices by their values, in the way that is fastest on this interpreter.
#
# >>> argsort([30, 10, 2.5, 10])
# [2, 1, 3, 0]
#
# PyPy sorts machine integers many times faster than it sorts with a key. So there, an integer value
# and its index are packed into one number, value * n + index, if all those fit in a machine word.
#
# The sort is stable, and costs O(n log n).
def argsort(values: list) -> list[int]:
    """Return the indices of the values, from the smallest value to the largest. O(n log n).

    Equal values keep their order. Raise ValueError if a value is nan.
    """
    n = len(values)
    are_integers = all_integers(values)  # This also refuses nan, so every interpreter calls it.
    if are_integers and sys.implementation.name == "pypy":
        largest = max(map(abs, values), default=0)
        if largest < 2**62 // (n + 1):
            packed = sorted([values[i] * n + i for i in range(n)])
            return [number % n for number in packed]
    return sorted(range(n), key=values.__getitem__)


# --- end templates/argsort.py (9fe69ab7) ---


# --- begin templates/union_tree.py ---
# Tells when, or under what weight, two vertices of a fixed graph were first connected.
#
# >>> us, vs, weights = [0, 1, 0], [1, 2, 2], [4, 9, 6]
# >>> tree = UnionTree(4, us, vs, weights)
# >>> weights[tree.joining_edge(1, 2)], tree.joining_edge(0, 3)
# (6, None)
#
# That edge is the heaviest one on the best path between the two: the path whose heaviest edge is
# lightest. For the widest path, whose lightest edge is heaviest, pass the negated weights.
#
# Edges are added to a union-find by rising weight, with union by size and no path compression. So
# its forest records the whole history, and is only log n deep. The vertices are then renumbered by
# time, and called nodes: node i is the root that union i absorbed, and the roots that are left come
# last. To find where two nodes met, the lower one climbs until they are equal.
#
# Building costs O(n + m log m), and each question O(log n), online. RegionTree adds the sets
# themselves; KruskalTree has a node for each merge.
#
# Attributes of UnionTree:
#     base: the number of the first vertex.
#     n: the number of nodes, which is base plus the number of vertices. It also stands for no node
#         and no union.
#     node[v]: the node of a vertex.
#     vertex[node]: the vertex of a node.
#     up[node]: the parent of a node, which is a later node, or n for a root.
#     edge[union]: the index of the edge that made a union. Unions count from 0, in order of time.
class UnionTree:
    """The history of a union-find that was given a graph's edges by rising weight."""

    def __init__(
        self, n: int, us: list[int], vs: list[int], weights: list | None = None, base: int = 0
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n + m log m).

        With no weights, the edges are added in the order given.
        """
        self.base = base
        self.n = n = base + n
        parent = [-1] * n  # a root holds minus the size of its set
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        absorbed = array("i")  # the root that each union absorbed
        self.edge = array("i")
        order = range(len(us)) if weights is None or len(weights) == 0 else argsort(weights)
        for edge in order:
            # The union is written out, as it must not compress paths.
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
        del order  # free its m integers before the lists below are made

        roots = array("i", [v for v in range(n) if parent[v] < 0])
        self.vertex = absorbed + roots
        self.node = node = array("i", [0]) * n
        for i, v in enumerate(self.vertex):
            node[v] = i
        self.up = array("i", [node[parent[v]] for v in absorbed])
        self.up += array("i", [n]) * len(roots)

    def joining_union(self, i: int, j: int) -> int:
        """Return the union that first joined two nodes; n if none did, or if i = j. O(log n)."""
        up = self.up
        union = self.n
        # Replay history: the node that was absorbed earlier moves up. Union i absorbed node i,
        # so the last node to move names the union.
        while i != j:
            if i < j:
                union, i = i, up[i]
            else:
                union, j = j, up[j]
        return union if i < self.n else self.n  # nodes of different trees meet only at n

    def joining_edge(self, a: int, b: int) -> int | None:
        """Return the edge that first joined two vertices; None if none did, or if a = b.

        It is the heaviest edge on their path in a minimum spanning forest, so its weight is the
        lowest limit under which a reaches b. O(log n).
        """
        union = self.joining_union(self.node[a], self.node[b])
        return self.edge[union] if union < self.n else None

    def joining_edges(self, us: list[int], vs: list[int]) -> list[int | None]:
        """Return joining_edge(us[k], vs[k]) for each k. O(log n) a pair."""
        n, edge, node, up = self.n, self.edge, self.node, self.up
        edges = []
        for a, b in zip(us, vs):
            # This is joining_union(), written out to spare the calls.
            i, j = node[a], node[b]
            union = n
            while i != j:
                if i < j:
                    union, i = i, up[i]
                else:
                    union, j = j, up[j]
            edges.append(edge[union] if union < n and i < n else None)
        return edges


# --- end templates/union_tree.py (b2de5b90) ---


# --- begin templates/region_tree.py ---
# Finds a vertex's region in a fixed graph: all that it reaches over edges within some weight.
#
# >>> tree = RegionTree(3, [0, 1], [1, 2], [4, 9])
# >>> tree.size(0, 3), sorted(tree.region(0, 4)), tree.size(0, 9)
# (1, [0, 1], 3)
# >>> RegionTree(3, [0, 1], [1, 2], [4, 9], at_least=True).size(2, 5)
# 2
#
# A region is a set that the union-find of UnionTree held at some time. The nodes are put in a row:
# each node comes first, and then the sets that it absorbed, in order of time. So every set that
# ever existed is a slice of the row. A question climbs to the node that was the root under the
# limit, and a binary search in that node's unions finds how far its slice had grown.
#
# Building costs O(n log n + m log m), and a question O(log n), online. The graph need not be
# connected.
#
# Attributes of RegionTree:
#     position[node]: the place of a node in the row. It is indexed by node, not by vertex: the
#         place of the vertex v is position[node[v]].
#     node_at[position]: the node at a place in the row.
#     weight[union]: the weight of the edge that made a union, negated if at_least is true.
#     at_least: whether a limit is the least weight allowed, and not the greatest.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def negated(weight: Any) -> Any:
    """Return exactly -weight, where a minus would round a Decimal or wrap a NumPy integer. O(1)."""
    if hasattr(weight, "copy_negate"):  # a Decimal
        return weight.copy_negate()
    if hasattr(weight, "item"):  # one of NumPy's numbers
        return -weight.item()
    return -weight


class RegionTree(UnionTree):
    """A UnionTree that also knows the members of every set in its history."""

    def __init__(
        self,
        n: int,
        us: list[int],
        vs: list[int],
        weights: list | None = None,
        base: int = 0,
        at_least: bool = False,
    ) -> None:
        """Take n vertices, numbered from base, and the edges us[i], vs[i]. O(n log n + m log m).

        With no weights, an edge weighs its index. An edge is within a limit if it weighs at most
        that much, or, with at_least, at least that much.
        """
        self.at_least = at_least
        if weights is None:
            weights = list(range(len(us)))
        elif hasattr(weights, "tolist"):  # NumPy's numbers would wrap
            weights = weights.tolist()
        else:
            weights = list(weights)
        if at_least:  # with the weights and the limits negated, it is the usual question
            weights = [-w if type(w) is int else negated(w) for w in weights]
        super().__init__(n, us, vs, weights, base)
        self.weight = [weights[edge] for edge in self.edge]

        # These lists have one more slot, for the node n above all the roots. It takes no place.
        n, up = self.n, self.up
        subtree_size = [1] * n + [0]
        child_count = [0] * (n + 1)
        self.position = position = [0] * (n + 1)
        # A child is earlier than its parent. So going up, find each node's offset in its parent's
        # slice; then going down, add the parent's own position.
        for node, parent in enumerate(up):
            position[node] = subtree_size[parent]
            subtree_size[parent] += subtree_size[node]
            child_count[parent] += 1
        self.node_at = node_at = [0] * n
        for node in range(n - 1, -1, -1):
            position[node] += position[up[node]]
            node_at[position[node]] = node

        # The history lists the unions by the node that grew, and then by time. Those of node i are
        # the entries starts[i]..starts[i + 1]-1. An entry has the union's weight, and the end of
        # the node's slice after it.
        self.starts = [0, *accumulate(child_count)]
        union_count = len(self.edge)
        history = argsort(up[:union_count].tolist())
        self.history_weights = [self.weight[union] for union in history]
        self.history_ends = [position[union] + subtree_size[union] for union in history]

    def span(self, v: int, limit: float) -> tuple[int, int]:
        """Return start, end: within the limit, v reaches the positions start..end-1. O(log n)."""
        if limit != limit:
            raise ValueError("the limit is nan")
        if self.at_least:
            limit = -limit if type(limit) is int else negated(limit)
        # Climb while the union that absorbed the node, which has its number, is within the limit.
        up, weight = self.up, self.weight
        union_count = len(weight)
        node = self.node[v]
        while node < union_count and weight[node] <= limit:
            node = up[node]

        start = self.position[node]
        first_entry = self.starts[node]
        end_entry = bisect_right(self.history_weights, limit, first_entry, self.starts[node + 1])
        if end_entry > first_entry:
            return start, self.history_ends[end_entry - 1]
        return start, start + 1  # the node has absorbed nothing yet

    def size(self, v: int, limit: float) -> int:
        """Return how many vertices v reaches within the limit, itself included. O(log n)."""
        start, end = self.span(v, limit)
        return end - start

    def region(self, v: int, limit: float) -> list[int]:
        """Return the vertices that v reaches within the limit. O(log n + their number)."""
        start, end = self.span(v, limit)
        return [self.vertex[node] for node in self.node_at[start:end]]


# --- end templates/region_tree.py (8f7561b2) ---


# --- begin templates/sorted_keys.py ---
# A sorted set of integers that tells the neighbors of each key that enters or leaves.
#
# >>> keys = SortedKeys([10, 30], 0, 99)
# >>> keys.add(20), keys.remove(30)
# ((10, 30), (20, 99))
#
# The sorted keys are cut into buckets of at most 512. One binary search finds a key's bucket, and
# another its place there. An insertion or removal then moves only the rest of that bucket.
#
# An operation costs O(log n), plus that short move. A bucket that gets too full splits in two, at
# most once in 256 additions.
class SortedKeys:
    """A sorted set of integers, between two bounds that serve as the outermost neighbors."""

    def __init__(self, values: list[int], low: int, high: int) -> None:
        """Start with the values. Every key must lie strictly between low and high. O(n log n)."""
        keys = [low, *sorted(values), high]
        half_full = 256
        # No bucket is ever empty.
        self.buckets = [keys[i : i + half_full] for i in range(0, len(keys), half_full)]
        self.tops = [bucket[-1] for bucket in self.buckets]  # the largest key of each bucket

    def add(self, key: int) -> tuple[int, int]:
        """Add a key that is not there. Return the keys before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        before = bucket[place - 1] if place else self.tops[which - 1]
        after = bucket[place]
        bucket.insert(place, key)
        if len(bucket) > 512:  # The bucket is too full, so split it.
            half = len(bucket) // 2
            self.buckets[which : which + 1] = [bucket[:half], bucket[half:]]
            self.tops.insert(which, bucket[half - 1])
        return before, after

    def remove(self, key: int) -> tuple[int, int]:
        """Remove a key that is there. Return the keys that were before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        del bucket[place]
        before = bucket[place - 1] if place else self.tops[which - 1]
        if place < len(bucket):
            return before, bucket[place]
        # The key was the largest of its bucket. There is a later bucket, as `high` never leaves.
        after = self.buckets[which + 1][0]
        if bucket:
            self.tops[which] = before
        else:
            del self.buckets[which]
            del self.tops[which]
        return before, after


# --- end templates/sorted_keys.py (f4711720) ---


# --- begin templates/runs.py ---
# An array that is assigned to range by range, kept as runs of equal values.
#
# >>> runs = Runs(10, "old")
# >>> runs.assign(2, 6, "a")
# [(2, 6, 'old')]
# >>> runs.assign(4, 8, "b")
# [(4, 6, 'a'), (6, 8, 'old')]
#
# An assignment first splits the runs that cross the two ends of its range. The range is then a row
# of whole runs, and one new run replaces them all.
#
# An assignment makes at most three runs, and each is removed only once, so it costs amortized
# O(log n).
class Runs:
    """An array with the indices 0..n-1, in which a whole range is assigned at once."""

    def __init__(self, n: int, value: object) -> None:
        """Make an array of n places that all hold the value. O(n)."""
        self.starts = SortedKeys([0], -1, n + 1)
        # By index: the end of the run that starts there, or 0 if none does. A dummy run starts
        # at n, so that nothing is split when a range ends there.
        self.end = [n] + [0] * (n - 1) + [n + 1]
        self.value = [value] * (n + 1)  # by index: the value of the run that starts there

    def assign(self, start: int, end: int, value: object) -> list[tuple]:
        """Give start..end-1, which must lie within the array, a value. Amortized O(log n).

        Return the runs that it replaces, from left to right, each as (start, end, value).
        """
        if start >= end:
            return []
        ends, values = self.end, self.value
        for cut in start, end:
            if not ends[cut]:  # The cut is inside a run, so split that run in two.
                run_start, _ = self.starts.add(cut)
                ends[cut] = ends[run_start]
                values[cut] = values[run_start]
                ends[run_start] = cut
        # The first run of the range grows to cover it, and the others are removed.
        replaced = [(start, ends[start], values[start])]
        run_start = ends[start]
        while run_start < end:
            run_end = ends[run_start]
            replaced.append((run_start, run_end, values[run_start]))
            self.starts.remove(run_start)
            ends[run_start] = 0
            run_start = run_end
        ends[start] = end
        values[start] = value
        return replaced


# --- end templates/runs.py (d2512c4c) ---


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
