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
# `memory` is a number of records. A sort holds at most that many, and a tape in use a
# sixty-fourth of it. The files have no name, so the system removes them however the program ends.
# Sorting n records costs O(n log n), in passes that merge up to 64 runs at once.
#
# A tape cannot be pickled. Records must not hold NumPy's numbers, which would come back as bytes.
class Tape:
    """Records in the order they were written. Finish writing, then read as often as you like."""

    def __init__(self, records: Iterable[tuple], memory: int) -> None:
        from tempfile import TemporaryFile  # slow to import, and small inputs never get here

        self.file = TemporaryFile(buffering=0)  # noqa: SIM115
        self.block = max(1, memory // 64)
        self.end = self.length = 0  # in bytes, and in records
        self.extend(records)

    def __del__(self) -> None:
        if hasattr(self, "file"):
            self.file.close()

    def extend(self, records: Iterable[tuple]) -> None:
        records = iter(records)
        for block in iter(lambda: list(islice(records, self.block)), []):
            try:
                data = marshal.dumps(block, 2)
            except ValueError:  # a Decimal, say
                data = __import__("pickle").dumps(block)
            data = len(data).to_bytes(8, "big") + data
            self.file.seek(self.end)
            self.end += len(data)
            self.length += len(block)
            while data:  # a write may be partial just before the disk is full
                data = data[self.file.write(data) :]

    def blocks(self, start: int, end: int) -> Iterator[list[tuple]]:
        """Yield what was written between two values of self.end."""
        while start < end:
            self.file.seek(start)
            size = int.from_bytes(self.file.read(8), "big")
            start += 8 + size
            data = self.file.read(size)
            yield (marshal if data[:1] == b"[" else __import__("pickle")).loads(data)

    def __iter__(self) -> Iterator[tuple]:
        return chain.from_iterable(self.blocks(0, self.end))


def _merge(runs: Iterable[Iterator[list[tuple]]]) -> Iterator[list[tuple]]:
    """Merge sorted runs a batch at a time: list.sort() does that far faster than a heap."""
    heads = [(block, run) for run in runs for block in islice(run, 1)]
    while heads:
        bound = min(block[-1] for block, _ in heads)  # nothing still on disk is below this
        batch = []
        for block, run in heads:
            cut = bisect_right(block, bound)
            batch += block[:cut]
            del block[:cut]
            if not block:
                block += next(run, [])
        heads = [head for head in heads if head[0]]
        batch.sort()
        yield batch


def external_sort(records: Iterable[tuple], memory: int) -> Tape:
    """Return the records in ascending order."""
    fan_in = max(2, min(64, memory))
    levels: list[tuple[Tape, list[int]]] = []  # each a tape of sorted runs, and their bounds

    def merged(level: int) -> Iterable[tuple]:
        tape, bounds = levels[level]
        levels[level] = Tape((), memory), [0]
        return chain.from_iterable(_merge(map(tape.blocks, bounds, bounds[1:])))

    def store(level: int, run: Iterable[tuple]) -> None:
        if level == len(levels):
            levels.append((Tape((), memory), [0]))
        tape, bounds = levels[level]
        tape.extend(run)
        bounds.append(tape.end)

    records = iter(records)
    while True:
        run = sorted(islice(records, memory))
        if not run and levels:
            break
        store(0, run)
        run.clear()
        level = 0
        while len(levels[level][1]) > fan_in:  # a full level becomes one run of the next
            store(level + 1, merged(level))
            level += 1
    for level in range(len(levels) - 1):
        store(level + 1, merged(level))
    return levels[-1][0] if len(levels[-1][1]) == 2 else Tape(merged(-1), memory)


# --- end templates/external_sort.py (b16ce439) ---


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


# --- begin templates/kruskal.py ---
# Kruskal's minimum spanning forest: take the edges by rising weight, unless they close a cycle.
#
# >>> us, vs, weights = [1, 2, 1], [2, 3, 3], [4, 9, 2.5]
# >>> chosen = kruskal(3, us, vs, weights, base=1)
# >>> chosen, sum(weights[edge] for edge in chosen)
# ([0, 2], 6.5)
#
# O(n + m log m).
def kruskal(n: int, us: list[int], vs: list[int], weights: list, base: int = 0) -> list[int]:
    """Return the indices of the chosen edges, in ascending order."""
    union = DSU(n, base).union
    taken = bytearray(len(us))  # flags, so that callers go through their lists in order
    missing = n - 1
    for edge in argsort(weights):
        if union(us[edge], vs[edge]):
            taken[edge] = 1
            missing -= 1
            if not missing:
                break
    return list(compress(range(len(us)), taken))


# --- end templates/kruskal.py (b7bf1cf9) ---


# --- begin templates/external_mst.py ---
# A minimum spanning forest in O(memory) records, however many vertices and edges there are.
#
# >>> cost, chosen = external_forest(3, [0, 1, 0], [1, 2, 2], [4, 9, 2], memory=2)
# >>> cost, sorted(chosen)
# (6, [0, 2])
#
# If the vertices fit, one pass is enough: an edge that is not in the spanning forest of some of
# the edges is not in that of all. If they do not, Boruvka rounds on disk shrink the graph first.
# A round sorts the edges twice and the vertices O(log n) times, and at least halves the vertices.
#
# The choice of edges is exact. The cost is a plain sum(), which rounds floats, and Decimals beyond
# the context's 28 digits. Pass Python's numbers, not NumPy's: tolist() converts an array.
def external_forest(
    n: int, us: Iterable[int], vs: Iterable[int], weights: Iterable, memory: int, base: int = 0
) -> tuple[int, Iterator[int]]:
    """Go through the edges once. Return the cost, and the indices of the chosen edges."""
    return external_mst(base + n, zip(us, vs, weights), memory)


def external_mst(n: int, edges: Iterable[tuple], memory: int) -> tuple[int, Iterator[int]]:
    """The same, for edges that arrive as rows (u, v, weight)."""
    graph: Iterable[tuple] = ((u, w, i, v) for i, (u, v, w) in enumerate(edges) if u != v)
    chosen: list[Iterable[tuple]] = []  # (index, weight)
    while n > memory:
        # Each edge stands twice, so every vertex's cheapest edge comes first among its own.
        arcs = external_sort(_both_ways(graph), memory)
        picks = (next(group) for _, group in groupby(arcs, itemgetter(0)))
        by_edge = external_sort(((i, u, w, v) for u, w, i, v in picks), memory)
        chosen.append(Tape((next(g)[::2] for _, g in groupby(by_edge, itemgetter(0))), memory))
        roots = _roots(by_edge, memory)
        graph = _contract(arcs, roots, memory)
        n = sum(v == root for v, root in roots)
        if n <= memory:  # number what is left from 0
            names = [v for v, root in roots if v == root]
            graph = ((bisect_left(names, u), w, i, bisect_left(names, v)) for u, w, i, v in graph)
    chosen.append(_one_pass(n, iter(graph), memory))
    return sum(w for _, w in chain(*chosen)), (i for i, _ in chain(*chosen))


def _one_pass(n: int, edges: Iterator[tuple], memory: int) -> list[tuple]:
    """Keep the spanning forest of the forest so far and the next `memory` edges."""
    forest: list[tuple] = []
    while True:
        known = len(forest)
        forest += islice(edges, memory)
        if len(forest) == known:
            return [(i, w) for _, w, i, _ in forest]
        us, vs, weights = ([edge[field] for edge in forest] for field in (0, 3, 1))
        forest = [forest[edge] for edge in kruskal(n, us, vs, weights)]
        del us, vs, weights


def _both_ways(edges: Iterable[tuple]) -> Iterator[tuple]:
    for u, w, i, v in edges:
        if w != w:
            raise ValueError("a weight is nan")
        yield u, w, i, v
        yield v, w, i, u


def _joined(records: Iterable[tuple], table: Tape) -> Iterator[tuple[tuple, int]]:
    """Pair each record with the table's value for its first field. Both are sorted by that."""
    rows = iter(table)
    key = value = -1
    for record in records:
        while key < record[0]:
            key, value = next(rows)
        yield record, value


def _roots(by_edge: Tape, memory: int) -> Tape:
    """Map each vertex to one vertex of its component in the graph of picked edges."""

    def pointers() -> Iterator[tuple]:
        # Each component has one edge that both ends picked. Its larger end becomes the root.
        previous = -1
        for i, u, _, v in by_edge:
            yield u, u if i == previous else v
            previous = i

    parents = external_sort(pointers(), memory)
    while True:  # pointer jumping: each pass halves every depth
        children = external_sort(((parent, v) for v, parent in parents), memory)
        jumped = external_sort(((v, up) for (_, v), up in _joined(children, parents)), memory)
        if all(map(tuple.__eq__, parents, jumped)):
            return parents
        parents = jumped


def _contract(arcs: Tape, roots: Tape, memory: int) -> Iterator[tuple]:
    """Rename both ends of each edge to their roots, and drop the self-loops."""
    once = (arc for arc in arcs if arc[0] < arc[3])
    half = external_sort(((v, w, i, u) for (_, w, i, v), u in _joined(once, roots)), memory)
    return ((u, w, i, v) for (_, w, i, u), v in _joined(half, roots) if u != v)


# --- end templates/external_mst.py (58c2a13a) ---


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


# --- begin templates/chunk_reader.py ---
# A Reader for input that does not fit in memory. It holds one chunk, and checks the same things.
#
# >>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
# >>> list(reader.batches(reader.count("edge count"), int, int))
# [[[1, 3], [2, 4]]]
class ChunkReader(Reader):
    def _load(self, data: bytes | None = None) -> None:
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, cut only between tokens."""
        read, size = sys.stdin.buffer.read, 8192 if sys.implementation.name == "pypy" else 32768
        chunk = read(size)
        utf16 = chunk[:2] in (b"\xff\xfe", b"\xfe\xff")
        decoder = codecs.getincrementaldecoder("utf-16")("replace") if utf16 else None
        text = b""
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = 1 + text.rfind(b"\n") or 1 + max(map(text.rfind, b" \t\r\xa0\xaf"))
            yield text[:cut]
            text = text[cut:]
            if len(text) > 1 << 20:
                raise bad_input(f"{repr(text[:40])[1:]}... is too long to be an integer")
            chunk = read(size)
        yield text + (decoder.decode(b"", True).encode() if decoder else b"")

    def has(self, count: int) -> bool:
        if not super().has(count):
            self.tokens, self.position = self.tokens[self.position :], 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Like columns(), 500 rows at a time, so that they stay in the processor's cache."""
        for done in range(0, rows, 500):
            size = min(500, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # so that the error counts all that is missing
            yield self.columns(size, *kinds)


# --- end templates/chunk_reader.py (49e4a9b4) ---


if __name__ == "__main__":
    main()
