"""Bytehattan (Luogu P10665): do the ends of each closed street of a grid stay connected?"""

from __future__ import annotations

import codecs
import sys
from array import array
from collections.abc import Iterator
import gc
from operator import itemgetter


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
# Rem's union-find, on a bare array. It keeps no sizes, and so touches the least memory.
#
# >>> parent = array("I", range(3))
# >>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
# (True, True, False)
#
# A root is its own parent, and any other parent has a lower number than its child. The walk that is
# at the higher parent goes on, and hangs what it passes on the other's path. Amortized O(log n).
def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b; False if they were already one."""
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:
            return True
        a, above_a = above_a, parent[above_a]
    return False


# --- end templates/rem_union.py (02340953) ---


# --- begin templates/grid_faces.py ---
# Tells whether removing an edge of a grid graph disconnects its ends.
#
# >>> grid = GridFaces(2, 2)
# >>> grid.remove(0, 0, upward=True), grid.remove(0, 0, upward=False)
# (True, False)
#
# The points are (0, 0)..(width-1, height-1). Removing an edge joins the faces on its two sides;
# if they were one face already, it was a bridge. Amortized O(log n) for a removal.
class GridEdgeError(ValueError):
    """The edge is outside the grid or was removed before."""

    row: tuple = ()  # the edge as remove_chosen() was given it


class GridFaces:
    def __init__(self, width: int, height: int) -> None:
        # Face (x + 1) * stride + y + 1 has the point (x, y) at its lower left. Those on the rim
        # lie outside the grid, and hang under face 0.
        self.width, self.height, self.stride = width, height, height + 1
        self.parent = array("I", [0]) * ((width + 1) * self.stride)  # half the memory of a list
        for x in range(1, width):
            start, end = x * self.stride + 1, x * self.stride + height
            self.parent[start:end] = array("I", range(start, end))
        self.gone = bytearray(2 * len(self.parent))  # the edge left of each face; then below each

    def remove(self, x: int, y: int, upward: bool) -> bool:
        """Remove the edge from (x, y) to (x, y + 1) or (x + 1, y); do its ends stay connected?"""
        if not (0 <= x < self.width - (not upward) and 0 <= y < self.height - bool(upward)):
            raise GridEdgeError("it leaves the grid")
        parent, a = self.parent, (x + 1) * self.stride + y + 1
        b, edge = (a - self.stride, a) if upward else (a - 1, a + len(parent))
        if self.gone[edge]:
            raise GridEdgeError("it was removed before")
        self.gone[edge] = 1
        return rem_union(parent, a, b)

    def remove_chosen(self, first: tuple, second: tuple, upward: object, last: bool) -> bytearray:
        """Remove an edge a row: that of `first` if the last answer was true, else of `second`.

        Each is the columns x, y and direction, with points of the grid that count from 1.
        This is remove() and rem_union() in one loop, with the checks moved to the rare side.
        """
        parent, gone, stride, faces = self.parent, self.gone, self.stride, len(self.parent)
        xs, ys, ways = first if last else second
        answers = bytearray(len(xs))
        for i in range(len(xs)):
            a = xs[i] * stride + ys[i]
            if ways[i] == upward:
                b, edge = a - stride, a
            else:
                b, edge = a - 1, a + faces
            above_a, above_b = parent[a], parent[b]
            while above_a != above_b:
                if above_a < above_b:
                    a, b = b, a
                    above_a, above_b = above_b, above_a
                parent[a] = above_b
                if a == above_a:  # it was a root
                    answers[i] = 1
                    xs, ys, ways = first
                    break
                a, above_a = above_a, parent[above_a]
            else:  # one face: a bridge, or else no edge at all
                if gone[edge] or (ys[i] == self.height if edge < faces else xs[i] == self.width):
                    cause = "it was removed before" if gone[edge] else "it leaves the grid"
                    error = GridEdgeError(cause)
                    error.row = xs[i], ys[i], ways[i]
                    raise error
                xs, ys, ways = second
            gone[edge] = 1
        return answers


# --- end templates/grid_faces.py (6a8d7cfb) ---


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


# --- begin templates/chunk_reader.py ---
# A Reader for input that does not fit in memory. It holds one chunk, and checks the same things.
#
# >>> reader = ChunkReader()  # input: 2 / 1 2 / 3 4
# >>> list(reader.batches(reader.count("edge count"), int, int))
# [[[1, 3], [2, 4]]]
class ChunkReader(Reader):
    def _load(self, data: bytes | None = None) -> None:
        self.pieces = self._pieces()

    def _pieces(self) -> Iterator[bytes]:
        """Yield stdin as UTF-8, cut only between tokens."""
        read, size = sys.stdin.buffer.read, 8192 if sys.implementation.name == "pypy" else 32768
        chunk = read(size)
        utf16 = chunk[:2] in (b"\xff\xfe", b"\xfe\xff")
        decoder = codecs.getincrementaldecoder("utf-16")("replace") if utf16 else None
        text = b""
        while chunk:
            text += decoder.decode(chunk).encode() if decoder else chunk
            cut = 1 + text.rfind(b"\n") or 1 + max(map(text.rfind, b" \t\r\xa0\xaf"))
            yield text[:cut]
            text = text[cut:]
            if len(text) > 1 << 20:
                raise bad_input(f"{repr(text[:40])[1:]}... is too long to be an integer")
            chunk = read(size)
        yield text + (decoder.decode(b"", True).encode() if decoder else b"")

    def has(self, count: int) -> bool:
        if not super().has(count):
            self.tokens, self.position = self.tokens[self.position :], 0
            for piece in self.pieces:
                self._parse(piece)
                if super().has(count):
                    break
        return super().has(count)

    def batches(self, rows: int, *kinds: type | range | tuple) -> Iterator[list[list]]:
        """Like columns(), 500 rows at a time, so that they stay in the processor's cache."""
        for done in range(0, rows, 500):
            size = min(500, rows - done)
            if not self.has(size * len(kinds)):
                size = rows - done  # so that the error counts all that is missing
            yield self.columns(size, *kinds)


