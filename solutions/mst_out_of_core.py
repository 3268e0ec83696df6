"""Minimum Spanning Tree (Library Checker) for graphs that do not fit in memory.

Usage: mst_out_of_core.py [--memory M], where M is a number of records (default 1000000).
Temporary files go to the folder named by TMPDIR.
"""

from __future__ import annotations

import codecs
import marshal
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import chain, compress, groupby, islice
from operator import itemgetter


def main() -> None:
    memory = memory_option(sys.argv[1:])
    try:
        reader = ChunkReader()
        n, m = reader.count("vertex count"), reader.count("edge count")
        batches = reader.batches(m, range(n), range(n), int)
        cost, chosen = external_mst(n, (edge for batch in batches for edge in zip(*batch)), memory)
        print(cost)
        for i, piece in enumerate(iter(lambda: " ".join(map(str, islice(chosen, 4096))), "")):
            print(" " + piece if i else piece, end="")
        print(flush=True)
        reader.finish()
    except OSError as error:
        hint = "is the disk full? TMPDIR names the folder for temporary files"
        print(f"error: {error.strerror} ({hint})", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)


def memory_option(arguments: list[str]) -> int:
    name, _, value = "=".join(arguments or ["--memory=1000000"]).partition("=")
    if name != "--memory" or not (value.isascii() and value.isdigit()) or int(value) < 1:
        given = ascii(" ".join(arguments))
        print(f"usage: --memory M, with M a positive integer; got {given}", file=sys.stderr)
        sys.exit(2)
    return min(int(value), sys.maxsize)


# --- begin templates/external_sort.py ---
# Sequences of tuples that live in temporary files, and a merge sort for them.
#
# >>> list(external_sort([(3, 0), (1, 5), (2, 2)], memory=2))
# [(1, 5), (2, 2), (3, 0)]
#
# The sort reads as many records as fit in memory, sorts them, and writes them out as a run. To
# merge runs it needs only a small block of each, so it merges up to 64 at once into one longer run.
#
# `memory` is a number of records. A sort holds at most that many, and a tape in use a
# sixty-fourth of it. The files have no name, so the system removes them however the program ends.
# Sorting n records costs O(n log n).
#
# A tape cannot be pickled. Records must not hold NumPy's numbers, which would come back as bytes.
#
# Attributes of Tape:
#     length: the number of records written.
#     end: the number of bytes written. Note it between writes to read a part with blocks().
_MOST_RUNS_MERGED = 64  # A block of each must fit in memory.
_BLOCK_HEADER_BYTES = 8  # On a tape, each block follows a header that holds its size in bytes.


