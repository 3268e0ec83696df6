"""New Roads Queries (CSES 2101), in NumPy. Boruvka's rounds tell when two cities met."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Iterator

# NumPy's import is most of the run. A pool of idle threads would nearly double it.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np


def main() -> None:
    gc.freeze()  # so that the collector does not go through all of NumPy at exit
    reader = NumpyReader()
    n, m, q = reader.vertex_count(), reader.count("edge count"), reader.count("question count")
    vertex = range(1, n + 1)
    us, vs = reader.arrays(m, vertex, vertex)
    starts, ends = reader.arrays(q, vertex, vertex)
    edges = meeting_edges(n, us, vs, None, starts, ends, base=1)
    days = np.where((edges >= 0) | (starts == ends), edges + 1, -1)
    print(joined(days, "\n"), end="\n" if q else "")
    reader.finish()


# --- begin templates/numpy_integers.py ---
# Takes any array or list into NumPy without changing a value, or says why it cannot.
#
# >>> integers(np.array([200, 100], np.uint8)) * 2, exact_array([2**63, -1]).dtype
# (array([400, 200]), dtype('O'))
#
# NumPy computes in the type that it is given, and overflows in silence. It also turns a list into
# floats when no integer type holds all of it. So the NumPy templates pass their arguments through
# these functions. O(1) for an array of int64, else O(n).
class TooLargeError(ValueError, OverflowError):
    """A number is beyond what can be computed with in 64 bits."""


def exact_array(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array, which holds Python's own numbers if NumPy would round some.

    O(1) for an array, which is returned as it is, and O(n) for a list.
    """
    array = np.asarray(values)
    if array is values or array.dtype.kind not in "fO":  # Only floats and objects need a check.
        return array
    flat = np.array(values, object).flat
    given = [value.item() if isinstance(value, np.generic) else value for value in flat]
    has_floats = any(isinstance(value, float) for value in given)
    if has_floats and array.ravel().tolist() == given:
        return array
    return np.array(given, object).reshape(array.shape)


def whole_numbers(values: np.ndarray | list) -> list[int]:
    """Return the values as a flat list of Python's integers, or raise TypeError. O(n)."""
    numbers = exact_array(values).ravel().tolist()
    for number in numbers:
        if isinstance(number, (str, bytes)) or number % 1 != 0:
            raise TypeError(f"{number!r} is not an integer")
    return list(map(int, numbers))


def integers(values: np.ndarray | list) -> np.ndarray:
    """Return the values as an array of int64. O(1) if they are one already, else O(n).

    Raise TypeError if a value is no integer, and TooLargeError if one does not fit.
    """
    array = np.asarray(values)
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    numbers = whole_numbers(values)
    for extreme in (min(numbers, default=0), max(numbers, default=0)):
        if not -(2**63) <= extreme < 2**63:
            raise TooLargeError(f"{extreme} does not fit in a signed integer of 64 bits")
    return np.array(numbers, np.int64).reshape(array.shape)


# --- end templates/numpy_integers.py (7799cd51) ---