# --- end templates/chunk_reader.py (49e4a9b4) ---


# --- begin templates/letter_reader.py ---
# A ChunkReader for integers and single letters, which on PyPy never become strings.
#
# >>> reader = LetterReader()  # input: 1 N / 2 E
# >>> reader.columns(2, int, (b"N", b"E")) == [[1, 2], [-ord("N"), -ord("E")]]
# True
#
# A letter comes back as minus its code. At the first sign of anything else, such as a minus sign or
# an error, the tokens become text again, and Reader's own checks take over.
# A blank is of kind 0, a digit 1, a letter 3, all else 4. Two neighbors may add up to at most 3.
KINDS = [
    0 if b in b" \t\r\n" else 1 if 48 <= b < 58 else 3 if 65 <= b < 123 else 4 for b in range(256)
]
WORTH = [b - 48 if b < 58 else -b for b in range(256)]


class LetterReader(ChunkReader):
    coded = sys.implementation.name == "pypy"  # on CPython, split() is quicker than a loop

    def __init__(self) -> None:
        self.tables: dict = {}  # for each kind: what its usual tokens stand for
        self.unswept = 0
        super().__init__()

    def _parse(self, text: bytes) -> None:
        self.unswept += len(text)
        if self.unswept > 1 << 22:  # PyPy would let garbage grow to many times the CPU's cache
            self.unswept = 0
            gc.collect()
        tokens = _scanned(text) if self.coded else None
        if tokens is None:
            self._decode()
            super()._parse(text)
        else:
            self.tokens += tokens

    def _decode(self) -> None:
        if self.coded:
            self.coded, self.wordy, self.tokens = False, True, _as_text(self.tokens)

    def check(self, column: list, kind: type | range | tuple) -> list:
        names = kind if isinstance(kind, tuple) else ()
        codes = {name: -name[0] for name in names if isinstance(name, bytes)}
        if self.coded and column:
            if sum(map(column.count, codes.values())) == len(column):
                return column
            if (
                isinstance(kind, range)
                and max(kind.start, 0) <= min(column) <= max(column) < kind.stop
            ):
                return column
            column, self.wordy = _as_text(column), True
        if kind not in self.tables:
            short = kind if isinstance(kind, range) and kind.stop - kind.start < 1 << 16 else ()
            self.tables[kind] = codes or {b"%d" % v: v for v in short}
        try:  # one look-up converts a token and checks it
            if len(column) > 1:
                return list(itemgetter(*column)(self.tables[kind]))
            return [self.tables[kind][token] for token in column]
        except KeyError:
            return super().check(column, kind)  # which takes 007, and names what is wrong

    def integer(self, kind: type | range | tuple = int) -> int:
        return self.columns(1, kind)[0][0]

    def finish(self) -> None:
        self._decode()
        super().finish()


def _as_text(tokens: list[int]) -> list[bytes]:
    return [b"%d" % token if token >= 0 else bytes([-token]) for token in tokens]


def _scanned(text: bytes) -> list[int] | None:
    """Return the tokens, if each is digits or one letter. Arithmetic is quicker than branches."""
    tokens = [0] * (len(text) // 2 + 2)
    count = value = last = 0
    for byte in text + b" ":
        kind = KINDS[byte]
        if last + kind > 3 or value > 10**17:
            return None
        tokens[count] = value
        count += last & ~kind & 1  # a blank after a token
        value = (value * 10 + WORTH[byte]) * (kind & 1)
        last = kind
    return tokens[:count]


# --- end templates/letter_reader.py (73e88e66) ---


if __name__ == "__main__":
    main()
