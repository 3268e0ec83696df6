"""2 Sat (Library Checker)."""

from __future__ import annotations

import sys
from array import array


def main() -> None:
    reader = CnfReader()
    n, m = reader.vertex_count(), reader.count("clause count")
    firsts, seconds, zeros = reader.columns(m, int, int, int)
    if any(zeros):
        raise bad_input(f"a clause has two literals and then 0, not {next(filter(None, zeros))}")
    sat = TwoSat(n)
    for a, b in zip(as_literals(firsts, n), as_literals(seconds, n)):
        sat.either(a, b)
    values = sat.solve()
    if values is None:
        print("s UNSATISFIABLE")
    else:
        print("s SATISFIABLE")
        true_literals = [v if is_true else -v for v, is_true in enumerate(values, 1)]
        print("v " + "%d " * n % tuple(true_literals) + "0")
    reader.finish()


def as_literals(numbers: list[int], n: int) -> list[int]:
    """Turn the input's i and -i into TwoSat's i - 1 and ~(i - 1). The latter equals -i."""
    if numbers and (0 in numbers or min(numbers) < -n or max(numbers) > n):
        wrong = next(number for number in numbers if not 1 <= abs(number) <= n)
        raise bad_input(f"literal {wrong} names none of the variables 1..{n}")
    return [number - 1 if number > 0 else number for number in numbers]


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


# --- begin templates/two_sat.py ---
# Gives each variable a truth value so that every clause "a or b" holds, if that is possible.
#
# >>> sat = TwoSat(3)  # A literal is a variable v, or ~v for its negation.
# >>> sat.either(0, 1); sat.implies(1, 2); sat.require(~0)
# >>> sat.solve()
# [False, True, True]
# >>> sat.at_most_one([0, 1, 2])
# >>> print(sat.solve())
# None
#
# The clause "a or b" is two edges in a graph of the literals: ~a implies b, and ~b implies a. If v
# and ~v are in one strong component, each implies the other, and there is no solution. Otherwise,
# of v and ~v, make true the one that is later in topological order. No true literal then implies a
# false one.
#
# Write the negation as ~v, never as -v, which Python takes for ~(v - 1). solve() costs O(n + m) for
# m clauses.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


class TwoSat:
    """A set of clauses, each of which says that at least one of two literals is true."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Make n variables, numbered from base, with no clauses. O(1)."""
        self.base = base
        self.end = base + n  # Every variable is below this, those of at_most_one() too.
        self.callers_end = self.end  # Every variable that the caller knows of is below this.
        # Clause i is "firsts[i] or seconds[i]".
        self.firsts: list[int] = []
        self.seconds: list[int] = []

    def either(self, a: int, b: int) -> None:
        """Demand that the literal a or the literal b is true, or both. O(1)."""
        self.firsts.append(a)
        self.seconds.append(b)

    def implies(self, a: int, b: int) -> None:
        """Demand that the literal b is true if the literal a is. O(1)."""
        self.either(~a, b)

    def require(self, a: int) -> None:
        """Demand that the literal a is true. O(1)."""
        self.either(a, a)

    def at_most_one(self, literals: Iterable[int]) -> None:
        """Demand that at most one of the literals is true. O(1) for each.

        A literal that is given twice counts twice, so it must be false.
        """
        any_so_far = None  # a literal that must be true if any of those seen so far is
        for literal in literals:
            if any_so_far is None:
                any_so_far = literal
                continue
            self.implies(any_so_far, ~literal)
            helper = self.end
            self.end += 1
            self.implies(any_so_far, helper)
            self.implies(literal, helper)
            any_so_far = helper

    def new_variable(self) -> int:
        """Add a variable and return it. It may skip numbers that at_most_one() has used. O(1)."""
        self.end += 1
        self.callers_end = self.end
        return self.end - 1

    def solve(self) -> list[bool] | None:
        """Return a truth value for each variable, or None if the clauses cannot all hold. O(n + m).

        Slot 0 is unused if base is 1. More clauses may follow, and then another call. Raise
        IndexError if a clause names a variable that does not exist.
        """
        self._check_range(self.firsts)
        self._check_range(self.seconds)
        implying = array("i", [~literal for literal in self.firsts + self.seconds])
        implied = array("i", self.seconds + self.firsts)
        # The literals themselves are the vertices: a list's index ~v is its place v from the end.
        component = StrongComponents(2 * self.end, implying, implied).labels()
        values = []
        for v in range(self.end):
            if_true, if_false = component[v], component[~v]
            if if_true == if_false:
                return None
            values.append(if_true > if_false)
        return values[: self.callers_end]

    def _check_range(self, literals: list[int]) -> None:
        """Raise IndexError if a literal belongs to no variable."""
        if not literals:
            return
        suspects = [min(literals), max(literals)]
        for v in range(self.base):
            suspects += [literal for literal in (v, ~v) if literal in literals]
        for literal in suspects:
            v = literal if literal >= 0 else ~literal
            if not self.base <= v < self.end:
                raise IndexError(f"variable {v} is out of range {self.base}..{self.end - 1}")


# --- end templates/two_sat.py (d74be754) ---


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


class CnfReader(Reader):
    """A Reader that starts after the words "p cnf", with which the input must begin."""

    def _load(self, data: bytes | None = None) -> None:
        """Turn all of stdin into tokens, and pass over those two words."""
        data = sys.stdin.buffer.read()
        numbers = data[len(b"p cnf ") :]
        if data.startswith(b"p cnf ") and numbers[:1].isdigit():
            # With no words among the tokens, PyPy keeps them unboxed, which is much faster.
            super()._load(numbers)
        else:  # The words are spaced or encoded in another way, or are missing.
            super()._load(data)
            if self.has(1):
                self.columns(1, ("p",), ("cnf",), int)
                self.position -= 1  # That number was read only to see that one follows.


if __name__ == "__main__":
    main()
