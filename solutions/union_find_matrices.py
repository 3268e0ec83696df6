"""Unionfind with Potential (Non-Commutative Group) (Library Checker): 2 x 2 matrices."""

from __future__ import annotations

import sys

P = 998244353


def main() -> None:
    reader = Reader()
    n, q = reader.vertex_count(), reader.count("operation count")
    entries = int, int, int, int
    kinds, us, vs, a, b, c, d = read_operations(
        reader, q, {0: 6, 1: 2}, range(n), range(n), *entries
    )
    dsu = GroupDSU(n, product, inverse, (1, 0, 0, 1))
    lines = []
    for i in range(q):
        if kinds[i]:
            x = dsu.difference(us[i], vs[i])
            lines.append(f"{x[0]} {x[1]} {x[2]} {x[3]}\n" if x else "-1\n")
            continue
        x = a[i] % P, b[i] % P, c[i] % P, d[i] % P
        if (x[0] * x[3] - x[1] * x[2]) % P != 1:
            raise bad_input(f"the determinant of {a[i]} {b[i]} {c[i]} {d[i]} is not 1")
        lines.append("1\n" if dsu.relate(us[i], vs[i], x) else "0\n")
    print("".join(lines), end="")
    reader.finish()


def product(x: tuple, y: tuple) -> tuple:
    a, b, c, d = x
    e, f, g, h = y
    return (a * e + b * g) % P, (a * f + b * h) % P, (c * e + d * g) % P, (c * f + d * h) % P


def inverse(x: tuple) -> tuple:
    return x[3], -x[1] % P, -x[2] % P, x[0]  # as the determinant is 1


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


# --- begin templates/group_dsu.py ---
# Potentials in any group, such as permutations or matrices, with rollback if you ask for it.
#
# >>> def after(p, q):
# ...     return tuple(p[i] for i in q)
# >>> turns = GroupDSU(3, after, lambda p: tuple(map(p.index, range(3))), (0, 1, 2))
# >>> turns.relate(0, 1, (1, 0, 2)), turns.relate(1, 2, (0, 2, 1)), turns.difference(0, 2)
# (True, True, (2, 0, 1))
# >>> mark = turns.checkpoint()
# >>> turns.relate(0, 2, (0, 1, 2)), turns.conflicts, turns.rollback(mark), turns.conflicts
# (False, 1, None, 0)
#
# The product need not commute. An operation costs O(log n) products, and far fewer until the first
# checkpoint, as a vertex that is named is hung straight under its root. For XOR, take ParityDSU.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class GroupDSU(DSU):
    def __init__(
        self, n: int, product: Callable, inverse: Callable, identity: Any, base: int = 0
    ) -> None:
        super().__init__(n, base)
        self.product, self.inverse, self.identity = product, inverse, identity
        self.offset = [identity] * (base + n)  # x[v] = x[parent[v]] * offset[v]; identity at a root
        self.conflicts = 0  # the number of claims that were refused
        self.log: list[int] | None = None  # pairs: an absorbed root's old entry, and it or -1

    def relate(self, a: int, b: int, d: Any) -> bool:
        """Claim x[a] = x[b] * d. False, and only `conflicts` changes, if that contradicts."""
        parent, offset, product = self.parent, self.offset, self.product
        start, to_a = a, offset[a]  # after the walk, x[start] = x[a] * to_a
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:
                to_a = product(offset[a], to_a)
                if self.log is None:
                    parent[start], offset[start] = parent[a], to_a
        start, to_b = b, offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                to_b = product(offset[b], to_b)
                if self.log is None:
                    parent[start], offset[start] = parent[b], to_b
        d = d if to_b is self.identity else product(to_b, d)
        if a == b:
            # A product brings an element to its usual form, such as -1 to 2 modulo 3.
            if d == to_a or product(self.identity, d) == product(self.identity, to_a):
                return True
            self.conflicts += 1
            if self.log is not None:
                self.log += 0, -1
            return False
        if parent[a] < parent[b]:
            a, b, d, to_a = b, a, to_a, d
        if self.log is not None:
            self.log += parent[a], a
        parent[b] += parent[a]
        parent[a] = b
        offset[a] = d if to_a is self.identity else product(d, self.inverse(to_a))
        self.count -= 1
        return True

    def difference(self, a: int, b: int) -> Any:
        """Return the d with x[a] = x[b] * d, or None if a and b are in different sets."""
        parent, offset, product = self.parent, self.offset, self.product
        start, to_a = a, offset[a]  # as in relate: a shared method is slow on PyPy
        while parent[a] >= 0:
            a = parent[a]
            if parent[a] >= 0:
                to_a = product(offset[a], to_a)
                if self.log is None:
                    parent[start], offset[start] = parent[a], to_a
        start, to_b = b, offset[b]
        while parent[b] >= 0:
            b = parent[b]
            if parent[b] >= 0:
                to_b = product(offset[b], to_b)
                if self.log is None:
                    parent[start], offset[start] = parent[b], to_b
        return product(self.inverse(to_b), to_a) if a == b else None

    def union(self, a: int, b: int, d: Any = None) -> bool:
        """Merge two sets so that x[a] = x[b] * d, or x[b]; False if they were already one."""
        return not self.same(a, b) and self.relate(a, b, self.identity if d is None else d)

    def union_roots(self, a: int, b: int, d: Any = None) -> tuple[int, int] | None:
        x, y = self.find(a), self.find(b)
        return ((x, y) if self.parent[x] < 0 else (y, x)) if self.union(a, b, d) else None

    def find(self, v: int) -> int:
        while self.parent[v] >= 0:
            v = self.parent[v]
        return v

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        self.log = self.log or []
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every claim since the mark was taken. O(1) for each."""
        parent, log = self.parent, self.log
        while log and len(log) > mark:
            v, entry = log.pop(), log.pop()
            if v < 0:
                self.conflicts -= 1
            else:
                parent[parent[v]] -= entry
                parent[v], self.offset[v] = entry, self.identity
                self.count += 1


# --- end templates/group_dsu.py (3c1889c3) ---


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
