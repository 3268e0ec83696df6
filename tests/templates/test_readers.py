import io
import random
import subprocess
import sys

import pytest
from conftest import ROOT

from templates import reader
from templates.edge_lifetimes import removal_times
from templates.operations import read_operations
from templates.scanner import Scanner


@pytest.fixture
def feed(monkeypatch):
    return lambda data: monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))


def test_scanner_across_lines(feed):
    feed(b"\n1 2\r\n3\n\n4 5 6\n7 8 9 a  b \n\n  c\n-1e3 d")
    s = Scanner()
    assert [s.integers(0), s.integers(3), s.integers(3), s.integers(2)] == [
        [],
        [1, 2, 3],
        [4, 5, 6],
        [7, 8],
    ]
    assert [s.words(1), s.line(), s.line(), s.line(), s.decimal()] == [
        ["9"],
        "a  b ",
        "",
        "  c",
        -1000,
    ]
    assert s.word() == "d"
    for read in s.word, s.integer, s.line, lambda: s.integers(2):
        with pytest.raises(EOFError):
            read()


def test_scanner_leaves_the_rest_after_a_long_table(feed):
    numbers = list(range(30_000))
    feed("\n".join(map(str, numbers)).encode() + b" the  rest\nnext\n")
    s = Scanner()
    assert (s.integers(len(numbers)), s.line(), input()) == (numbers, "the  rest", "next")


def test_scanner_waits_for_nothing_more():
    code = "from templates.scanner import *; s = Scanner()\n"
    code += "for f in s.integer, s.line, lambda: s.integers(2), lambda: s.integers(0):"
    code += " print(f(), flush=True)\n"
    code += "for n in 4, 3, 1: print(s.integers(n), s.words(1), flush=True)"
    over_lines = [
        ("1\n2\n3\n4\na\n", "[1, 2, 3, 4] ['a']"),
        ("\n5\r\n6 7 b 8\n", "[5, 6, 7] ['b']"),
        ("c\n", "[8] ['c']"),
    ]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    with subprocess.Popen(["timeout", "20", sys.executable, "-c", code], cwd=ROOT, **pipes) as talk:
        one_line = ("1\n", "1"), ("a b\n", "a b"), ("2 3\n", "[2, 3]"), ("", "[]")
        for said, heard in [*one_line, *over_lines]:
            talk.stdin.write(said)
            assert talk.stdout.readline() == heard + "\n"


@pytest.mark.parametrize("names", [("add", "rem"), ("1", "2")])
def test_operations_named_by_a_str(feed, names):
    feed("{0} 5 {1} 6 {1} {0} 7".format(*names).encode())
    source = reader.Reader()
    assert source.columns(2, names, int) == [list(names), [5, 6]]
    assert read_operations(source, 2, dict(zip(names, (1, 0))), int) == [list(names[::-1]), [0, 7]]


def test_words_of_the_wrong_type_are_errors(feed):
    feed(b"0011")
    with pytest.raises(TypeError, match="Scanner"):
        reader.Reader().columns(1, str)
    with pytest.raises(TypeError, match="never equal"):
        removal_times([b"add"], [0], [1], "add", "rem")


def test_the_json_rules_have_all_that_cpython_3_15_asks_for():
    hooks = (
        "strict",
        "object_hook",
        "object_pairs_hook",
        "array_hook",
        "parse_float",
        "parse_constant",
    )
    assert {getattr(reader._JsonRules, name) for name in hooks} == {None}


@pytest.mark.parametrize("seed", range(30))
def test_scanner_agrees_with_a_list_of_all_words(feed, seed):
    rng = random.Random(seed)
    rows = [[rng.randint(-99, 99) for _ in range(rng.randrange(5))] for _ in range(60)]
    feed("".join(" ".join(map(str, row)) + "\n" for row in rows).encode())
    scanner, left = Scanner(), [number for row in rows for number in row]
    while left:
        count = min(len(left), rng.choice([0, 1, 2, 2, 3, 3, 4, 9, 20]))
        if rng.random() < 0.7:
            assert scanner.integers(count) == left[:count]
        elif rng.random() < 0.5:
            assert scanner.words(count) == list(map(str, left[:count]))
        else:
            assert [scanner.integer() for _ in range(count)] == left[:count]
        del left[:count]
    with pytest.raises(EOFError):
        scanner.integers(3)