class Tape:
    """Records in the order they were written. Finish writing, then read as often as you like."""

    def __init__(self, records: Iterable[tuple], memory: int) -> None:
        """Write the records to a new temporary file, memory / 64 at a time. O(their number)."""
        from tempfile import TemporaryFile  # slow to import, and small inputs never get here

        self.file = TemporaryFile(buffering=0)  # noqa: SIM115
        self.block_length = max(1, memory // _MOST_RUNS_MERGED)
        self.end = 0
        self.length = 0
        self.extend(records)

    def __del__(self) -> None:
        """Close the file, which removes it."""
        if hasattr(self, "file"):  # Opening it may have failed.
            self.file.close()

    def extend(self, records: Iterable[tuple]) -> None:
        """Write more records at the end. O(their number)."""
        records = iter(records)
        while True:
            block = list(islice(records, self.block_length))
            if not block:
                return
            data = _encode_block(block)
            data = len(data).to_bytes(_BLOCK_HEADER_BYTES, "big") + data
            self.file.seek(self.end)
            self.end += len(data)
            self.length += len(block)
            while data:  # A write may be partial just before the disk is full.
                written = self.file.write(data)
                data = data[written:]

    def blocks(self, start: int, end: int) -> Iterator[list[tuple]]:
        """Yield the records written between two values of self.end, in lists. O(their number)."""
        while start < end:
            self.file.seek(start)  # Another reader may have moved the file's position.
            size = int.from_bytes(self.file.read(_BLOCK_HEADER_BYTES), "big")
            start += _BLOCK_HEADER_BYTES + size
            yield _decode_block(self.file.read(size))

    def __iter__(self) -> Iterator[tuple]:
        """Return an iterator over all the records. Several may be in use at once. O(1) a record."""
        return chain.from_iterable(self.blocks(0, self.end))


def _encode_block(block: list[tuple]) -> bytes:
    """Return the records as bytes: by marshal, which is fast, or else by pickle."""
    try:
        return marshal.dumps(block, 2)  # Version 2 does not search for repeated objects.
    except ValueError:  # a Decimal, say
        import pickle  # slow to import, and seldom needed

        return pickle.dumps(block)


def _decode_block(data: bytes) -> list[tuple]:
    """Return the records that _encode_block() was given."""
    if data.startswith(b"["):  # This is how marshal begins a list. No pickle begins so.
        return marshal.loads(data)
    import pickle

    return pickle.loads(data)


class _SortedRuns:
    """Sorted runs of records, one after another on a tape."""

    def __init__(self, memory: int) -> None:
        self.tape = Tape((), memory)
        self.bounds = [0]  # Run i lies between the bytes bounds[i] and bounds[i + 1].

    def __len__(self) -> int:
        return len(self.bounds) - 1

    def add(self, run: Iterable[tuple]) -> None:
        """Write one more run, which must be sorted."""
        self.tape.extend(run)
        self.bounds.append(self.tape.end)

    def merged(self) -> Iterator[tuple]:
        """Return an iterator over the records of all the runs, in ascending order."""
        runs = map(self.tape.blocks, self.bounds, self.bounds[1:])
        return chain.from_iterable(_merge_in_batches(runs))


def _merge_in_batches(runs: Iterable[Iterator[list[tuple]]]) -> Iterator[list[tuple]]:
    """Merge sorted runs, each an iterator over blocks, and yield the records in sorted batches.

    list.sort() merges a batch far faster than a heap merges single records.
    """
    # For each run: what is left of its block in memory, and the run itself.
    heads = [(next(run, []), run) for run in runs]
    while True:
        heads = [(block, run) for block, run in heads if block]
        if not heads:
            return
        bound = min(block[-1] for block, _ in heads)  # Nothing still on disk is below this.
        batch = []
        for block, run in heads:
            cut = bisect_right(block, bound)
            batch += block[:cut]
            del block[:cut]
            if not block:
                block += next(run, [])
        batch.sort()
        yield batch


def external_sort(records: Iterable[tuple], memory: int) -> Tape:
    """Return a tape of the records in ascending order. `memory` must be at least 1. O(n log n)."""
    runs_per_merge = max(2, min(_MOST_RUNS_MERGED, memory))
    # The levels work like the digits of a counter: a full level becomes one run of the next.
    levels = [_SortedRuns(memory)]

    def carry(level: int) -> None:
        """Merge the runs of a level into one run of the next, and leave the level empty."""
        if level + 1 == len(levels):
            levels.append(_SortedRuns(memory))
        levels[level + 1].add(levels[level].merged())
        levels[level] = _SortedRuns(memory)

    records = iter(records)
    while True:
        run = sorted(islice(records, memory))
        if not run:
            break
        levels[0].add(run)
        run.clear()  # Free the memory for a merge, or for the next run.
        level = 0
        while len(levels[level]) >= runs_per_merge:
            carry(level)
            level += 1

    for level in range(len(levels) - 1):
        carry(level)
    top = levels[-1]
    if len(top) <= 1:
        return top.tape
    return Tape(top.merged(), memory)


# --- end templates/external_sort.py (e5c4ea40) ---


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


# --- begin templates/kruskal.py ---
# Kruskal's minimum spanning forest: take the edges by rising weight, unless they close a cycle.
#
# >>> us, vs, weights = [1, 2, 1], [2, 3, 3], [4, 9, 2.5]
# >>> chosen = kruskal(3, us, vs, weights, base=1)
# >>> chosen, sum(weights[edge] for edge in chosen)
# ([0, 2], 6.5)
#
# A union-find holds the components of the edges taken so far. An edge between two of them is the
# cheapest way out of both, so it is safe to take. O(n + m log m).
#
# For a maximum spanning forest, pass the negated weights.
def kruskal(n: int, us: list[int], vs: list[int], weights: list, base: int = 0) -> list[int]:
    """Return the indices of the edges of a minimum spanning forest, ascending. O(n + m log m).

    Edge i joins us[i] and vs[i], and vertices count from base. Among equal weights, the earlier
    edge is the cheaper.
    """
    union = DSU(n, base).union
    taken = bytearray(len(us))  # flags, so that callers go through their lists in order
    missing = n - 1  # the edges that a spanning tree still needs
    for edge in argsort(weights):
        if union(us[edge], vs[edge]):
            taken[edge] = 1
            missing -= 1
            if not missing:
                break
    return list(compress(range(len(us)), taken))


# --- end templates/kruskal.py (99011dc8) ---


# --- begin templates/external_mst.py ---
# A minimum spanning forest in O(memory) records, however many vertices and edges there are.
#
# >>> cost, chosen = external_forest(3, [0, 1, 0], [1, 2, 2], [4, 9, 2], memory=2)
# >>> cost, sorted(chosen)
# (6, [0, 2])
#
# If the vertices fit, one pass is enough: an edge that is not in the spanning forest of some of
# the edges is not in that of all. If they do not, Boruvka rounds on disk shrink the graph first.
# On disk we cannot look a vertex up. Instead we sort the records by that vertex, and read them side
# by side with a table that is sorted too.
#
# A round sorts the edges twice and the vertices O(log n) times, and at least halves the vertices.
#
# The choice of edges is exact. The cost is a plain sum(), which rounds floats, and Decimals beyond
# the context's 28 digits. Pass Python's numbers, not NumPy's: tolist() converts an array.
# Records are plain tuples, which sort and go to disk fastest. An edge is (u, weight, index, v),
# so that sorting groups the edges by u, the cheapest first. A chosen edge is (index, weight).


def external_forest(
    n: int, us: Iterable[int], vs: Iterable[int], weights: Iterable, memory: int, base: int = 0
) -> tuple[int, Iterator[int]]:
    """Return the cost of a minimum spanning forest, and an iterator over its edges' indices.

    The columns us, vs and weights are read once, and vertices count from base. `memory` is a
    number of records, at least 1. It costs one pass if n <= memory, else O(log n) rounds on disk.
    """
    return external_mst(base + n, zip(us, vs, weights), memory)


def external_mst(n: int, edges: Iterable[tuple], memory: int) -> tuple[int, Iterator[int]]:
    """Do what external_forest() does, for rows (u, v, weight) whose vertices count from 0.

    It costs one pass if n <= memory, else O(log n) rounds on disk.
    """
    graph: Iterable[tuple] = (
        (u, weight, index, v) for index, (u, v, weight) in enumerate(edges) if u != v
    )
    chosen: list[Iterable[tuple]] = []  # the chosen edges of each round
    while n > memory:
        # Each edge stands twice, so every vertex's cheapest edge comes first among its own.
        arcs = external_sort(_both_ways(graph), memory)
        # A pick is (index, u, weight, v): vertex u takes that edge. Both ends may pick one edge.
        picks = external_sort(
            ((index, u, weight, v) for u, weight, index, v in _first_of_each_key(arcs)), memory
        )
        picked_edges = ((index, weight) for index, _, weight, _ in _first_of_each_key(picks))
        chosen.append(Tape(picked_edges, memory))

        roots = _find_roots(picks, memory)
        graph = _contract(arcs, roots, memory)
        n = sum(1 for v, root in roots if v == root)
        if n <= memory:
            graph = _renumber_from_zero(graph, roots)
    chosen.append(_forest_in_one_pass(n, iter(graph), memory))
    cost = sum(weight for _, weight in chain(*chosen))
    return cost, (index for index, _ in chain(*chosen))


def _forest_in_one_pass(n: int, edges: Iterator[tuple], memory: int) -> list[tuple]:
    """Return the chosen edges of a graph whose n vertices fit in memory.

    Each step keeps only the spanning forest of the forest so far and the next `memory` edges.
    """
    forest: list[tuple] = []
    while True:
        size_before = len(forest)
        forest += islice(edges, memory)
        if len(forest) == size_before:
            return [(index, weight) for _, weight, index, _ in forest]
        us = [edge[0] for edge in forest]
        weights = [edge[1] for edge in forest]
        vs = [edge[3] for edge in forest]
        forest = [forest[i] for i in kruskal(n, us, vs, weights)]
        del us, vs, weights  # Free them before more edges come in.


def _both_ways(edges: Iterable[tuple]) -> Iterator[tuple]:
    """Yield each edge once from each of its ends. A weight of nan is a ValueError."""
    for u, weight, index, v in edges:
        if weight != weight:
            raise ValueError("a weight is nan")
        yield u, weight, index, v
        yield v, weight, index, u


def _first_of_each_key(records: Iterable[tuple]) -> Iterator[tuple]:
    """Yield the first of each run of records that have the same first field."""
    for _, run in groupby(records, itemgetter(0)):
        yield next(run)


def _look_up(records: Iterable[tuple], table: Tape) -> Iterator[tuple[tuple, int]]:
    """Yield each record with the table's value for its first field.

    The table has rows (key, value), and holds every key that is needed. Both must be sorted.
    """
    rows = iter(table)
    key = value = -1
    for record in records:
        while key < record[0]:
            key, value = next(rows)
        yield record, value


def _parents_from_picks(picks: Tape) -> Iterator[tuple]:
    """Yield (vertex, parent), where the parent is the other end of the vertex's pick."""
    previous_index = -1
    for index, u, _, v in picks:
        # Each component has one edge that both ends picked. Its larger end becomes the root.
        parent = u if index == previous_index else v
        yield u, parent
        previous_index = index


def _find_roots(picks: Tape, memory: int) -> Tape:
    """Return the sorted table (vertex, root), with one root for each component of the picks."""
    parents = external_sort(_parents_from_picks(picks), memory)
    while True:  # Pointer jumping: each pass halves every depth.
        by_parent = external_sort(((parent, v) for v, parent in parents), memory)
        grandparents = external_sort(
            ((v, grandparent) for (_, v), grandparent in _look_up(by_parent, parents)), memory
        )
        if all(map(tuple.__eq__, parents, grandparents)):
            return parents
        parents = grandparents


def _contract(arcs: Tape, roots: Tape, memory: int) -> Iterator[tuple]:
    """Return each edge once, with both ends renamed to their roots. Drop the self-loops."""
    edges = (arc for arc in arcs if arc[0] < arc[3])  # the direction with u < v
    # Only the end by which the edges are sorted can be renamed. So rename u, sort by v, rename v.
    by_v = external_sort(
        ((v, weight, index, u_root) for (_, weight, index, v), u_root in _look_up(edges, roots)),
        memory,
    )
    return (
        (u_root, weight, index, v_root)
        for (_, weight, index, u_root), v_root in _look_up(by_v, roots)
        if u_root != v_root
    )


def _renumber_from_zero(edges: Iterable[tuple], roots: Tape) -> Iterator[tuple]:
    """Return the contracted edges with each end replaced by its rank among the roots."""
    names = [v for v, root in roots if v == root]
    return (
        (bisect_left(names, u), weight, index, bisect_left(names, v))
        for u, weight, index, v in edges
    )


# --- end templates/external_mst.py (36827f2f) ---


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


# --- begin templates/chunk_reader.py ---
# A Reader for input that does not fit in memory, which checks the same things.
#
# >>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
# >>> list(reader.batches(reader.count("edge count"), int, int))
# [[[1, 3], [2, 4]]]
#
# It reads another chunk of stdin only when it runs out of tokens, and then forgets those that were
# used. batches() gives a long table in small parts, so that the caller need not hold it all either.
#
# Reading costs O(1) for each byte. The memory is that of one chunk, and of the rows asked for.
class ChunkReader(Reader):
    """A Reader that holds only a small part of the input at a time."""

    def _load(self, data: bytes | None = None) -> None:
        """Read nothing yet: has() takes the pieces as it needs them."""
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, in pieces that are cut only between tokens."""
        chunk_size = 8192 if sys.implementation.name == "pypy" else 32768
        longest_token = 1 << 20
        read = sys.stdin.buffer.read
        chunk = read(chunk_size)
        decoder = None
        if chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            decoder = codecs.getincrementaldecoder("utf-16")("replace")
        text = b""  # what has been read, but not yet yielded
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = _after_last_blank(text)
            yield text[:cut]
            text = text[cut:]
            if len(text) > longest_token:
                beginning = repr(text[:40]).lstrip("b")
                raise bad_input(f"{beginning}... is too long to be an integer")
            chunk = read(chunk_size)
        if decoder:
            text += decoder.decode(b"", final=True).encode()
        yield text

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left, reading as far as it takes to tell.

        O(1) for each byte that it reads.
        """
        if not super().has(count):
            self.tokens = self.tokens[self.position :]
            self.position = 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Read a table as columns() does, but yield it 500 rows at a time. O(1) for each token."""
        batch_size = 500  # So few rows stay in the processor's cache.
        for done in range(0, rows, batch_size):
            size = min(batch_size, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # Ask for the rest, so the error counts all that is missing.
            yield self.columns(size, *kinds)


def _after_last_blank(text: bytes) -> int:
    """Return the index after the last line break, or else after the last blank, or else 0."""
    last = text.rfind(b"\n")
    if last < 0:
        last = max(map(text.rfind, b" \t\r\xa0\xaf"))  # A no-break space ends in A0 or AF.
    return last + 1


# --- end templates/chunk_reader.py (4bf86ed6) ---


if __name__ == "__main__":
    main()
