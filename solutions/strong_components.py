"""Strongly Connected Components (Library Checker)."""

from __future__ import annotations

import sys
from array import array


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    us, vs = reader.columns(m, range(n), range(n))
    graph = StrongComponents(n, us, vs)
    # One format for all the lines: a list for each component would be far slower.
    form = "".join(["1 %d\n" if k == 1 else f"{k}{' %d' * k}\n" for k in graph.sizes])
    print(graph.count)
    print(form % tuple(graph.order), end="")
    reader.finish()


# --- begin templates/strong_components.py ---
# Finds the strongly connected components of a directed graph, in topological order.
#
# >>> graph = StrongComponents(4, [3, 0, 1, 1], [0, 1, 0, 2])  # edge i leads from us[i] to vs[i]
# >>> graph.groups(), graph.labels(), graph.count
# ([[3], [0, 1], [2]], [1, 1, 2, 0], 3)
# >>> graph.condensation()  # component 0 leads to 1, and 1 to 2
# ([0, 1], [1, 2])
#
# Two vertices are in one component if each reaches the other. This is Tarjan's depth-first search,
# with no recursion. A vertex waits on a stack until its component is complete. When the search is
# done with v, and has found no edge from v's subtree to a vertex earlier on the stack, then v and
# all after it are a component. A component is completed after all those that it leads to, so the
# order is reversed at the end.
#
# It costs O(n + m).
#
# Attributes of StrongComponents:
#     count: the number of components.
#     sizes[i]: the number of vertices in component i, where the components are in topological
#         order.
#     order: all the vertices, component by component, in that same order.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence


class StrongComponents:
    """The strongly connected components of a fixed directed graph."""

    def __init__(self, n: int, us: Sequence[int], vs: Sequence[int], base: int = 0) -> None:
        """Take n vertices, numbered from base, and the edges from us[i] to vs[i]. O(n + m)."""
        self.n = n = base + n
        # The edges out of v are a linked list that ends in -1: first[v], after[first[v]]...
        # Arrays, not lists: they are read in no order, and take a tenth of the cache.
        self.target = target = array("i", vs)
        self.first = first = array("i", [-1]) * n
        self.after = after = array("i", [0]) * len(us)
        for edge, u in enumerate(us):
            after[edge] = first[u]
            first[u] = edge

        # place[v] is 0 until v is reached, and then its place on the stack, counted from 1. Once
        # its component is complete it is that component's stamp. Stamps count up from n + 1, so
        # they are too high to lower anything.
        self.place = place = array("i", [0]) * n
        stamp = n
        stack: list[int] = []
        # The search is at v. `edge` is v's next edge, and `low` the least place that v's subtree
        # reaches. In place of recursion, `path` saves these three for each ancestor of v.
        path: list[int] = []
        order: list[int] = []
        sizes: list[int] = []
        for v in range(base, n):
            if place[v]:
                continue
            edge = first[v]
            if edge < 0:  # A vertex with no edge out is a component, and needs no search.
                place[v] = stamp = stamp + 1
                order.append(v)
                sizes.append(1)
                continue
            stack.append(v)
            place[v] = low = 1
            while True:
                while edge >= 0:
                    neighbor = target[edge]
                    edge = after[edge]
                    reached = place[neighbor]
                    if reached:
                        if reached < low:
                            low = reached
                    elif first[neighbor] < 0:
                        place[neighbor] = stamp = stamp + 1
                        order.append(neighbor)
                        sizes.append(1)
                    else:  # go down to the neighbor
                        path.append(v)
                        path.append(edge)
                        path.append(low)
                        v = neighbor
                        edge = first[v]
                        stack.append(v)
                        place[v] = low = len(stack)
                if low == place[v]:  # v and all after it on the stack are a component
                    stamp += 1
                    sizes.append(len(stack) - low + 1)
                    while len(stack) >= low:
                        member = stack.pop()
                        place[member] = stamp
                        order.append(member)
                if not path:
                    break
                # Go back to the parent, which reaches all that v does.
                parent_low = path.pop()
                edge = path.pop()
                v = path.pop()
                if parent_low < low:
                    low = parent_low
        order.reverse()
        sizes.reverse()
        self.order = order
        self.sizes = sizes
        self.count = len(sizes)
        self.condensed: tuple[list[int], list[int]] | None = None  # made by condensation()

    def groups(self) -> list[list[int]]:
        """Return the components, in an order in which no edge leads to an earlier one. O(n)."""
        groups = []
        start = 0
        for size in self.sizes:
            groups.append(self.order[start : start + size])
            start += size
        return groups

    def labels(self) -> list[int]:
        """Return each vertex's index in groups(). Slot 0 is -1 if base is 1. O(n)."""
        last_stamp = self.n + self.count
        return [last_stamp - stamp if stamp else -1 for stamp in self.place]

    def condensation(self) -> tuple[list[int], list[int]]:
        """Return the edges between components as us, vs, by their labels(), each pair once.

        us is ascending, and us[i] < vs[i]. O(n + m) at first, and then the length of the result.
        """
        if self.condensed is None:
            label = self.labels()
            us, vs = [], []
            # The edges are met component by component, so one note for each target finds repeats.
            last_source = [-1] * self.count
            for v in self.order:
                source = label[v]
                edge = self.first[v]
                while edge >= 0:
                    target = label[self.target[edge]]
                    if target != source and last_source[target] != source:
                        last_source[target] = source
                        us.append(source)
                        vs.append(target)
                    edge = self.after[edge]
            self.condensed = us, vs
        us, vs = self.condensed
        return us[:], vs[:]


# --- end templates/strong_components.py (5700e03f) ---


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
