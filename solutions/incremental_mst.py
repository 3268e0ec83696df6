"""Incremental Minimum Spanning Forest (Library Checker), online."""

from __future__ import annotations

import os
import sys
from array import array
from math import inf


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    us, vs, weights = reader.columns(m, range(n), range(n), int)
    add = IncrementalForest(n).add
    leaving = [add(us[i], vs[i], weights[i]) for i in range(m)]
    print(str(leaving)[1:-1].replace(",", ""))  # a list's repr is quicker than a join
    reader.finish()


# --- begin templates/incremental_forest.py ---
# A minimum spanning forest, kept up to date as edges arrive.
#
# >>> forest = IncrementalForest(3)
# >>> forest.add(0, 1, 9), forest.add(1, 2, 4), forest.add(0, 2, 5), forest.add(0, 1, 7)
# (-1, -1, 0, 3)
# >>> forest.total, forest.count, forest.heaviest(0, 1)
# (9, 1, 2)
#
# The forest is kept in the form of a union-find, as in ExpiringForest: a link need not be the edge
# that it is named after, as long as the same vertices are connected under every weight. A vertex
# hangs only under one of higher random priority, which keeps the trees shallow: about log n steps.
# `total` is a running sum, so it keeps the rounding error of a float or Decimal that has left.
class IncrementalForest:
    def __init__(self, n: int, base: int = 0) -> None:
        self.count = n  # the number of components
        self.finite: float = 0  # the sum of the finite weights in the forest
        self.infinite = {inf: 0, -inf: 0}  # and how many it has of the others
        self.edges = 0  # they are numbered from 0 as they arrive; among equals the earlier wins
        # Arrays, not lists: they are read in no order, and take half the cache.
        self.parent = array("i", [-1]) * (base + n)
        self.edge = array("i", [-1]) * (base + n)  # after which the link to the parent is named
        self.weight: list = [0] * (base + n)
        self.priority = array("I", os.urandom(4 * (base + n)))

    def _lift(self, v: int, weight: float, edge: int) -> int:
        """Climb from v over the links that are lighter than an edge."""
        parent, weights, edges = self.parent, self.weight, self.edge
        while parent[v] >= 0 and (
            weights[v] < weight or (weights[v] == weight and edges[v] < edge)
        ):
            v = parent[v]
        return v

    def add(self, a: int, b: int, weight: float) -> int:
        """Return the edge that leaves the forest: the new one if it does not enter, or -1."""
        if weight != weight:
            raise ValueError("a weight is nan")
        parent, weights, edges, priority = self.parent, self.weight, self.edge, self.priority
        new_weight, edge = weight, self.edges
        self.edges += 1
        while True:
            a, b = self._lift(a, weight, edge), self._lift(b, weight, edge)
            if a == b:  # the edge in hand is the heaviest of its cycle
                if weight != new_weight:
                    self._count(weight, -1)
                    self._count(new_weight, 1)
                return edge
            if priority[a] > priority[b] or (priority[a] == priority[b] and a > b):
                a, b = b, a
            # Hang a under b. Its old link is now the edge in hand, from its old parent to b.
            weights[a], weight, edges[a], edge = weight, weights[a], edge, edges[a]
            parent[a], a = b, parent[a]
            if a < 0:
                self.count -= 1
                self._count(new_weight, 1)
                return -1

    def _count(self, weight: float, sign: int) -> None:
        if type(weight) is int or -inf < weight < inf:
            self.finite += sign * weight
        else:
            self.infinite[weight] += sign

    @property
    def total(self) -> float:
        """The weight of the forest."""
        return inf if self.infinite[inf] else -inf if self.infinite[-inf] else self.finite

    def heaviest(self, a: int, b: int) -> int | None:
        """Return the heaviest edge on the path from a to b; None if there is none, or if a = b."""
        parent, priority, found = self.parent, self.priority, []
        while a != b:
            if (priority[a], a) > (priority[b], b):  # the lower one cannot be the ancestor
                a, b = b, a
            if parent[a] < 0:
                return None
            found.append((self.weight[a], self.edge[a]))
            a = parent[a]
        return max(found)[1] if found else None

    def same(self, a: int, b: int) -> bool:
        return a == b or self.heaviest(a, b) is not None


# --- end templates/incremental_forest.py (8898ad5d) ---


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
