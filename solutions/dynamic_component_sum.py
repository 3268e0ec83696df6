"""Dynamic Graph Vertex Add Component Sum (Library Checker), offline.

Knowing when each edge will go, we keep only a spanning forest of the longest-lived edges.
"""

from __future__ import annotations

import os
import sys
from array import array


def main() -> None:
    reader = Reader()
    n, q = reader.vertex_count(), reader.count("operation count")
    [values] = reader.columns(n, int)
    kinds, us, vs = read_operations(reader, q, {0: 2, 1: 2, 2: 2, 3: 1}, range(n), int)
    reader.check([v for kind, v in zip(kinds, vs) if kind < 2], range(n))
    try:
        ends = removal_times(kinds, us, vs, 0, 1)
    except MissingEdgeError as error:
        raise bad_input(error) from None
    forest = ExpiringForest(values, q)
    lines = []
    for now, kind, u, v in zip(range(q), kinds, us, vs):
        if kind == 0:
            forest.link(u, v, ends[now])
        elif kind == 1:
            forest.expire(now)
        elif kind == 2:
            forest.add(u, v)
        else:
            lines.append(f"{forest.total(u)}\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/edge_lifetimes.py ---
# Pairs each addition of an edge with its removal, for the offline algorithms.
#
# >>> removal_times(["add", "add", "rem"], [0, 1, 1], [1, 2, 0], "add", "rem")
# [2, 3, 3]
def removal_times(
    kinds: list, us: list[int], vs: list[int], add: object, remove: object
) -> list[int]:
    """For each operation i of kind `add`, return the index of its removal, else len(kinds).

    A removal takes the newest copy of a parallel edge. Other kinds are passed over. O(q).
    """
    if len(kinds) and isinstance(kinds[0], bytes) != isinstance(add, bytes):
        raise TypeError(f"operations such as {kinds[0]!r} never equal {add!r}")
    ends = [len(kinds)] * len(kinds)
    older = [-1] * len(kinds)  # the copies of one edge form a stack
    newest: dict[int, int] = {}
    for i, (kind, key) in enumerate(zip(kinds, edge_keys(us, vs))):
        if kind == add:
            older[i] = newest.get(key, -1)
            newest[key] = i
        elif kind == remove:
            added = newest.get(key, -1)
            if added < 0:
                raise MissingEdgeError(us[i], vs[i])
            ends[added] = i
            newest[key] = older[added]
    return ends


# --- end templates/edge_lifetimes.py (11210851) ---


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


# --- begin templates/expiring_forest.py ---
# Component sums in a graph whose edges are told their time of removal when they are added.
#
# >>> forest = ExpiringForest([1, 10, 100], horizon=9)
# >>> forest.link(0, 1, until=5), forest.link(1, 2, until=9), forest.expire(5)
# (True, True, True)
# >>> forest.total(2), forest.size(2), forest.same(0, 1), forest.count
# (110, 2, False, 2)
#
# Of the edges on a cycle, the first to expire never matters, so a maximum spanning forest by
# expiry is enough, and a removal needs no replacement. The forest is kept in the form of a
# union-find: links need not be edges, as long as the same vertices stay connected at every
# later time. A vertex hangs only under one of higher random priority, which keeps the trees
# shallow: about log n steps an operation. Sums are kept by adding and subtracting, so floats leave
# their rounding errors behind: give integers or fractions.
class ExpiringForest:
    def __init__(self, values: list[int], horizon: int, base: int = 0) -> None:
        """Times run from 0 to horizon. Edges that are ever removed need distinct times."""
        n = base + len(values)
        self.count = len(values)  # the number of components
        self.parent = [-1] * n
        self.until = [-1] * n  # when the link to the parent expires; -1 at a root
        self.sum = [0] * base + list(values)  # over the vertex's subtree
        self.holder = [-1] * (horizon + 1)  # the last vertex whose link had this expiry
        self.priority = array("I", os.urandom(4 * n))
        self.sizes: ExpiringForest | None = None  # a twin with all values 1, once size() needs it

    def link(self, a: int, b: int, until: int) -> bool:
        """Add an edge that lasts until expire(until); False if a and b were connected already."""
        if self.sizes:
            self.sizes.link(a, b, until)
        parent, expiry = self.parent, self.until
        sums, priority = self.sum, self.priority
        moved = 0  # still to be added above b and taken away above a
        while True:
            # A link that outlives the edge lets the edge start from the parent instead.
            while expiry[a] >= until:
                a = parent[a]
                sums[a] -= moved
            while expiry[b] >= until:
                b = parent[b]
                sums[b] += moved
            if a == b:  # the edge in hand is the first of its cycle to expire: drop it
                return False
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b, moved = b, a, -moved
            # Hang a under b. Its old link is now the edge in hand, from its old parent to b.
            old_parent, old_until = parent[a], expiry[a]
            parent[a], expiry[a], self.holder[until] = b, until, a
            sums[b] += sums[a]
            moved += sums[a]
            if old_parent < 0:
                break
            a, until = old_parent, old_until
            sums[a] -= moved
        while parent[b] >= 0:
            b = parent[b]
            sums[b] += moved
        self.count -= 1
        return True

    def expire(self, now: int) -> bool:
        """Remove the edge that lasts until now, in order of time; True if a component split."""
        if self.sizes:
            self.sizes.expire(now)
        v = self.holder[now]
        if v < 0 or self.until[v] != now:
            return False
        above = self.parent[v]
        self.parent[v] = self.until[v] = -1
        self.add(above, -self.sum[v])
        self.count += 1
        return True

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v."""
        parent, sums = self.parent, self.sum
        while v >= 0:
            sums[v] += x
            v = parent[v]

    def find(self, v: int) -> int:
        """Return the root of v's component, skipping for good each parent that outlives a link."""
        parent, expiry, sums = self.parent, self.until, self.sum
        above = parent[v]
        while above >= 0:
            if expiry[above] >= expiry[v]:
                sums[above] -= sums[v]
                parent[v] = parent[above]
            else:
                v = above
            above = parent[v]
        return v

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component."""
        return self.sum[self.find(v)]

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. The first call costs O(n log n)."""
        if not self.sizes:
            twin = self.sizes = ExpiringForest([0] * len(self.parent), 0)
            twin.parent, twin.until, twin.holder = self.parent[:], self.until[:], self.holder[:]
            twin.priority = self.priority
            for vertex in range(len(self.parent)):
                twin.add(vertex, 1)
        return self.sizes.total(v)

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)


# --- end templates/expiring_forest.py (712507a2) ---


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
