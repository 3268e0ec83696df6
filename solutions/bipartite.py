"""First Non-Bipartite Edge (Codeforces EDU, Disjoint Sets Union, step 2, J).

An edge says that its ends differ in parity. The first contradiction closes an odd cycle.
"""

from __future__ import annotations

import sys


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    vertex = range(1, n + 1)
    us, vs = reader.columns(m, vertex, vertex)
    sides = ParityDSU(n, base=1)
    for number, (u, v) in enumerate(zip(us, vs), 1):
        if not sides.relate(u, v, 1):
            print(number)
            break
    else:
        print(-1)
    reader.finish()


# --- begin templates/parity_dsu.py ---
# Disjoint sets that know x[a] ^ x[b] in a set: two sides, or the XOR of any integers from 0.
#
# >>> sides = ParityDSU(3)
# >>> sides.relate(0, 1, 1), sides.relate(1, 2, 1), sides.difference(0, 2)
# (True, True, 0)
# >>> mark = sides.checkpoint()
# >>> sides.relate(0, 2, 1), sides.conflicts, sides.rollback(mark), sides.conflicts
# (False, 1, None, 0)
#
# Until the first checkpoint, each step of a claim's walk hangs a vertex under its grandparent. From
# then on nothing is shortened. Union by size keeps every operation within O(log n).
class ParityDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets
        self.offset = [0] * (base + n)  # x[v] ^ x[parent[v]]
        self.conflicts = 0  # the number of claims that were refused
        # For each merge: the absorbed root's old entry, then that root. For each refusal: -1.
        self.log: list[int] | None = None

    def relate(self, a: int, b: int, d: int) -> bool:
        """Claim x[a] ^ x[b] = d. False, and only `conflicts` changes, if that contradicts."""
        parent, offset, log = self.parent, self.offset, self.log
        above_a, above_b = parent[a], parent[b]
        if log is None and above_a == above_b >= 0:  # the usual case of many claims: no loop
            a, d = b, d ^ offset[a] ^ offset[b]
        else:
            while above_a >= 0:  # each step restates the claim about the parent
                d ^= offset[a]
                child, a, above_a = a, above_a, parent[above_a]
                if log is None and above_a >= 0:
                    parent[child], offset[child] = above_a, offset[child] ^ offset[a]
            while above_b >= 0:
                d ^= offset[b]
                child, b, above_b = b, above_b, parent[above_b]
                if log is None and above_b >= 0:
                    parent[child], offset[child] = above_b, offset[child] ^ offset[b]
        if a == b:
            if not d:
                return True
            self.conflicts += 1
            if log is not None:
                log.append(-1)
            return False
        if above_a < above_b:
            a, b = b, a
        if log is not None:
            log.append(parent[a])
            log.append(a)
        parent[a], offset[a], parent[b] = b, d, above_a + above_b
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> int | None:
        """Return x[a] ^ x[b], or None if a and b are in different sets."""
        parent, offset, d = self.parent, self.offset, 0
        while parent[a] >= 0:
            d, a = d ^ offset[a], parent[a]
        while parent[b] >= 0:
            d, b = d ^ offset[b], parent[b]
        return d if a == b else None

    def union(self, a: int, b: int, d: int = 0) -> bool:
        """Merge two sets so that x[a] ^ x[b] = d; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, d)

    def union_roots(self, a: int, b: int, d: int = 0) -> tuple[int, int] | None:
        x, y = self.find(a), self.find(b)
        return ((x, y) if self.parent[x] < 0 else (y, x)) if self.union(a, b, d) else None

    def find(self, v: int) -> int:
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

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        if self.log is None:
            self.log = []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since the mark was taken. O(1) for each."""
        parent, log = self.parent, self.log or []
        while len(log) > mark:
            v = log.pop()
            if v < 0:
                self.conflicts -= 1
            else:
                entry = log.pop()
                parent[parent[v]] -= entry
                parent[v] = entry
                self.count += 1


# --- end templates/parity_dsu.py (40b957fb) ---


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
