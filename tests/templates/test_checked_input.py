"""Every checked reader gives the same values and the same messages, on either interpreter."""

import importlib
import io
import random
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from templates.chunk_reader import ChunkReader
from templates.letter_reader import LetterReader
from templates.numpy_reader import NumpyReader
from templates.operations import read_operations
from templates.reader import Reader


@pytest.fixture(params=["cpython", "pypy"])
def feed(request, monkeypatch):
    """Return a function that sets stdin. The readers take the named interpreter's paths."""
    stdin = SimpleNamespace(buffer=None)
    implementation = SimpleNamespace(name=request.param)
    system = SimpleNamespace(implementation=implementation, stdin=stdin)

    class System:
        def __getattr__(self, name):
            return getattr(system if hasattr(system, name) else sys, name)

    for name in "reader", "chunk_reader", "numpy_reader":
        monkeypatch.setattr(importlib.import_module(f"templates.{name}"), "sys", System())
    monkeypatch.setattr(LetterReader, "coded", request.param == "pypy")

    def set_stdin(data):
        stdin.buffer = io.BytesIO(data)
        return stdin.buffer

    return set_stdin


@pytest.fixture(params=[Reader, ChunkReader, LetterReader, NumpyReader])
def read(request, feed):
    def reader_of(data):
        feed(data)
        return request.param()

    return reader_of


@pytest.fixture
def refusal(capsys):
    def cause_given_by(action):
        with pytest.raises(SystemExit) as stop:
            action()
        out, err = capsys.readouterr()
        assert (stop.value.code, out, err[:13], err[-1]) == (2, "", "input error: ", "\n")
        return err[13:-1]

    return cause_given_by


def table(reader, rows, *kinds):
    if isinstance(reader, NumpyReader):
        return [column.tolist() for column in reader.arrays(rows, *kinds)]
    return reader.columns(rows, *kinds)


def test_untidy_input_reads_as_clean_input(read, capsys):
    clean = "2\n1 90\n3 0\n"
    changes = [("\n", "\r\n"), ("\n", "\n\n"), ("90", "0090"), ("90", "+90")]
    changes += [(" ", blank) for blank in (" ", "  ", "\t", "\xa0", "\u202f")]
    inputs = [clean.replace(old, new).encode() for old, new in changes]
    inputs += [("\ufeff" + clean).encode(code) for code in ("utf-8", "utf-16-le", "utf-16-be")]
    inputs += [clean.strip().encode(), clean.replace(" ", "\xa0").encode("latin-1")]
    for data in inputs:
        reader = read(data)
        assert table(reader, reader.count("rows"), range(1, 4), int) == [[1, 3], [90, 0]], data
        assert table(reader, 0, range(1, 4), int) == [[], []]
        reader.finish()
        assert capsys.readouterr() == ("", "")


def test_bad_tables(read, refusal):
    for data, kind, cause in [
        (b"", int, "the input is empty"),
        (b" \r\n", int, "the input is empty"),
        (b"1", int, "the input is cut short: 2 more token(s) expected"),
        (b"1 2", int, "the input is cut short: 1 more token(s) expected"),
        (b"1 0 2", range(1, 4), "vertex 0 is out of range 1..3"),
        (b"1 4 2", range(1, 4), "vertex 4 is out of range 1..3"),
        (b"1 -1 2", range(5), "vertex -1 is out of range 0..4"),
        (b"1 7 2", (1, 2), "unknown operation 7"),
        (b"a c b", ("a", "b"), "unknown operation 'c'"),
        (b"a c b", (b"a", b"b"), "unknown operation 'c'"),
        (b"1 x 2", range(200), "'x' is not an integer"),
        (b"1 2 " + b"x" * 50, int, f"'{'x' * 40}' is not an integer"),
    ]:
        assert refusal(lambda: table(read(data), 3, kind)) == cause  # noqa: B023


@pytest.mark.parametrize("word", ["1.5", "1e3", "1_0", "-", "--1", "1-2", "2-", "7x", "1,2", ":"])
def test_what_is_no_integer(read, refusal, word):
    cause = f"'{word}' is not an integer"
    assert refusal(lambda: table(read(f"-1 {word}".encode()), 2, int)) == cause
    assert refusal(lambda: read(word.encode()).integer()) == cause


def test_counts_and_single_integers(read, refusal):
    reader = read(b"0 30000000 30000001 -1 3 4")
    assert [reader.count("rows"), reader.vertex_count()] == [0, 30_000_000]
    assert refusal(reader.vertex_count) == "too many vertices: 30000001, at most 30000000 fit"
    assert refusal(reader.vertex_count) == "negative vertex count -1"
    assert reader.integer(range(4)) == 3
    assert refusal(lambda: reader.integer(range(4))) == "vertex 4 is out of range 0..3"
    assert refusal(reader.integer) == "the input is cut short: 1 more token(s) expected"


def test_leftovers_get_one_warning(read, capsys):
    reader = read(b"1 x")
    assert reader.integer() == 1
    reader.finish()
    assert capsys.readouterr() == ("", "warning: ignored tokens left over at the end, from 'x'\n")


