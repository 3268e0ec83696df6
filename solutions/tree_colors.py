"""Simple Tree Counting (HackerRank), offline.

Each color has its own copy of the vertices, and painting an edge moves it from one copy to another.
A link between components of a and b vertices makes a * b more pairs.
"""

from __future__ import annotations

import os
import sys
from bisect import bisect_left, bisect_right
from array import array


def main() -> None:
    reader = Reader()
    n = reader.vertex_count()
    vertex, m = range(1, n + 1), max(n - 1, 0)
    us, vs, initial = reader.columns(m, vertex, vertex, int)
    q = reader.count("operation count")
    kinds, xs, ys = read_operations(reader, q, {1: 2, 2: 2, 3: 1}, int, int)
    for kind, x in zip(kinds, xs):
        if kind != 2 and not 1 <= x <= m:
            raise bad_input(f"edge {x} is out of range 1..{m}")
    # The first colors are paintings too, before all the others.
    answers = answer(us, vs, [1] * m + kinds, list(range(1, n)) + xs, initial + ys)
    print("".join([f"{pairs}\n" for pairs in answers]), end="")
    reader.finish()


def answer(
    us: list[int], vs: list[int], kinds: list[int], xs: list[int], ys: list[int]
) -> list[int]:
    q = len(kinds)
    paintings = [now for now in range(q) if kinds[now] == 1]
    palette: list[int] = []
    color, ends_a, ends_b = [0] * q, [0] * q, [0] * q  # of each painting
    # Going color by color, number the copies of the vertices with no dict.
    copy, copies = [-1] * (len(us) + 2), 0
    for i in argsort([ys[now] for now in paintings]):
        now = paintings[i]
        if not palette or palette[-1] != ys[now]:
            palette.append(ys[now])
            first_copy = copies
        a, b = us[xs[now] - 1], vs[xs[now] - 1]
        for v in a, b:
            if copy[v] < first_copy:
                copy[v], copies = copies, copies + 1
        color[now], ends_a[now], ends_b[now] = len(palette) - 1, copy[a], copy[b]
    until, latest = [q] * q, [q] * (len(us) + 1)
    for now in reversed(paintings):
        until[now], latest[xs[now]] = latest[xs[now]], now

    forest, pairs = ExpiringForest([1] * copies, q), Fenwick([0] * len(palette))
    size, answers = forest.total, []
    for now in range(q):
        x = xs[now]
        if kinds[now] == 1:
            if forest.expire(now):
                old = latest[x]
                pairs.add(color[old], -size(ends_a[old]) * size(ends_b[old]))
            a, b, latest[x] = ends_a[now], ends_b[now], now
            pairs.add(color[now], size(a) * size(b))
            forest.link(a, b, until[now])
        elif kinds[now] == 2:
            start, end = bisect_left(palette, x), bisect_right(palette, ys[now])
            answers.append(pairs.total(start, end) if start < end else 0)
        else:
            k = size(ends_a[latest[x]])
            answers.append(k * (k - 1) // 2)
    return answers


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


# --- begin templates/fenwick.py ---
# A Fenwick tree: sums of slices of a list that changes.
#
# >>> sums = Fenwick([5, 1, 2])
# >>> sums.add(1, 10)
# >>> sums.total(1, 3)
# 13
#
# Node i, counted from 1, holds the sum of values[i - k : i], where k is the lowest set bit of i,
# which is i & -i. Taking that bit from i leads to the slice just before, and adding it leads to the
# next slice that contains this one. So a prefix is the sum of at most log n nodes, and a value is
# in as few.
#
# Building costs O(n), and each operation O(log n). Indices must not be negative. Sums of floats,
# and of Decimals beyond the context's 28 digits, round.
class Fenwick:
    """A list of numbers that can be added to, and that gives the sum of any slice."""

    def __init__(self, values: list[int]) -> None:
        """Start from a copy of the values. O(n)."""
        tree = [0, *values]
        for i in range(1, len(tree)):
            above = i + (i & -i)
            if above < len(tree):
                tree[above] += tree[i]
        self.tree = tree

    def add(self, i: int, x: int) -> None:
        """Add x to values[i]. O(log n)."""
        tree = self.tree
        size = len(tree)
        node = i + 1
        while node < size:
            tree[node] += x
            node += node & -node

    def total(self, start: int, end: int) -> int:
        """Return sum(values[start:end]), for 0 <= start <= end <= n. O(log n)."""
        tree = self.tree
        # Add the prefix up to end, and subtract the prefix up to start. The two walks stop where
        # they meet, as all the nodes before that would cancel.
        result = 0
        while end > start:
            result += tree[end]
            end &= end - 1  # This clears the lowest set bit.
        while start > end:
            result -= tree[start]
            start &= start - 1
        return result


# --- end templates/fenwick.py (c91b45db) ---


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
