from decimal import Decimal

import pytest

from dsukit.base.inert import excerpt, inert
from dsukit.judging.compare import compare
from dsukit.problems.settings import Margins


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


@pytest.mark.parametrize("mode", ["lines", "tokens", "exact"])
@pytest.mark.parametrize(
    ("expected", "tolerance", "lowest", "highest"),
    [
        ("0.5", 0.1, "0.4", "0.6"),
        ("200.0", 0.1, "180", "220"),
        ("-200.0", 0.1, "-220", "-180"),
        ("200", Margins(3, 0), "197", "203"),
        ("-200", Margins(3, 0.1), "-220", "-180"),
        ("0.5", Margins(0, 0.1), "0.45", "0.55"),
    ],
)
def test_a_tolerance_includes_its_ends_and_no_more(mode, expected, tolerance, lowest, highest):
    def accepts(number):
        return (
            compare(f"x {expected}\n".encode(), f"x {number}\n".encode(), mode, tolerance) is None
        )

    step = Decimal("1e-9")
    assert accepts(lowest) and accepts(highest)
    assert not accepts(Decimal(lowest) - step) and not accepts(Decimal(highest) + step)


@pytest.mark.parametrize("tolerance", [None, 0.1])
@pytest.mark.parametrize("mode", ["lines", "tokens", "exact"])
@pytest.mark.parametrize(
    ("actual", "message"),
    [
        (b"a\nb d\ne\n", "line 2 differs"),
        (b"a\nb a\ne\n", "line 2 differs"),
        (b"\0\nb c\ne\n", "line 1 differs"),
        (b"a\nb c\ne\nf\n", "line 4 differs"),
        (b"a\nb c d\ne\n", "line 2 differs"),
        (b"a\nb\xc2\xa0c\ne\n", "line 2 differs, and only in spacing"),
        (b"a\nb c\nE\n", "line 3 differs, and only in letter case (see --ignore-case)"),
        (b"a\nb c\n", "the output ends too early, at line 3"),
        (b"a\nb", "the output ends too early, at line 2"),
        (b" \n", "there is no output"),
    ],
)
def test_each_mode_names_the_line(mode, tolerance, actual, message):
    assert compare(b"a\nb c\ne\n", actual, mode, tolerance).message == message


@pytest.mark.parametrize("mode", ["lines", "exact"])
@pytest.mark.parametrize("actual", [b"1.0  2.0\n", b"1.0\n2.0\n", b"1.0\t2.0\n", b"1.0 2.0 3\n"])
def test_a_tolerance_does_not_forgive_spacing(mode, actual):
    assert compare(b"1.0 2.0\n", actual, mode, 0.1)
    assert compare(actual, b"1.0 2.0\n", mode, 0.1)


@pytest.mark.parametrize("mode", ["lines", "tokens", "exact"])
def test_the_end_of_the_shorter_text_is_marked(mode):
    short, long = [" " * 4 + "1 | a", ">   2 | (the end)"], [" " * 4 + "1 | a", ">   2 | b"]
    found = compare(b"a\nb\n", b"a\n", mode, None)
    assert (found.expected, found.actual) == (long, short)
    found = compare(b"a\n", b"a\nb\n", mode, None)
    assert (found.expected, found.actual) == (short, long)
    assert compare(b"a b", b"a", mode, None).actual == [">   1 | a"]
    assert compare(b"a", b"", mode, None).actual == [">   1 | (the end)"]


@pytest.mark.parametrize("mode", ["lines", "tokens", "exact"])
def test_the_view_follows_numbers_of_other_lengths(mode):
    def text(number, word):
        side = (number + b" ") * 700
        return (b"start " + side + b"\n") + side + word + b" " + side + b"end\nlast " + side + b"."

    found = compare(text(b"1.0", b"good"), text(b"1.00001", b"bad"), mode, 0.1)
    assert "good" in found.expected[1] and "bad" in found.actual[1]
    assert found.actual[0].startswith("    1 | start") and "| last" in found.actual[2]
