"""Bytehattan (Luogu P10665): do the ends of each closed street of a grid stay connected?"""

from __future__ import annotations

import codecs
import sys
from array import array
from collections.abc import Iterator
import gc
from operator import itemgetter
from operator import index


def main() -> None:
    reader = LetterReader()
    n, k = reader.count("grid size"), reader.count("removal count")
    vertex_limit(n * n)
    street = range(1, n + 1), range(1, n + 1), (b"N", b"E")
    grid = GridFaces(n, n)
    answers = bytearray()  # a byte each: millions of strings would not fit in the memory limit
    for columns in reader.batches(k, *street, *street):
        was_connected = not answers or answers[-1] == 1
        answers += close_streets(grid, tuple(columns[:3]), tuple(columns[3:]), was_connected)
    for start in range(0, k, 4096):  # PyPy is slow to free long strings
        piece = answers[start : start + 4096]
        print(piece.replace(b"\1", b"TAK\n").replace(b"\0", b"NIE\n").decode(), end="")
    reader.finish()


def close_streets(grid: GridFaces, first: tuple, second: tuple, was_connected: bool) -> bytearray:
    """Close one street a row, and return for each row 1 if its ends stay connected, else 0.

    A row offers two streets: the one in `first` is closed after an answer of 1, and the one in
    `second` after a 0. Each is the columns x, y and direction, with points that count from 1.
    There are millions of rows, so grid.remove() and rem_union() are written out in one loop.
    """
    parent, gone, stride = grid.parent, grid.gone, grid.stride
    n = grid.width  # the grid is square
    face_count = len(parent)
    north = -ord("N")  # the reader gives a letter as minus its code
    xs, ys, directions = first if was_connected else second
    answers = bytearray(len(xs))
    for i in range(len(xs)):
        # The street lies between the faces a and b.
        a = xs[i] * stride + ys[i]
        if directions[i] == north:
            b, edge = a - stride, a
        else:
            b, edge = a - 1, a + face_count
        above_a, above_b = parent[a], parent[b]
        while above_a != above_b:
            if above_a < above_b:
                a, b = b, a
                above_a, above_b = above_b, above_a
            parent[a] = above_b
            if a == above_a:  # a was a root, so two faces have merged
                answers[i] = 1
                xs, ys, directions = first
                break
            a, above_a = above_a, parent[above_a]
        else:
            # One face is on both sides, so the street is a bridge. But a street that is closed
            # or outside the grid looks the same, so only this branch has to check for those.
            if gone[edge]:
                raise bad_street(xs[i], ys[i], directions[i], "it was removed before")
            along = ys[i] if edge < face_count else xs[i]  # the coordinate that the street raises
            if along == n:
                raise bad_street(xs[i], ys[i], directions[i], "it leaves the grid")
            xs, ys, directions = second
        gone[edge] = 1
    return answers


def bad_street(x: int, y: int, direction: int, cause: str) -> BaseException:
    """Return the error to raise for a street that cannot be closed."""
    return bad_input(f"cannot remove edge {x} {y} {chr(-direction)}: {cause}")


