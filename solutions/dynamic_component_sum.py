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
#
# An offline algorithm wants to know, as an edge comes, when it will go. One pass over the
# operations finds out, by keeping the copies of each edge that are there on a stack.
#
# It costs O(q) for q operations.
def removal_times(
    kinds: list, us: list[int], vs: list[int], add: object, remove: object
) -> list[int]:
    """Return, for each operation that adds an edge, the index of the one that removes it.

    Operation i adds the edge us[i], vs[i] if kinds[i] equals `add`, and removes its newest copy
    if kinds[i] equals `remove`. An edge that stays, and any operation that adds none, gets
    len(kinds). Raise MissingEdgeError for the removal of an edge that is not there. O(q).
    """
    q = len(kinds)
    if q > 0 and isinstance(kinds[0], bytes) != isinstance(add, bytes):
        raise TypeError(f"operations such as {kinds[0]!r} never equal {add!r}")
    ends = [q] * q
    # Each stack is a linked list of additions: newest[key] is its top, and older[i] is under i.
    newest: dict[int, int] = {}
    older = [-1] * q
    for i, (kind, key) in enumerate(zip(kinds, edge_keys(us, vs))):
        if kind == add:
            older[i] = newest.get(key, -1)
            newest[key] = i
        elif kind == remove:
            addition = newest.get(key, -1)
            if addition < 0:
                raise MissingEdgeError(us[i], vs[i])
            ends[addition] = i
            newest[key] = older[addition]
    return ends


# --- end templates/edge_lifetimes.py (0ef45f49) ---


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


# --- begin templates/expiring_forest.py ---
# Keeps components and their sums in a graph whose edges come with their time of removal.
#
# >>> forest = ExpiringForest([1, 10, 100], horizon=9)
# >>> forest.link(0, 1, until=5), forest.link(1, 2, until=9), forest.expire(5)
# (True, True, True)
# >>> forest.total(2), forest.size(2), forest.same(0, 1), forest.count
# (110, 2, False, 2)
#
# Of the edges on a cycle, the first to expire never matters. So a maximum spanning forest by
# expiry is enough, and a removal needs no replacement. The forest is kept in the form of a
# union-find: its links need not be edges, as long as the same vertices stay connected at every
# later time. A vertex hangs only under one of higher random priority, which keeps the trees
# shallow.
#
# An operation takes about log n steps. Sums are kept by adding and subtracting, so floats leave
# their rounding errors behind: give integers or fractions.
#
# Attributes of ExpiringForest:
#     count: the number of components.
class ExpiringForest:
    """A union-find with a value at each vertex, whose unions expire at known times."""

    def __init__(self, values: list[int], horizon: int, base: int = 0) -> None:
        """Take the value of each vertex from base on. Times are in 0..horizon. O(n + horizon)."""
        n = base + len(values)
        self.count = len(values)
        self.parent = [-1] * n  # -1 at a root
        self.until = [-1] * n  # when the link to the parent expires; -1 at a root
        self.sum = [0] * base + list(values)  # over the vertex's subtree
        self.holder = [-1] * (horizon + 1)  # by time: the last vertex whose link had this expiry
        self.priority = array("I", os.urandom(4 * n))
        self.sizes: ExpiringForest | None = None  # a twin with all values 1, once size() needs it

    def link(self, a: int, b: int, until: int) -> bool:
        """Add an edge that lasts until expire(until). Return False if a and b were connected.

        Edges that are ever removed need distinct times. About log n steps.
        """
        if self.sizes is not None:
            self.sizes.link(a, b, until)
        parent, expiry = self.parent, self.until
        sums, priority = self.sum, self.priority
        # The loop holds one edge (a, b, until) that has no place yet, and climbs with both ends.
        # `moved` is the sum that has gone from a's side to b's: each vertex that a climbs to
        # loses it, and each vertex that b climbs to gains it.
        moved = 0
        while True:
            # A link that outlives the edge lets the edge start from the parent instead.
            while expiry[a] >= until:
                a = parent[a]
                sums[a] -= moved
            while expiry[b] >= until:
                b = parent[b]
                sums[b] += moved
            if a == b:  # the edge in hand is the first of its cycle to expire, so drop it
                return False
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b = b, a
                moved = -moved

            # Hang a, which has the lower priority, under b.
            old_parent = parent[a]
            old_until = expiry[a]
            parent[a] = b
            expiry[a] = until
            self.holder[until] = a
            sums[b] += sums[a]
            moved += sums[a]
            if old_parent < 0:
                break
            # The old link of a is now the edge in hand, from its old parent to b.
            a = old_parent
            until = old_until
            sums[a] -= moved

        # A root was hung, so two components became one.
        while parent[b] >= 0:
            b = parent[b]
            sums[b] += moved
        self.count -= 1
        return True

    def expire(self, now: int) -> bool:
        """Remove the edge that lasts until now, if any. Return True if a component split.

        Edges must expire in order of time. About log n steps.
        """
        if self.sizes is not None:
            self.sizes.expire(now)
        v = self.holder[now]
        if v < 0 or self.until[v] != now:  # there was no such edge, or link() dropped it
            return False
        above = self.parent[v]
        self.parent[v] = self.until[v] = -1
        self.add(above, -self.sum[v])
        self.count += 1
        return True

    def add(self, v: int, x: int) -> None:
        """Add x to the value of v. About log n steps."""
        parent, sums = self.parent, self.sum
        while v >= 0:
            sums[v] += x
            v = parent[v]

    def find(self, v: int) -> int:
        """Return the root of v's component. About log n steps."""
        parent, expiry, sums = self.parent, self.until, self.sum
        above = parent[v]
        while above >= 0:
            if expiry[above] >= expiry[v]:
                # The parent's link outlives v's, so v can hang from its grandparent for good.
                sums[above] -= sums[v]
                parent[v] = parent[above]
            else:
                v = above
            above = parent[v]
        return v

    def total(self, v: int) -> int:
        """Return the sum of the values in v's component. About log n steps."""
        return self.sum[self.find(v)]

    def size(self, v: int) -> int:
        """Return the number of vertices in v's component. About log n steps.

        The first call costs O(n log n), and from then on link() and expire() do twice the work.
        """
        if self.sizes is None:
            self.sizes = self._counting_twin()
        return self.sizes.total(v)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are connected. About log n steps."""
        return self.find(a) == self.find(b)

    def _counting_twin(self) -> ExpiringForest:
        """Return a forest with the same links, in which every vertex has the value 1."""
        n = len(self.parent)
        twin = ExpiringForest([0] * n, horizon=0)
        twin.parent = self.parent[:]
        twin.until = self.until[:]
        twin.holder = self.holder[:]
        twin.priority = self.priority
        for v in range(n):
            twin.add(v, 1)
        return twin


# --- end templates/expiring_forest.py (87b58311) ---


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