@pytest.mark.parametrize(
    ("blank", "code", "last"), [("\n", "utf-8", 5), (" ", "utf-8", -5), ("\r\n", "utf-16", 5)]
)
def test_numbers_of_every_length_across_chunks(read, blank, code, last):
    rng = random.Random(1)
    values = [rng.randrange(10 ** rng.randint(1, 17)) for _ in range(7999)] + [last]
    reader = read(blank.join(map(str, values)).encode(code))
    assert table(reader, 1, int) == [values[:1]]
    assert reader.integer() == values[1]
    assert table(reader, 3999, int, int) == [values[2::2], values[3::2]]
    assert not reader.has(1)


def test_the_limits_of_64_bits(feed, refusal):
    values = [2**63 - 1, 1 - 2**63, 10**18, -(10**8), 0]
    feed(" ".join(map(str, values)).encode())
    assert table(NumpyReader(), 5, int) == [values]
    for value in 2**63, -(2**63) - 1, 2**64 + 1:
        feed(b"1 %d" % value)
        cause = refusal(lambda: NumpyReader().arrays(2, int))
        assert cause == f"{value} does not fit in 64 bits; use the script without NumPy"


def test_batches_read_little_ahead(feed, refusal):
    stdin = feed(b"123456 654321\n" * 10_001)
    batches = ChunkReader().batches(10_001, int, int)
    assert next(batches) == [[123456] * 500, [654321] * 500]
    assert stdin.tell() <= 32768
    assert [len(us) for us, _ in batches] == [500] * 19 + [1]
    feed(b"1 2\n" * 600)
    cause = refusal(lambda: list(ChunkReader().batches(2000, int, int)))
    assert cause == "the input is cut short: 2800 more token(s) expected"
    feed(b"7" * 1_100_000)
    assert refusal(ChunkReader) == f"'{'7' * 40}'... is too long to be an integer"


@pytest.mark.parametrize("last", [b"9", b"009", b"+9"])
def test_letters_are_minus_their_codes(feed, last):
    feed(b"10 A\n0 z\n" + last + b" A")
    columns = LetterReader().columns(3, range(11), (b"A", b"z"))
    assert columns == [[10, 0, 9], [-65, -122, -65]]


@pytest.mark.parametrize("names", [(1, 2, 3), (b"a", b"b", b"c")])
def test_operations_of_different_lengths(feed, refusal, names):
    words = [name if isinstance(name, bytes) else b"%d" % name for name in names]
    arity = dict(zip(names, (2, 1, 0)))

    def operations(data, rows):
        feed(data)
        reader = Reader()
        return read_operations(reader, rows, arity, range(4, 9), int), reader.has(1)

    data = b"%s 5 6 %s 7 %s" % tuple(words)
    assert operations(data, 3) == ([list(names), [5, 7, 4], [6, 0, 0]], False)
    assert operations(data, 1) == ([[names[0]], [5], [6]], True)
    cut_short = "the input is cut short: {} operation(s) expected"
    assert refusal(lambda: operations(data, 4)) == cut_short.format(4)
    assert refusal(lambda: operations(words[0] + b" 5", 1)) == cut_short.format(1)
    assert refusal(lambda: operations(words[1] + b" 9", 1)) == "vertex 9 is out of range 4..8"
    assert refusal(lambda: operations(b"8", 1)) == "unknown operation 8"


def test_plain_input_stays_on_the_fast_paths(feed):
    """The slow paths give the same values, so only the tokens show which one ran."""
    feed(b"0 19\n28 7\n")
    assert Reader().tokens == [0, 19, 28, 7]
    feed(b"0 -19\r\n\n28 07")
    assert Reader().tokens == [0, -19, 28, 7]
    feed(b"-1 0\t%d\r\n-23" % (2**63 - 1))
    assert NumpyReader().tokens == memoryview(np.array([-1, 0, 2**63 - 1, -23]))
    feed(b"0 A\r\n99999999999999999\tz\n")
    coded, text = [0, -65, 10**17 - 1, -122], [b"0", b"A", b"99999999999999999", b"z"]
    assert LetterReader().tokens == (coded if LetterReader.coded else text)


def test_a_letter_is_no_vertex_and_a_vertex_no_letter(feed, refusal):
    for data, kind, cause in [
        (b"A 1\n", range(-200, 200), "'A' is not an integer"),
        (b"A 65\n", (b"A",), "unknown operation '65'"),
        (b"A AA\n", (b"A",), "unknown operation 'AA'"),
        (b"A A1\n", (b"A",), "unknown operation 'A1'"),
        (b"1 4\n", range(1, 4), "vertex 4 is out of range 1..3"),
        (b"0 3\n", range(1, 4), "vertex 0 is out of range 1..3"),
    ]:
        feed(data)
        assert refusal(lambda: LetterReader().columns(2, kind)) == cause  # noqa: B023


def test_garbage_is_collected_once_in_four_megabytes(monkeypatch):
    collections = []
    monkeypatch.setattr("gc.collect", lambda: collections.append(True))
    monkeypatch.setattr(LetterReader, "coded", False)
    megabyte = (b" " * 1023 + b"\n") * 1024
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(megabyte * 9 + b"7")))
    assert LetterReader().integer() == 7
    assert len(collections) == 2


def test_good_arrays_are_checked_without_python_lists(feed, monkeypatch):
    monkeypatch.delattr(Reader, "columns")
    feed(b"1 3 -5\n2 8 6\n")
    assert table(NumpyReader(), 2, (1, 2), range(3, 9), int) == [[1, 2], [3, 8], [-5, 6]]