# --- begin templates/rem_union.py ---
# Rem's union-find, on a bare array, which keeps no sizes and so touches the least memory.
#
# >>> from array import array
# >>> parent = array("I", range(3))
# >>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
# (True, True, False)
#
# A root is its own parent, and any other parent has a lower number than its child. A union walks up
# from both vertices at once. The one with the higher parent takes the next step, and hangs the
# vertex that it leaves under the other's parent. That merges the trees and shortens their paths
# together.
#
# A union costs amortized O(log n).
def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b. Return False if they were already one. Amortized O(log n).

    At the start, parent[v] must be v for every vertex.
    """
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:  # Let a be the one with the higher parent.
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:  # a was a root, so two trees have just become one.
            return True
        a = above_a
        above_a = parent[a]
    return False


# --- end templates/rem_union.py (0b8bce1b) ---


# --- begin templates/grid_faces.py ---
# Tells whether removing an edge of a grid graph disconnects its ends, online.
#
# >>> grid = GridFaces(2, 2)
# >>> grid.remove(0, 0, upward=True), grid.remove(0, 0, upward=False)
# (True, False)
#
# The points are (0, 0)..(width-1, height-1), and each starts with an edge to each neighbor. The
# edges cut the plane into faces: the squares, and the outside. Removing an edge joins the faces on
# its two sides, so a union-find can follow the faces although it could not follow the points. If
# the two sides were one face already, that face surrounds one end of the edge, which is cut off.
#
# Building costs O(width * height), and a removal O(log n) amortized.
#
# Attributes of GridFaces:
#     width: the number of points in a row.
#     height: the number of points in a column.
#     stride: height + 1. The square with the point (x, y) at its lower left is the face
#         (x + 1) * stride + y + 1. The face to its left is `stride` less, and the face below
#         it is 1 less.
#     parent[face]: the union-find of the faces, as rem_union() takes it. A rim of squares around
#         the grid stands for the outside, and starts as one set.
#     gone[edge]: 1 if the edge was removed, else 0. The edge on the left of a face has the face's
#         number, and the edge below it has that number plus len(parent).
class GridEdgeError(ValueError):
    """The edge is outside the grid or was removed before."""

    row: tuple = ()  # from remove_chosen(): the x, y and direction that it was given


class GridFaces:
    """A grid graph that loses edges."""

    def __init__(self, width: int, height: int) -> None:
        """Start with all the edges of a grid of width by height points. O(width * height)."""
        width, height = index(width), index(height)  # NumPy's narrow integers would wrap
        self.width = width
        self.height = height
        self.stride = height + 1
        face_count = (width + 1) * self.stride
        # Every face starts under face 0, which is outside. Then each inner square becomes a root.
        self.parent = array("I", [0]) * face_count  # half the memory of a list
        for x in range(1, width):
            start = x * self.stride + 1
            end = x * self.stride + height
            self.parent[start:end] = array("I", range(start, end))
        self.gone = bytearray(2 * face_count)

    def remove(self, x: int, y: int, upward: bool) -> bool:
        """Remove the edge from (x, y) up to (x, y + 1), or else right to (x + 1, y).

        Return whether its ends stay connected. Raise GridEdgeError if it leaves the grid or was
        removed before. O(log n) amortized.
        """
        x, y = index(x), index(y)  # NumPy's narrow integers would wrap
        face = (x + 1) * self.stride + y + 1
        if upward:
            in_grid = 0 <= x < self.width and 0 <= y < self.height - 1
            neighbor = face - self.stride
            edge = face
        else:
            in_grid = 0 <= x < self.width - 1 and 0 <= y < self.height
            neighbor = face - 1
            edge = face + len(self.parent)
        if not in_grid:
            raise GridEdgeError("it leaves the grid")
        if self.gone[edge]:
            raise GridEdgeError("it was removed before")
        self.gone[edge] = 1
        return rem_union(self.parent, face, neighbor)

    def remove_chosen(self, first: tuple, second: tuple, upward: object, last: bool) -> bytearray:
        """Call remove() once a row: on the edge in `first` after a true answer, else in `second`.

        Each is the columns x, y and direction, with points that count from 1. An edge leads up if
        its direction equals `upward`. `last` is the answer before the first row. Return the
        answers, as 1 or 0. O(log n) amortized a row.
        """
        xs, ys, directions = first if last else second
        answers = bytearray(len(xs))
        for i in range(len(xs)):
            try:
                answers[i] = self.remove(xs[i] - 1, ys[i] - 1, directions[i] == upward)
            except GridEdgeError as error:
                error.row = xs[i], ys[i], directions[i]
                raise
            xs, ys, directions = first if answers[i] else second
        return answers


# --- end templates/grid_faces.py (71506018) ---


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


# --- begin templates/chunk_reader.py ---
# A Reader for input that does not fit in memory, which checks the same things.
#
# >>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
# >>> list(reader.batches(reader.count("edge count"), int, int))
# [[[1, 3], [2, 4]]]
#
# It reads another chunk of stdin only when it runs out of tokens, and then forgets those that were
# used. batches() gives a long table in small parts, so that the caller need not hold it all either.
#
# Reading costs O(1) for each byte. The memory is that of one chunk, and of the rows asked for.
class ChunkReader(Reader):
    """A Reader that holds only a small part of the input at a time."""

    def _load(self, data: bytes | None = None) -> None:
        """Read nothing yet: has() takes the pieces as it needs them."""
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, in pieces that are cut only between tokens."""
        chunk_size = 8192 if sys.implementation.name == "pypy" else 32768
        longest_token = 1 << 20
        read = sys.stdin.buffer.read
        chunk = read(chunk_size)
        decoder = None
        if chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            decoder = codecs.getincrementaldecoder("utf-16")("replace")
        text = b""  # what has been read, but not yet yielded
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = _after_last_blank(text)
            yield text[:cut]
            text = text[cut:]
            if len(text) > longest_token:
                beginning = repr(text[:40]).lstrip("b")
                raise bad_input(f"{beginning}... is too long to be an integer")
            chunk = read(chunk_size)
        if decoder:
            text += decoder.decode(b"", final=True).encode()
        yield text

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left, reading as far as it takes to tell.

        O(1) for each byte that it reads.
        """
        if not super().has(count):
            self.tokens = self.tokens[self.position :]
            self.position = 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Read a table as columns() does, but yield it 500 rows at a time. O(1) for each token."""
        batch_size = 500  # So few rows stay in the processor's cache.
        for done in range(0, rows, batch_size):
            size = min(batch_size, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # Ask for the rest, so the error counts all that is missing.
            yield self.columns(size, *kinds)


def _after_last_blank(text: bytes) -> int:
    """Return the index after the last line break, or else after the last blank, or else 0."""
    last = text.rfind(b"\n")
    if last < 0:
        last = max(map(text.rfind, b" \t\r\xa0\xaf"))  # A no-break space ends in A0 or AF.
    return last + 1


# --- end templates/chunk_reader.py (4bf86ed6) ---


# --- begin templates/letter_reader.py ---
# A ChunkReader for integers and single letters, which on PyPy never become strings.
#
# >>> reader = LetterReader()  # input: 1 N / 2 E
# >>> reader.columns(2, int, (b"N", b"E")) == [[1, 2], [-ord("N"), -ord("E")]]
# True
#
# A letter comes back as its code, which is minus its ASCII value. So every token is an integer, and
# a letter cannot be taken for a vertex. There are two ways to get there, with the same results.
#
# On PyPy, one loop over the bytes makes those integers directly; the reader is then "coded". At the
# first sign of anything else, such as a minus sign or an error, the tokens turn back into text.
#
# Tokens that are text, as they are on CPython from the start, are looked up in a dict of all that
# their column may hold, which converts and checks them in one step. If one is missing from it,
# Reader's own checks take over.
#
# Reading costs O(1) for each byte. Name the letters of a column as a tuple of bytes.
# The kinds of byte. Their numbers let _scan_coded() compute, which is quicker than to branch:
# - A kind is odd if the byte is part of a token.
# - Two neighbors add up to more than _LETTER just if one is _OTHER, or if a letter is not alone.
_BLANK = 0
_DIGIT = 1
_LETTER = 3
_OTHER = 4

_MAX_CODED_VALUE = 10**17  # Up to here, one more digit still fits in a machine integer.
_MAX_TABLE_SIZE = 1 << 16  # A longer range gets no dict of its tokens.
_BYTES_PER_COLLECTION = 1 << 22  # Garbage is collected after this much input.


def _kind_of_byte(byte: int) -> int:
    """Return _BLANK, _DIGIT, _LETTER or _OTHER. The signs between Z and a pass as letters."""
    if byte in b" \t\r\n":
        return _BLANK
    if ord("0") <= byte <= ord("9"):
        return _DIGIT
    if ord("A") <= byte <= ord("z"):
        return _LETTER
    return _OTHER


# By byte: its kind.
KINDS = [_kind_of_byte(byte) for byte in range(256)]
# By byte: what it adds to its token, which is the value of a digit or the code of a letter.
WORTH = [byte - ord("0") if byte <= ord("9") else -byte for byte in range(256)]


class LetterReader(ChunkReader):
    """A ChunkReader that returns each letter as minus its ASCII value."""

    # Whether the tokens are held as integers and codes. On CPython, split() beats the loop.
    coded = sys.implementation.name == "pypy"

    def __init__(self) -> None:
        """Start to read stdin, which must not be empty. O(1)."""
        self.tables: dict = {}  # by kind of column: a dict from its usual tokens to their values
        self.bytes_since_collection = 0
        super().__init__()

    def _parse(self, text: bytes) -> None:
        """Append the tokens of a piece of input: coded while that works, and then as text."""
        self.bytes_since_collection += len(text)
        if self.bytes_since_collection > _BYTES_PER_COLLECTION:
            # PyPy would let garbage grow to many times the size of the processor's cache.
            self.bytes_since_collection = 0
            gc.collect()
        if self.coded:
            tokens = _scan_coded(text)
            if tokens is not None:
                self.tokens += tokens
                return
            self._switch_to_text()
        super()._parse(text)

    def _switch_to_text(self) -> None:
        """Turn the coded tokens back into text, and code no more."""
        if self.coded:
            self.coded = False
            self.wordy = True
            self.tokens = _as_text(self.tokens)

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Do as Reader.check(), but return a letter as minus its ASCII value. O(1) a token."""
        if self.coded and column:
            if _is_valid_coded(column, kind):
                return column
            column = _as_text(column)
            self.wordy = True
        if kind not in self.tables:
            self.tables[kind] = _token_table(kind)
        table = self.tables[kind]
        try:
            if len(column) > 1:  # itemgetter is faster, but gives a tuple only for two or more.
                return list(itemgetter(*column)(table))
            return [table[token] for token in column]
        except KeyError:  # Reader takes unusual forms such as 007, and names what is wrong.
            return super().check(column, kind)

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read and return one value of a kind, as columns() would. O(1)."""
        # Reader's shortcut would take the code of a letter for a negative number.
        return self.columns(1, kind)[0][0]

    def finish(self) -> None:
        """Warn on stderr if any tokens are left. O(1)."""
        self._switch_to_text()  # The warning must show a letter, not its code.
        super().finish()


def _token_table(kind: type | range | tuple) -> dict[bytes, int]:
    """Return the value of each token that a kind allows. It is empty if they are too many."""
    if isinstance(kind, tuple):
        return {letter: -letter[0] for letter in kind if isinstance(letter, bytes)}
    if isinstance(kind, range) and kind.stop - kind.start < _MAX_TABLE_SIZE:
        return {b"%d" % value: value for value in kind}
    return {}


def _is_valid_coded(column: list[int], kind: type | range | tuple) -> bool:
    """Return True if a quick test shows that the coded tokens, at least one, fit the kind."""
    if isinstance(kind, tuple):
        codes = _token_table(kind).values()
        return sum(map(column.count, codes)) == len(column)
    if isinstance(kind, range):
        lowest_allowed = max(kind.start, 0)  # A negative token is a letter.
        return lowest_allowed <= min(column) and max(column) < kind.stop
    return False


def _as_text(tokens: list[int]) -> list[bytes]:
    """Return coded tokens as the text that they stand for."""
    return [b"%d" % token if token >= 0 else bytes([-token]) for token in tokens]


def _scan_coded(text: bytes) -> list[int] | None:
    """Return the coded tokens of a text, or None unless each is digits or a single letter."""
    tokens = [0] * (len(text) // 2 + 2)  # A token and its blank take at least two bytes.
    count = 0  # the number of finished tokens
    value = 0  # the token that is being read
    previous_kind = _BLANK
    for byte in text + b" ":
        kind = KINDS[byte]
        if previous_kind + kind > _LETTER or value > _MAX_CODED_VALUE:
            return None
        # Always store the value, but move on to the next place only when the token has ended.
        tokens[count] = value
        count += previous_kind & ~kind & 1  # 1 for a blank just after a token, and else 0
        in_token = kind & 1  # 0 for a blank, which resets the value, and else 1
        value = (value * 10 + WORTH[byte]) * in_token
        previous_kind = kind
    return tokens[:count]


# --- end templates/letter_reader.py (60f8894e) ---


if __name__ == "__main__":
    main()