# --- begin templates/numpy_boruvka.py ---
# Boruvka's rounds in whole-array steps: each component takes its earliest edge out.
#
# >>> for edge, label in boruvka_rounds(4, np.array([0, 2, 1]), np.array([1, 3, 3])):
# ...     print(edge, label)
# [0 0 1 1] [0 0 1 1]
# [2 2] [0 0]
#
# A union-find takes one edge at a time, which NumPy cannot speed up. In a round of Boruvka's
# algorithm all components act at once. Each hooks itself under the component at the other end of
# its earliest edge. The hooks form trees, and each tree is one vertex of the next round.
#
# A round at least halves the components that still have edges. O((n + m) log n), and more often
# O(n + m) a few times over. The other NumPy templates are built on it.
def boruvka_rounds(
    n: int, us: np.ndarray, vs: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Contract the graph with vertices 0..n-1, and yield (edge, label) for each round.

    edge[c] is the index of the edge that component c took, and label[c] is the number of c in the
    next round. Both are -1 if c has no edge out. The first round's components are the vertices.
    O((n + m) log n).
    """
    edges, us, vs = latest_first(us, vs)  # so the last edge in the arrays is the earliest
    while len(edges):
        taken, up = hooks(n, us, vs)
        higher = up[up]
        while (higher != up).any():  # Pointer jumping: each pass halves every depth.
            up, higher = higher, higher[higher]
        n, label = numbered(up, taken)
        yield np.where(taken < 0, -1, edges[taken]), label

        us, vs = label[us], label[vs]
        between = np.flatnonzero(us != vs)  # the edges that still join two components
        edges, us, vs = edges[between], us[between], vs[between]


def latest_first(us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Drop the self-loops, and return the other edges in reverse, as indices, us, vs. O(m)."""
    us, vs = integers(us), integers(vs)
    edges = np.flatnonzero(us != vs)[::-1].copy()
    return edges, us[edges], vs[edges]


def hooks(n: int, us: np.ndarray, vs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Hook each vertex under the other end of its last edge. Return (taken, up). O(n + m).

    taken[v] is the index of that edge, or -1 if v has none. up[v] is the parent of v, and a root
    is its own parent. There must be at least one edge, and no self-loop.
    """
    us, vs = integers(us), integers(vs)
    edges = np.arange(len(us), dtype=np.int32)
    # Of several assignments to one place the last stays. np.maximum.at is slow before NumPy 1.25.
    last_as_u = np.full(n, -1, np.int32)
    last_as_v = np.full(n, -1, np.int32)
    last_as_u[us] = edges
    last_as_v[vs] = edges
    taken = np.maximum(last_as_u, last_as_v).astype(np.intp)

    vertices = np.arange(n)
    # The xor of an edge's two ends with one of them is the other end.
    up = np.where(taken < 0, vertices, (us ^ vs)[taken] ^ vertices)
    # Each tree has one edge that both its ends took. The smaller end becomes the root.
    roots = np.flatnonzero((up[up] == vertices) & (vertices < up))
    up[roots] = roots
    return taken, up


def numbered(root: np.ndarray, taken: np.ndarray) -> tuple[int, np.ndarray]:
    """Number the trees of hooks() from 0. Return their count, and each vertex's number. O(n).

    root[v] is the root of the tree of v. A vertex that took no edge is in no tree, and gets -1.
    """
    root, taken = integers(root), integers(taken)
    roots = np.flatnonzero((root == np.arange(len(root))) & (taken >= 0))
    number = np.full(len(root), -1)
    number[roots] = np.arange(len(roots))
    return len(roots), number[root]


# --- end templates/numpy_boruvka.py (6f0225ee) ---


# --- begin templates/numpy_order.py ---
# Sorts indices by their values, equal ones by index, faster than a stable np.argsort does.
#
# >>> stable_order(np.array([30, 10, 20, 10]))
# array([1, 3, 2, 0])
#
# NumPy sorts plain integers much faster than it sorts indices. So where they fit, a value and its
# index are packed into one integer, the value in the upper bits, and those are sorted. O(n log n).
def stable_order(values: np.ndarray) -> np.ndarray:
    """Return the indices that sort the values, ties by index. nan is a ValueError. O(n log n)."""
    values = exact_array(values)
    n = len(values)  # len() also refuses an iterator, which NumPy takes for one object.
    if values.dtype.kind == "i" and n > 0:
        index_bits = n.bit_length()
        lowest = int(values.min())
        value_bits = (int(values.max()) - lowest).bit_length()
        if value_bits + index_bits <= 63:
            keys = ((values.astype(np.int64) - lowest) << index_bits) | np.arange(n)
            keys.sort()
            index_mask = (1 << index_bits) - 1
            return keys & index_mask
    if (values != values).any():
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return np.argsort(values, kind="stable")


# --- end templates/numpy_order.py (d1a9d851) ---


# --- begin templates/numpy_meeting.py ---
# When, or under what weight, pairs of vertices are first connected, in whole-array steps.
#
# >>> us, vs = np.array([0, 2, 1]), np.array([1, 3, 3])
# >>> meeting_edges(5, us, vs, None, np.array([0, 0, 0, 4]), np.array([1, 2, 4, 4]))
# array([ 0,  2, -1, -1])
#
# Follow both vertices through Boruvka's rounds until they are in one component. A component takes
# its earliest edge out, so no path leaves it sooner. Hence the latest edge that either of their
# components took on the way is the one that joined them. O((n + m + q) log m).
def meeting_edges(
    n: int,
    us: np.ndarray,
    vs: np.ndarray,
    weights: np.ndarray | None,
    starts: np.ndarray,
    ends: np.ndarray,
    base: int = 0,
) -> np.ndarray:
    """Return, for each pair starts[i], ends[i], the index of the edge that first joined it.

    It is -1 if no edge did, or if the two are one vertex. The edges us[e], vs[e] are added by
    rising weight or, with no weights, in the order given. O((n + m + q) log m).
    """
    if weights is not None:
        order = stable_order(weights)
        us, vs = integers(us)[order], integers(vs)[order]
        ranks = meeting_edges(n, us, vs, None, starts, ends, base)
        return np.append(order, -1)[ranks]  # The rank -1 finds the -1 at the end.

    answers = np.full(len(starts), -1)
    # For each pair that has not met: its index, its two components, and their latest edge so far.
    pairs, a, b = latest_first(starts, ends)
    latest = np.full(len(pairs), -1)
    for edge, label in boruvka_rounds(base + int(n), us, vs):
        latest = np.maximum(latest, np.maximum(edge[a], edge[b]))
        a, b = label[a], label[b]
        can_meet = (a | b) >= 0  # Neither is -1, the label of a component with no edge out.
        together = a == b
        met = np.flatnonzero(can_meet & together)
        answers[pairs[met]] = latest[met]
        apart = np.flatnonzero(can_meet & ~together)
        if len(apart) < len(pairs):
            pairs, a, b, latest = pairs[apart], a[apart], b[apart], latest[apart]
    return answers


# --- end templates/numpy_meeting.py (565f3b4d) ---


# --- begin templates/numpy_text.py ---
# Writes an array of integers as text, with no Python object for each.
#
# >>> joined(np.array([7, -1, 120]), " ")
# '7 -1 120'
# >>> joined(np.array([[1, 2], [3, 4]]), " \n")
# '1 2\n3 4'
#
# The characters go into a table of bytes, with a column for each number: its sign, its digits and a
# separator. One division of the whole array fills a row of digits. Unused cells hold a zero byte,
# and are dropped when the table is read out. O(n) for each digit of the longest number.
def joined(numbers: np.ndarray, separators: str) -> str:
    """Return the integers as text, row by row. One that is not whole is a TypeError. O(n).

    The characters of `separators` go between the numbers in turn. None follows the last number.
    """
    try:
        numbers = integers(numbers).ravel()
    except TooLargeError:
        return _joined_one_by_one(whole_numbers(numbers), separators)
    rest = np.abs(numbers).astype(np.uint64)  # right for -2^63 too, which abs leaves as it is
    largest = int(rest.max(initial=0))
    rest = rest.astype(np.min_scalar_type(largest))  # Narrow integers divide faster.

    # Row 0 holds the signs, rows 1..digits the digits, and the last row the separators.
    # Multiplying by a mask zeroes the cells where it is False, with no branch for each cell.
    digits = len(str(largest))
    table = np.zeros((digits + 2, len(numbers)), np.uint8)
    table[0] = (numbers < 0) * np.uint8(ord("-"))
    for row in range(digits, 0, -1):
        quotient = rest // 10
        table[row] = rest - quotient * 10 + ord("0")
        if row < digits:  # Drop the leading zeros. The units digit stays even if it is 0.
            table[row] *= rest > 0
        rest = quotient
    for i, separator in enumerate(separators):
        table[-1, i :: len(separators)] = ord(separator)
    return table.T.tobytes().translate(None, b"\0")[:-1].decode()


def _joined_one_by_one(numbers: list[int], separators: str) -> str:
    """Do what joined() does, for integers that do not fit in 64 bits."""
    pieces = [f"{number}{separators[i % len(separators)]}" for i, number in enumerate(numbers)]
    return "".join(pieces)[:-1]


# --- end templates/numpy_text.py (a387363a) ---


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


# --- begin templates/numpy_reader.py ---
# A Reader whose columns are NumPy arrays of 64-bit integers. It checks the same things.
#
# >>> reader = NumpyReader()  # input: 2 / 1 5 / 2 -7
# >>> reader.arrays(reader.count("row count"), range(1, 3), int)
# [array([1, 2]), array([ 5, -7])]
#
# NumPy parses plain input, with no Python object for each number. It loads the last eight bytes of
# every number as one 64-bit word, and three multiplications turn those eight digits into their
# value. Longer numbers take more words. All other input, and every error, is left to Reader.
# O(the length of the input).
# LAST_DIGITS[k] is a mask that keeps the last k bytes of a little-endian word, which are its
# highest. Of each it keeps the low four bits, which turns a digit's character into its value.
LAST_DIGITS = np.array(
    [(0x0F0F0F0F0F0F0F0F >> (64 - 8 * k)) << (64 - 8 * k) for k in range(9)], np.uint64
)
# Each row is a factor, a shift and a mask that join neighboring groups of digits in a word. The
# factor adds 10, 100 or 10000 times each group to the next, and the mask keeps every other sum.
STEPS = np.array(
    [
        ((10 << 8) | 1, 8, 0x00FF00FF00FF00FF),  # eight digits become four pairs,
        ((100 << 16) | 1, 16, 0x0000FFFF0000FFFF),  # then two groups of four,
        ((10000 << 32) | 1, 32, 0x00000000FFFFFFFF),  # and then one number
    ],
    np.uint64,
)
_NUMPY_PIECE_BYTES = 65536  # Pieces of this size stay in the processor's cache.
_INT64_DIGITS = 19  # the length of 2^63


class NumpyReader(Reader):
    """A Reader that also reads tables into arrays. Creating it reads all of stdin."""

    def _load(self, data: bytes | None = None) -> None:
        """Parse the data, or stdin. If NumPy could do it, self.tokens is a memoryview of int64."""
        # Once it has freed a large block, the C library keeps memory instead of asking the system
        # anew for every array. That saves a tenth to a third of a run.
        np.empty(30 << 20, np.uint8)
        if data is None:
            data = sys.stdin.buffer.read()
        pieces = [np.zeros(0, np.int64)]
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + _NUMPY_PIECE_BYTES)
            end = newline + 1 if newline >= 0 else len(data)
            numbers = _plain_integers(data[start:end])
            if numbers is None:
                super()._load(data)
                return
            pieces.append(numbers)
            start = end
        # A memoryview gives Python's integers, so the methods of Reader work on it as on a list.
        self.tokens = np.concatenate(pieces).data  # type: ignore[assignment]

    def arrays(self, rows: int, *kinds: type | range | tuple) -> list[np.ndarray]:
        """Read a table as columns() does, and return each column as an array of int64.

        A column's kind is int, a range, or a tuple of numbered operations. O(the table's size).
        """
        start = self.position
        end = start + rows * len(kinds)
        if isinstance(self.tokens, memoryview) and end <= len(self.tokens):
            table = np.asarray(self.tokens[start:end]).reshape(rows, len(kinds))
            arrays = list(table.T.copy())  # The copy makes each column contiguous.
            if rows == 0 or all(map(_fits, arrays, kinds)):
                self.position = end
                return arrays

        # The input is unusual or wrong. Reader accepts it, or reports the cause.
        columns = self.columns(rows, *kinds)
        for column in columns:
            for value in (min(column, default=0), max(column, default=0)):
                if abs(value) >= 2**63:
                    cause = f"{value} does not fit in 64 bits; use the script without NumPy"
                    raise bad_input(cause)
        return [np.array(column, np.int64) for column in columns]


def _plain_integers(piece: bytes) -> np.ndarray | None:
    """Return the integers of a text as int64, or None if a token is no integer that fits."""
    other_bytes = piece.translate(None, b"0123456789 \r\n\t")
    sign_count = other_bytes.count(b"-")
    if sign_count < len(other_bytes):
        return None
    # The spaces in front leave room to load three words that end in the first number.
    text = np.frombuffer(b" " * 24 + piece + b" ", np.uint8)
    is_digit = text >= ord("0")  # White space and the minus sign have lower codes.
    changes = np.flatnonzero(is_digit[1:] != is_digit[:-1])
    before_first = changes[::2]  # for each number, the place before its first digit
    last = changes[1::2]  # and the place of its last digit
    lengths = last - before_first
    longest = int(lengths.max(initial=0))
    if longest > _INT64_DIGITS:
        return None

    words = np.ndarray(len(text) - 7, "<u8", text.data, strides=1)  # words[i] is text[i : i + 8]
    total = np.zeros(len(last), np.uint64)
    for digits_done in range(0, longest, 8):  # from the right
        # "clip" brings the count of digits left into 0..8, so a finished number adds nothing.
        digit_mask = LAST_DIGITS.take(lengths - digits_done, mode="clip")
        word = words[last - 7 - digits_done] & digit_mask
        for factor, shift, mask in STEPS:
            word *= factor
            word >>= shift
            word &= mask
        total += word * np.uint64(10**digits_done)
    numbers = total.view(np.int64)
    if longest == _INT64_DIGITS and numbers.min() < 0:  # From 2^63 on, a number looks negative.
        return None

    if sign_count:
        # Every minus sign must stand between white space and a digit.
        is_negative = (text[before_first] == ord("-")) & (text[before_first - 1] <= ord(" "))
        if np.count_nonzero(is_negative) != sign_count:
            return None
        numbers[is_negative] *= -1
    return numbers


def _fits(column: np.ndarray, kind: type | range | tuple) -> bool:
    """Return whether all of a column, which must not be empty, is of this kind."""
    if isinstance(kind, range):
        return kind.start <= int(column.min()) and int(column.max()) < kind.stop
    if isinstance(kind, tuple):
        return bool(np.isin(column, kind).all())
    return True


# --- end templates/numpy_reader.py (35b759c7) ---


if __name__ == "__main__":
    main()
