"""DSU with rollback (Codeforces EDU, Disjoint Sets Union, step 3, A)."""

from __future__ import annotations

import sys


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("operation count")
    vertex = range(1, n + 1)
    arity = {b"union": 2, b"persist": 0, b"rollback": 0}
    dsu = RollbackDSU(n, base=1)
    marks: list[int] = []
    lines: list[str] = []
    for kind, u, v in zip(*read_operations(reader, m, arity, vertex, vertex)):
        if kind == b"union":
            dsu.union(u, v)
        elif kind == b"persist":
            marks.append(dsu.checkpoint())
            continue
        elif marks:
            dsu.rollback(marks.pop())
        else:
            raise bad_input(f"rollback with no checkpoint, after {len(lines)} answer(s)")
        lines.append(f"{dsu.count}\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/rollback_dsu.py ---
# Disjoint sets that can go back to a checkpoint.
#
# >>> dsu = RollbackDSU(3)
# >>> dsu.union(0, 1)
# True
# >>> mark = dsu.checkpoint()
# >>> dsu.union(1, 2), dsu.union(0, 2)
# (True, False)
# >>> dsu.rollback(mark)  # right however many of the unions merged
# >>> dsu.groups()
# [[0, 1], [2]]
#
# Union by size alone, so each operation is O(log n). Path compression would not help: its
# bound is amortized, and a rollback would make us pay for the same long path again.
class RollbackDSU:
    def __init__(self, n: int, base: int = 0) -> None:
        self.parent = [-1] * (base + n)  # a root holds minus the size of its set
        self.base = base
        self.count = n  # the number of sets
        self.log: list[int] = []  # for each merge: the absorbed root's old entry, then that root

    def find(self, v: int) -> int:
        """Return the root of v's set."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return v

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:
            a, b = b, a
        entry = parent[b]
        self.log.append(entry)
        self.log.append(b)
        parent[a] += entry
        parent[b] = a
        self.count -= 1
        return True

    def checkpoint(self) -> int:
        """Return a mark for the present state."""
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every union since the mark was taken, whether it merged or not. O(1) for each."""
        parent, log = self.parent, self.log
        while len(log) > mark:
            b = log.pop()
            entry = log.pop()
            parent[parent[b]] -= entry
            parent[b] = entry
            self.count += 1

    def undo(self) -> None:
        """Undo the newest union that merged, which may not be the newest call. Prefer marks."""
        if not self.log:
            raise IndexError("no union that merged is left to undo; use checkpoint and rollback")
        self.rollback(len(self.log) - 2)

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Like union(), but return the roots (kept, absorbed), or None if they were one set."""
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        return a == b

    def size(self, v: int) -> int:
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/rollback_dsu.py (ff5b3030) ---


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
