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
# Modulus 0 gives plain numbers; for parity, take ParityDSU. Union by size keeps every walk to a
# root within O(log n) steps, which in Python is quicker than repairing offsets to compress it.
#
# Integers, Fraction and Decimal must agree exactly. Floats may be off by 1e-9, plus what rounding
# does to numbers as large as their set's. A tolerance replaces those rules for all but integers.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PotentialDSU:
    def __init__(
        self, n: int, modulus: float = 0, base: int = 0, tolerance: float | None = None
    ) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.offset: list = [0] * (base + n)  # x[v] - x[parent[v]]
        self.modulus, self.tolerance = modulus, tolerance
        self.count = n  # the number of sets
        self.largest: dict[int, float] = {}  # for a root: the largest number that met a float

    def relate(self, a: int, b: int, d: float) -> bool:
        """Claim x[a] - x[b] = d. False, and nothing changes, if that is a contradiction."""
        parent, offset = self.parent, self.offset
        above_a, above_b, claim = parent[a], parent[b], d
        if above_a == above_b >= 0:  # the usual case of many claims, and it enters no loop
            a, d = b, d - offset[a] + offset[b]
        else:
            while above_a >= 0:  # each step restates the claim about the parent
                d -= offset[a]
                a, above_a = above_a, parent[above_a]
            while above_b >= 0:
                d += offset[b]
                b, above_b = above_b, parent[above_b]
        if self.modulus:
            d %= self.modulus
        if type(d) is not int:
            d = self._rounded(a, b, d, claim)
        if a == b:
            return not d
        if above_a < above_b:
            a, b, d = b, a, -d
        if self.largest:
            self.largest[b] = max(self.largest.pop(a, 0), self.largest.get(b, 0))
        parent[b] = above_a + above_b
        parent[a] = b
        offset[a] = d
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] - x[b], or None if a and b are in different sets."""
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
        if type(d) is not int and self.modulus > 0:  # Decimal's remainder may be negative
            d = self._rounded(a, a, d + self.modulus if d < 0 else d, 0)
        return d

    def _rounded(self, a: int, b: int, d: Any, claim: Any) -> Any:
        """Return d; but zero if a is b, and d is that near a multiple of the modulus."""
        if d - d:  # only nan and infinity leave anything
            raise ValueError(f"a difference must be finite, not {claim}")
        root, slack = self.find(a), self.tolerance or 0
        if not hasattr(d, "denominator") and not hasattr(d, "as_tuple"):  # a float
            self.largest[root] = large = max(self.largest.get(root, 0), abs(d), abs(claim))
            if self.tolerance is None:  # errors add up like a random walk
                slack = 1e-9 + 1e-15 * max(large, self.modulus) * (-self.parent[root]) ** 0.5
        off = abs(d) % self.modulus if self.modulus else abs(d)
        return d * 0 if a == b and min(off, abs(off - self.modulus)) <= slack else d

    def union(self, a: int, b: int, d: float = 0) -> bool:
        """Merge two sets so that x[a] - x[b] = d; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: float = 0) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        x, y = self.find(a), self.find(b)
        if not self.union(a, b, d):
            return None
        return (x, y) if self.parent[x] < 0 else (y, x)

    def find(self, v: int) -> int:
        """Return the root of v's set."""
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def same(self, a: int, b: int) -> bool:
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        return -self.parent[self.find(v)]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/potential_dsu.py (30e6a7d8) ---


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
