import pytest

from dsukit.base.inert import excerpt, inert
from dsukit.judging.compare import compare


@pytest.mark.parametrize(
    ("expected", "actual", "accepted_by"),
    [
        (b"1 2\n3\n", b"1 2\n3\n", "lines tokens exact"),
        (b"1 2\n3\n", b"1 2  \r\n3\r\n\r\n \n", "lines tokens"),
        (b"1 2\n3\n", b"1 2\n3", "lines tokens"),
        (b"", b"\n", "lines tokens"),
        (b"1 2\n", b"1  2\n", "tokens"),
        (b"1 2\n", b" 1 2\n", "tokens"),
        (b"1 2\n", b"1\n2\n", "tokens"),
        (b"1\n2\n", b"1\n\n2\n", "tokens"),
        (b"1\n2\n", b"1\r2\n", "tokens"),
        (b"1\n", b"\n1\n", "tokens"),
        (b"1\n", b"1\n1\n", ""),
        (b"1\n1\n", b"1\n", ""),
        (b"1\n", b"", ""),
        (b"1\n", b"01\n", ""),
        (b"1\n", b"1\0\n", ""),
        (b"YES\n", b"yes\n", ""),
        (b"\xff\n", b"\xfe\n", ""),
    ],
)
def test_modes(expected, actual, accepted_by):
    modes = [m for m in ("lines", "tokens", "exact") if not compare(expected, actual, m, None)]
    assert modes == accepted_by.split()


@pytest.mark.parametrize("mode", ["lines", "tokens"])
@pytest.mark.parametrize(
    ("expected", "actual", "accepted"),
    [
        (b"0 x", b"0.0000009 x", True),
        (b"1e9", b"1000000900", True),
        (b"1e9", b"1000001100", False),
        (b"1000000007", b"1000000900", False),
        (b"-1000000007", b"-1000000008", False),
        (b"2", b"2.0000001", True),
        (b"0", b"-0", True),
        (b"0", b"-0.000002", False),
        (b"1", b"nan", False),
        (b"nan", b"1", False),
        (b"inf", b"1e999", False),
        (b"1e999", b"5", False),
        (b"5", b"1e99999999999999999999", False),
        (b"10", b"1_0", False),
        (b"1 2", b"1", False),
    ],
)
def test_tolerance(mode, expected, actual, accepted):
    assert (compare(expected, actual, mode, 1e-6) is None) == accepted


@pytest.mark.parametrize(
    ("actual", "words"),
    [
        (b"a\nb  c\n", "line 2 differs, and only in spacing"),
        (b"A\nb c\n", "case"),
        (b"", "no output"),
        (b"a\n", "ends"),
    ],
)
def test_messages(actual, words):
    assert words in compare(b"a\nb c\n", actual, "lines", None).message


@pytest.mark.parametrize("mode", ["lines", "tokens", "exact"])
def test_ignoring_case(mode):
    assert compare("Yes Да\n".encode(), "YES да\n".encode(), mode, None, True) is None
    assert compare(b"Yes\n", b"NO\n", mode, None, True).actual == [">   1 | NO"]


def test_the_difference_is_shown_with_its_neighbors():
    lines = [b"%d\n" % i for i in range(1, 100)]
    found = compare(b"".join(lines), b"".join(lines).replace(b"50", b"x"), "lines", None)
    assert [line.split()[-1] for line in found.actual] == ["48", "49", "x", "51", "52"]
    assert found.expected[2] == ">  50 | 50"


def test_a_difference_far_into_a_line_stays_in_view():
    [line] = compare(b"1 " * 9999 + b"a 1\n", b"1 " * 9999 + b"b 1\n", "lines", None).actual
    assert "b 1" in line and len(line) < 200


def test_text_is_made_inert_and_short():
    assert inert(b"\x1b[2J\xff\r\xc2\x9b \xc3\xa9\xe2\x80\xae") == r"\x1b[2J\xff\r\x9b é\u202e"
    assert excerpt(b"x\n" * 100, 1, 1) == ["x", "... 98 more lines", "x"]
