"""Manhattan MST (Library Checker): Kruskal, on the nearest neighbors by octant."""

from __future__ import annotations

import sys
from bisect import bisect_right
from itertools import compress


def main() -> None:
    reader = Reader()
    n = reader.vertex_count()
    us, vs, weights = manhattan_edges(*reader.columns(n, int, int))
    chosen = kruskal(n, us, vs, weights)
    print(sum([weights[edge] for edge in chosen]))
    print("".join([f"{us[edge]} {vs[edge]}\n" for edge in chosen]), end="")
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


# --- begin templates/manhattan.py ---
# At most 4n edges that hold a minimum spanning tree of points under |dx| + |dy|.
#
# >>> us, vs, weights = manhattan_edges([0, 5, 1], [0, 5, 2])
# >>> sorted(weights[edge] for edge in kruskal(3, us, vs, weights))
# [3, 7]
#
# A point needs only its nearest neighbor in each eighth of the plane, or octant. An edge serves
# both its ends, so four octants are enough. To the upper right of a point, the distance is the rise
# in x + y. So we sweep the points by x + y, and each waits for the first that falls in its octant.
# The other octants are mirror images. O(n log n).
#
# For max(|dx|, |dy|), pass x + y and x - y, and halve the weights.
#
# Coordinates are added in their own type, so floats round, and so do Decimals beyond the context's
# 28 digits. Integers and Fractions are exact.
BLOCK = 1024  # A sweep splits a list of more points than this, so that inserting stays cheap.


def manhattan_edges(xs: list, ys: list) -> tuple[list[int], list[int], list]:
    """Return the edges among the points (xs[i], ys[i]) as us, vs, weights. O(n log n).

    Points count from 0.
    """
    if len(xs) != len(ys):
        raise ValueError("xs and ys differ in length")
    n = len(xs)
    us: list[int] = []
    vs: list[int] = []
    weights: list = []
    for mirrored_ys in (ys, [-y for y in ys]):
        # Numbered in the order of the sweep, the points that meet lie close in memory.
        order = argsort([x + y for x, y in zip(xs, mirrored_ys)])
        sweep_xs = [xs[i] for i in order]
        sweep_ys = [mirrored_ys[i] for i in order]
        sums = [x + y for x, y in zip(sweep_xs, sweep_ys)]
        # A point has a neighbor, or n, in each of the two octants to its upper right.
        for point, near, far in zip(
            range(n), _nearest_in_octant(sweep_xs, sweep_ys), _nearest_in_octant(sweep_ys, sweep_xs)
        ):
            if near > far:
                near, far = far, near
            if near < n:
                us.append(order[point])
                vs.append(order[near])
                weights.append(sums[near] - sums[point])
            if near < far < n:
                weight = sums[far] - sums[point]
                # The longest side of a triangle is in no cheapest tree. So the edge to the far
                # neighbor is needed only if one of the other two sides is at least as long.
                if sums[near] == sums[far] or weight <= (
                    abs(sweep_xs[near] - sweep_xs[far]) + abs(sweep_ys[near] - sweep_ys[far])
                ):
                    us.append(order[point])
                    vs.append(order[far])
                    weights.append(weight)
    return us, vs, weights


def _nearest_in_octant(xs: list, ys: list) -> list[int]:
    """Return, for each point, the first later one with 0 <= dy <= dx, or n. x + y must be rising.

    Call y - x a point's slant. A new point is in the octant of each waiting point whose y is no
    higher and whose slant is no lower. Those points have found their neighbor, and stop waiting.
    So the waiting points are a staircase: sorted by y, their slants rise too, and the ones that a
    new point serves are just below it.
    """
    nearest = [len(xs)] * len(xs)
    slants = [y - x for x, y in zip(xs, ys)]
    # The staircase is kept in blocks, each a list of heights (y) and a list of their points.
    # The steps below run once for each point, so they are written out to spare the calls.
    blocks: list[tuple[list, list[int]]] = [([], [])]
    floors: list = []  # floors[b] is the lowest height in block b + 1
    for new in range(len(xs)):
        y, slant = ys[new], slants[new]
        block = bisect_right(floors, y)
        heights, points = blocks[block]

        # The new point serves points[start:end], and takes their place.
        start = end = bisect_right(heights, y)
        while start and slants[points[start - 1]] >= slant:
            start -= 1
            nearest[points[start]] = new
        if start < end:
            heights[start] = y
            points[start] = new
            if start + 1 < end:
                del heights[start + 1 : end]
                del points[start + 1 : end]
        else:
            heights.insert(start, y)
            points.insert(start, new)

        # If it is now the lowest of its block, it may also serve the top of the blocks below.
        while block and not start:
            floors[block - 1] = y
            lower_heights, lower_points = blocks[block - 1]
            while lower_points and slants[lower_points[-1]] >= slant:
                nearest[lower_points.pop()] = new
                lower_heights.pop()
            if lower_points:
                break
            block -= 1  # The block below is empty, and this one moves into its place.
            del blocks[block]
            del floors[block]

        if len(points) > BLOCK:
            half = len(points) // 2
            floors.insert(block, heights[half])
            blocks.insert(block + 1, (heights[half:], points[half:]))
            del heights[half:]
            del points[half:]
    return nearest


# --- end templates/manhattan.py (114be891) ---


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
