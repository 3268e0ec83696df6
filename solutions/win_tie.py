"""Food Chain (NOI 2001, Luogu P2024).

Rock, paper and scissors are the numbers modulo 3: a tie is a difference of 0, a win one of 1.
"""

from __future__ import annotations

import sys


def main() -> None:
    reader = Reader()
    n, k = reader.vertex_count(), reader.count("result count")
    kinds, xs, ys = reader.columns(k, (1, 2), int, int)
    hands = PotentialDSU(n, 3, base=1)
    false = 0
    for kind, x, y in zip(kinds, xs, ys):
        if not (0 < x <= n and 0 < y <= n and hands.relate(x, y, kind - 1)):
            false += 1
    print(false)
    reader.finish()


# --- begin templates/potential_dsu.py ---
# Disjoint sets that know the difference between any two values x[a], x[b] in a set.
#
# >>> dsu = PotentialDSU(3)
# >>> dsu.relate(0, 1, 5), dsu.relate(1, 2, 2), dsu.relate(0, 2, 8)
# (True, True, False)
# >>> dsu.difference(0, 2)
# 7
#
# Each vertex v has an unknown number x[v], and a claim says that x[a] - x[b] = d. A vertex stores
# its difference from its parent. The sum of those along a path relates the vertex to its root, and
# so to every other vertex of its set. For parity, take ParityDSU.
#
# Union by size keeps every walk to a root within O(log n) steps, which in Python is quicker than
# repairing the differences to compress the path.
#
# Integers, Fraction and Decimal must agree exactly. Floats may be off by 1e-9, plus what rounding
# does to numbers as large as their set's. A tolerance replaces those rules for all but integers.
#
# Attributes of PotentialDSU:
#     count: the number of sets.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PotentialDSU:
    """A union-find that knows x[a] - x[b] for any a and b in one set."""

    def __init__(
        self, n: int, modulus: float = 0, base: int = 0, tolerance: float | None = None
    ) -> None:
        """Make n unrelated vertices, numbered from base. O(n).

        Differences are taken modulo the modulus, unless it is 0. The tolerance is how far a claim
        that is not in integers may be off, and still agree.
        """
        self.parent = [-1] * (base + n)  # A root holds minus the size of its set.
        self.base = base
        self.offset: list = [0] * (base + n)  # x[v] - x[parent[v]]
        self.modulus = modulus
        self.tolerance = tolerance
        self.count = n
        # By root: the largest magnitude in its set's arithmetic with floats, if there was any.
        self.largest: dict[int, float] = {}

    def relate(self, a: int, b: int, d: float) -> bool:
        """Claim that x[a] - x[b] = d, which merges their sets. d must be finite. O(log n).

        If that contradicts earlier claims, return False, and change nothing.
        """
        parent, offset = self.parent, self.offset
        claim = d
        # Move a and b up until they meet or are roots. Each step adjusts d to keep the claim.
        above_a, above_b = parent[a], parent[b]
        if above_a == above_b and above_a >= 0:
            # After many claims, most pairs share a parent. PyPy is faster if they enter no loop.
            d = d - offset[a] + offset[b]
            a = b
        else:
            while above_a >= 0:
                d -= offset[a]
                a = above_a
                above_a = parent[a]
            while above_b >= 0:
                d += offset[b]
                b = above_b
                above_b = parent[b]
        if self.modulus:
            d %= self.modulus
        if type(d) is not int:
            d = self._apply_tolerance(a, b, d, claim)
        if a == b:
            return not d  # x[a] - x[a] is 0, so the claim holds only if d is.
        # Both are roots, so above_a and above_b are minus the sizes. Make b the larger set's root.
        if above_a < above_b:
            a, b = b, a
            d = -d
        if self.largest:
            self.largest[b] = max(self.largest.pop(a, 0), self.largest.get(b, 0))
        parent[b] = above_a + above_b
        parent[a] = b
        offset[a] = d
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] - x[b], or None if a and b are in different sets. O(log n)."""
        parent, offset = self.parent, self.offset
        d: Any = 0
        while parent[a] >= 0:
            d += offset[a]
            a = parent[a]
        while parent[b] >= 0:
            d -= offset[b]
            b = parent[b]
        if a != b:
            return None
        if not self.modulus:
            return d
        d %= self.modulus
        if type(d) is not int and self.modulus > 0:
            if d < 0:  # The remainder of a Decimal may be negative.
                d += self.modulus
            d = self._apply_tolerance(a, a, d, 0)
        return d

    def _apply_tolerance(self, a: int, b: int, d: Any, claim: Any) -> Any:
        """Return d; but zero if a == b and d is near enough to zero, or to the modulus.

        d is no int, and stands for x[a] - x[b]. claim is the number that the caller gave.
        For a float, this also updates `largest`, on which the allowed error depends.
        """
        if d - d:  # Only nan and infinity leave anything.
            raise ValueError(f"a difference must be finite, not {claim}")
        root = self.find(a)
        allowed = self.tolerance or 0
        is_fraction_or_decimal = hasattr(d, "denominator") or hasattr(d, "as_tuple")
        if not is_fraction_or_decimal:
            largest = max(self.largest.get(root, 0), abs(d), abs(claim))
            self.largest[root] = largest
            if self.tolerance is None:
                # A float has about 15 digits, and its errors add up like a random walk.
                rounding_error = 1e-15 * max(largest, self.modulus)
                size = -self.parent[root]
                allowed = 1e-9 + rounding_error * size**0.5
        remainder = abs(d) % self.modulus if self.modulus else abs(d)
        if a == b and min(remainder, abs(remainder - self.modulus)) <= allowed:
            return d * 0  # a zero of d's type
        return d

    def union(self, a: int, b: int, d: float = 0) -> bool:
        """Merge two sets so that x[a] - x[b] = d. O(log n).

        If they were already one, return False, and do not check d.
        """
        if self.same(a, b):
            return False
        return self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: float = 0) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        root_a, root_b = self.find(a), self.find(b)
        if not self.union(a, b, d):
            return None
        return (root_a, root_b) if self.parent[root_a] < 0 else (root_b, root_a)

    def find(self, v: int) -> int:
        """Return the root of v's set. O(log n)."""
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        return -self.parent[self.find(v)]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/potential_dsu.py (9fed8323) ---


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
