"""Persistent Unionfind (Library Checker), offline, by a walk over the tree of versions."""

from __future__ import annotations

import sys


def main() -> None:
    reader = Reader()
    n, q = reader.vertex_count(), reader.count("operation count")
    is_question, bases, us, vs = reader.columns(q, (0, 1), int, range(n), range(n))
    try:
        answers = answer_versions(n, is_question, bases, us, vs)
    except VersionError as error:
        raise bad_input(error) from None
    print("".join(["1\n" if answer else "0\n" for answer in answers]), end="")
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
# A union changes only the entries of two roots, and writes in a log how to restore them. A mark is
# the length of that log, and a rollback undoes the merges after it, the newest first.
#
# Union by size alone keeps each operation within O(log n). Path compression would not help: its
# bound is amortized, and a rollback would make us pay for the same long path again.
#
# Attributes of RollbackDSU:
#     count: the number of sets.
class RollbackDSU:
    """A union-find whose unions can be undone, the newest first."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        self.parent = [-1] * (base + n)  # A root holds minus the size of its set.
        self.base = base
        self.count = n
        # A merge appends two numbers: minus the size of the absorbed set, and that set's root.
        self.log: list[int] = []

    def find(self, v: int) -> int:
        """Return the root of v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return v

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were already one. O(log n)."""
        parent = self.parent
        while parent[a] >= 0:  # The walks are written out, as calls of find() are slower.
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        if a == b:
            return False
        if parent[a] > parent[b]:  # Make a the root of the larger set.
            a, b = b, a
        minus_size = parent[b]
        self.log.append(minus_size)
        self.log.append(b)
        parent[a] += minus_size
        parent[b] = a
        self.count -= 1
        return True

    def checkpoint(self) -> int:
        """Return a mark for the present state, to give to rollback(). O(1)."""
        return len(self.log)

    def rollback(self, mark: int) -> None:
        """Undo every union since checkpoint() gave the mark, merging or not. O(1) for each."""
        parent, log = self.parent, self.log
        while len(log) > mark:
            absorbed = log.pop()
            minus_size = log.pop()
            parent[parent[absorbed]] -= minus_size
            parent[absorbed] = minus_size
            self.count += 1

    def undo(self) -> None:
        """Undo the newest union that merged, or raise IndexError if there is none. O(1).

        That may not be the newest call of union(), so prefer checkpoint() and rollback().
        """
        if not self.log:
            raise IndexError("no union that merged is left to undo; use checkpoint and rollback")
        self.rollback(len(self.log) - 2)  # A merge takes two places in the log.

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. O(log n).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. O(log n)."""
        parent = self.parent
        while parent[a] >= 0:
            a = parent[a]
        while parent[b] >= 0:
            b = parent[b]
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. O(log n)."""
        parent = self.parent
        while parent[v] >= 0:
            v = parent[v]
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n log n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/rollback_dsu.py (65158df1) ---


# --- begin templates/version_tree.py ---
# An offline persistent union-find: every union makes a new version from an earlier one.
#
# >>> is_question, bases = [0, 1, 1], [-1, 0, -1]  # join 0 and 1; ask after that, and before
# >>> answer_versions(2, is_question, bases, [0, 0, 0], [1, 1, 1])
# [True, False]
#
# The operations form a tree, in which each hangs under the version that it starts from. A
# depth-first walk applies a union on the way down and undoes it on the way back, so one union-find
# visits all the versions.
#
# q operations cost O(n + q log n).
class VersionError(ValueError):
    """An operation names a version that no earlier union made."""


def answer_versions(
    n: int, is_question: list[int], bases: list[int], us: list[int], vs: list[int], base: int = 0
) -> list[bool]:
    """Return, for each question i in order, whether us[i] and vs[i] are joined in version bases[i].

    Any other operation i makes version i, which is version bases[i] plus the edge us[i], vs[i].
    Version -1 has n vertices, numbered from base, and no edges. Raise VersionError if an operation
    names a version that does not exist yet. O(n + q log n).
    """
    q = len(bases)
    # The operations on each version form a linked list, which -1 ends. The extra place in
    # first_child is for version -1.
    first_child = [-1] * (q + 1)
    next_sibling = [-1] * q
    for i, version in enumerate(bases):
        if version != -1 and (not 0 <= version < i or is_question[version]):
            raise VersionError(f"version {version} does not exist at operation {i}")
        next_sibling[i] = first_child[version]
        first_child[version] = i

    dsu = RollbackDSU(n, base)
    answers = [False] * q
    marks = [0] * q  # by version: the checkpoint from just before its union
    version = -1  # the version that the dsu holds
    i = first_child[version]  # the next operation on that version, or -1 if none is left
    while i >= 0 or version >= 0:
        if i < 0:  # Go back up to the version that this one was made from.
            dsu.rollback(marks[version])
            i = next_sibling[version]
            version = bases[version]
        elif is_question[i]:
            answers[i] = dsu.same(us[i], vs[i])
            i = next_sibling[i]
        elif first_child[i] < 0:  # Nothing uses version i, so skip its union.
            i = next_sibling[i]
        else:  # Go down into version i.
            marks[i] = len(dsu.log)  # This is checkpoint(), without the call.
            dsu.union(us[i], vs[i])
            version = i
            i = first_child[version]
    return [answer for answer, asked in zip(answers, is_question) if asked]


# --- end templates/version_tree.py (d8c57ecb) ---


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
