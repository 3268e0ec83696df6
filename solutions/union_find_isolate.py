"""Junk-Mail Filter (SPOJ JMFILTER): merge sets, and take single vertices out again."""

from __future__ import annotations

import sys


def main() -> None:
    reader = Reader()
    lines: list[str] = []
    while True:
        n, m = reader.vertex_count(), reader.count("operation count")
        if n == m == 0:
            break
        dsu = IsolatingDSU(n)
        for kind, x, y in zip(*read_operations(reader, m, {b"M": 2, b"S": 1}, range(n), range(n))):
            if kind == b"M":
                dsu.union(x, y)
            else:
                dsu.isolate(x)
        lines.append(f"Case #{len(lines) + 1}: {dsu.count}\n")
    print("".join(lines), end="")
    reader.finish()


# --- begin templates/isolating_dsu.py ---
# Disjoint sets from which a vertex can be taken out again.
#
# >>> dsu = IsolatingDSU(3)
# >>> dsu.union(0, 1), dsu.union(1, 2), dsu.isolate(1), sorted(dsu.groups())
# (True, True, True, [[0, 2], [1]])
#
# The trees are made of nodes, and each vertex lives at a node. A vertex that leaves its set moves
# to a fresh node. Its old node stays behind, empty, and holds the tree together. When all the 2n
# nodes have been used, the trees are rebuilt without the empty ones.
#
# So memory stays O(n), and each operation costs amortized O(log n).
#
# Attributes of IsolatingDSU:
#     count: the number of sets.
class IsolatingDSU:
    """A union-find in which a vertex can leave its set. The name of a set is its root node."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        self.count = n
        self.base = base
        self._reset(base + n)

    def _reset(self, n: int) -> None:
        """Make 2n nodes, none of them joined, and put each vertex v at node v."""
        self.parent = [-1] * (2 * n)  # A root holds minus the number of its nodes, empty or not.
        self.node = list(range(n))  # by vertex: the node where it lives now
        self.living = [1] * (2 * n)  # by root: the number of vertices in its set
        self.fresh = n  # the first node that was never used

    def find(self, v: int) -> int:
        """Return a name for v's set, at most 2n + 1. It holds until the next change. O(log n)."""
        parent = self.parent
        node = self.node[v]
        while parent[node] >= 0:
            node = parent[node]
        return node

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
        parent, living = self.parent, self.living
        a, b = self.node[a], self.node[b]
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:  # Make a the root of the larger tree.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        living[a] += living[b]
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old names as (kept, absorbed), or None if they were already one set.
        """
        name_a, name_b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (name_a, name_b) if self.find(a) == name_a else (name_b, name_a)

    def isolate(self, v: int) -> bool:
        """Put v in a set of its own. Return False if it was alone already. Amortized O(log n)."""
        root = self.find(v)
        if self.living[root] == 1:
            return False
        self.living[root] -= 1
        self.count += 1
        self.node[v] = self.fresh
        self.fresh += 1
        if self.fresh == len(self.living):
            self._rebuild()
        return True

    def _rebuild(self) -> None:
        """Move each vertex v back to node v, straight under the first vertex of its set."""
        old_roots = list(map(self.find, range(len(self.node))))
        old_sizes = self.living
        self._reset(len(old_roots))
        parent = self.parent
        new_root = [-1] * len(old_sizes)  # by old root; -1 until a vertex of its set is met
        for v, old_root in enumerate(old_roots):
            if new_root[old_root] < 0:
                new_root[old_root] = v
                parent[v] = -old_sizes[old_root]
                self.living[v] = old_sizes[old_root]
            else:
                parent[v] = new_root[old_root]

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        return self.find(a) == self.find(b)

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        return self.living[self.find(v)]

    def roots(self) -> list[int]:
        """Return a vertex of every set, ascending, which is now the set's name too. O(n log n)."""
        n = len(self.node)
        names = map(self.find, range(n))
        # A name may be no vertex at all, or a vertex that has left the set. A rebuild mends both.
        if any(name >= n or self.find(name) != name for name in names):
            self._rebuild()
        return [v for v in range(self.base, n) if self.find(v) == v]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.living]
        for v in range(self.base, len(self.node)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/isolating_dsu.py (e5fc344c) ---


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
