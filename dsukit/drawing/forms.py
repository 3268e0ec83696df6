"""Recognizes the usual forms in which an input gives a graph.

A test has up to four parts:

    4 3 2      the header: the number of vertices n, and perhaps further counts
    7 1 8 2    optionally, a value for each vertex
    1 2        the table, in one of three forms:
    2 3            m edges `u v` or `u v weight`, where m is the header's second number;
    2 4            m operations `kind u v`; or the n - 1 edges of a tree
    1 4        optionally, queries, which are not drawn. Their count is in the header, or
    3 4            in a row of its own before them

An input is one test, or a count and that many tests. A form fits only if it accounts for every
row, so that an input which holds no graph is seldom taken for one.
"""

import re
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.drawing.reading import InputEdge, Reading

Row = list[str]  # the words of a line that is not blank

NATURAL_NUMBER = re.compile(r"[0-9]{1,18}")
WEIGHT = re.compile(r"[-+]?[0-9.]+(e[-+]?[0-9]+)?")
# The usual names of an operation that adds an edge.
ADDING_KIND = re.compile(r"\+|add|union|unite|link|join|merge|connect|insert|[aum]", re.IGNORECASE)
MAX_OPERATION_KINDS = 4  # A first column with more different words does not name operations.
NUMBERED_KINDS = ({"0", "1"}, {"1", "2"})  # the usual ways to number two kinds of operation
# With fewer vertices or rows than this, a first column of only 1 and 2 is nothing unusual.
MIN_SIZE_FOR_AMBIGUITY = 4
MAX_ROWS_OF_MANY_TESTS = 1000  # The search for the ends of the tests is slow on longer inputs.

UNKNOWN_FORM = (
    "cannot tell where the edges are. A usual input has a line `n m`, and then m lines `u v`. "
    "For another form, save a graph.py in the problem's folder that reads the input and prints "
    "each edge as `u -- v`."
)


class AmbiguousFormError(UserError):
    """Two forms fit a test, and neither is the likelier."""


class Header(NamedTuple):
    """The first row of a test."""

    vertex_count: int
    counts: list[int]  # The further numbers, which may count edges, operations or queries.


def read_input(text: str, many_tests: bool = False) -> list[Reading]:
    """Return a reading for each test in the input, or an empty list if no form fits.

    The input is first tried as a single test, unless `many_tests` says that it is not one.
    That try may raise AmbiguousFormError.
    """
    if not many_tests:
        reading = _read_test(_split_rows(text), min_tree_size=2)  # A lone "1" is hardly a graph.
        if reading is not None:
            return [reading]
    return read_many_tests(text)


def read_many_tests(text: str) -> list[Reading]:
    """Read the text as a count and that many tests. Return their readings, or an empty list."""
    rows = _split_rows(text)
    if not rows or len(rows) > MAX_ROWS_OF_MANY_TESTS:
        return []
    test_count = _lone_number(rows[0])
    if test_count is None or test_count >= len(rows):
        return []

    # A test alone does not show where it ends, so all the possibilities are followed at once.
    # After k rounds, this maps each row at which test k + 1 may start to the k tests before it.
    tests_before: dict[int, list[Reading]] = {1: []}
    for _ in range(test_count):
        tests_before = _read_one_more_test(rows, tests_before)
    return tests_before.get(len(rows), [])


def _read_one_more_test(
    rows: list[Row], tests_before: dict[int, list[Reading]]
) -> dict[int, list[Reading]]:
    """Extend each list of tests by one test, in every way that fits.

    Both the argument and the result map the index of a row to the tests that fill the rows
    before it. Of two ways to reach one row, the first is kept.
    """
    extended: dict[int, list[Reading]] = {}
    for start, earlier_tests in tests_before.items():
        for end in _possible_ends(rows, start):
            try:
                reading = _read_test(rows[start:end], min_tree_size=1)
            except AmbiguousFormError:
                continue
            if reading is not None and end not in extended:
                extended[end] = [*earlier_tests, reading]
    return extended


def _possible_ends(rows: list[Row], start: int) -> list[int]:
    """Return, in rising order, each `end` for which rows[start:end] is as long as a test may be."""
    if start >= len(rows):
        return []
    header = _parse_header(rows[start])
    if header is None:
        return []

    table_lengths = [max(header.vertex_count - 1, 0)]  # a tree
    if header.counts:
        table_lengths.append(header.counts[0])  # m edges or operations
    table_starts = [start + 1, start + 2]  # without and with a row of vertex values
    table_ends = {first + length for first in table_starts for length in table_lengths}

    ends = set(table_ends)
    for table_end in table_ends:
        if table_end >= len(rows):
            continue
        # Queries may follow, counted in the header or in the row after the table.
        ends.update(table_end + count for count in header.counts)
        query_count = _lone_number(rows[table_end])
        if query_count is not None:
            ends.add(table_end + 1 + query_count)
    return sorted(end for end in ends if end <= len(rows))


def _read_test(rows: list[Row], min_tree_size: int) -> Reading | None:
    """Return the likeliest reading of the rows as one test, or None if no form fits.

    A tree must have at least `min_tree_size` vertices.
    """
    if not rows:
        return None
    header = _parse_header(rows[0])
    if header is None:
        return None

    def read_body(values: Row, body: list[Row]) -> Reading | None:
        reading = _read_counted_table(header, values, body)
        if reading is None and header.vertex_count >= min_tree_size:
            reading = _read_tree(header, values, body)
        return reading

    reading = read_body(values=[], body=rows[1:])
    may_have_values = len(rows) > 1 and len(rows[1]) == header.vertex_count
    if reading is None and may_have_values:
        reading = read_body(values=rows[1], body=rows[2:])
    return reading


def _read_counted_table(header: Header, values: Row, body: list[Row]) -> Reading | None:
    """Read the body as m edges or else m operations, and then queries. Return None if it is not.

    Raise AmbiguousFormError if it may just as well be either.
    """
    if not header.counts:
        return None
    table_length, *query_counts = header.counts
    table = _table_before_queries(body, table_length, query_counts)
    if table is None:
        return None

    as_edges = _read_edges("`n m`, m edges", header.vertex_count, values, table)
    as_operations = _read_operations(header.vertex_count, values, table)
    if as_edges and as_operations and _starts_with_numbered_kinds(table, header.vertex_count):
        raise AmbiguousFormError(f"the rows may be `u v weight` or `kind u v`: {UNKNOWN_FORM}")
    return as_edges or as_operations


def _starts_with_numbered_kinds(table: list[Row], vertex_count: int) -> bool:
    """Return whether the first column looks more like two kinds of operation than like vertices."""
    if min(vertex_count, len(table)) < MIN_SIZE_FOR_AMBIGUITY:
        return False
    return {row[0] for row in table} in NUMBERED_KINDS


def _read_tree(header: Header, values: Row, body: list[Row]) -> Reading | None:
    """Read the body as the n - 1 edges of a tree, and then queries. Return None if it is not."""
    table = _table_before_queries(body, header.vertex_count - 1, header.counts)
    if table is None:
        return None
    reading = _read_edges("a tree's `n`, n - 1 edges", header.vertex_count, values, table)
    if reading is None or not reading.is_acyclic():
        return None
    return reading


def _table_before_queries(
    body: list[Row], table_length: int, query_counts: list[int]
) -> list[Row] | None:
    """Return the first `table_length` rows, if there are so many and all others are queries.

    The others pass for queries if their number is in `query_counts`, or if the first of them
    counts the rest. Otherwise return None.
    """
    if len(body) < table_length:
        return None
    table, rest = body[:table_length], body[table_length:]
    if not rest:
        return table
    is_counted_in_header = len(rest) in query_counts
    is_counted_in_first_row = rest[0] == [str(len(rest) - 1)]
    return table if is_counted_in_header or is_counted_in_first_row else None


def _read_edges(form: str, vertex_count: int, values: Row, table: list[Row]) -> Reading | None:
    """Read the table as rows `u v`, or as rows `u v weight`. Return None if it is neither.

    An edge's label is its weight, or else its number. `form` describes the header and the table's
    length; the form of the rows is added to it.
    """
    if all(len(row) == 2 for row in table):
        form += " `u v`"
        labels = [f"#{number}" for number in range(1, len(table) + 1)]
    elif all(len(row) == 3 and WEIGHT.fullmatch(row[2]) for row in table):
        form += " `u v weight`"
        labels = [weight for _, _, weight in table]
    else:
        return None

    edges = []
    for (u, v, *_), label in zip(table, labels):
        if not (_is_natural(u) and _is_natural(v)):
            return None
        edges.append(InputEdge(int(u), int(v), label))
    reading = Reading(form, vertex_count, edges, values)
    return reading if reading.has_edges_in_range() else None


def _read_operations(vertex_count: int, values: Row, table: list[Row]) -> Reading | None:
    """Read the table as rows `kind u v`. Return None if it is not.

    Rows of other lengths take a number, but are not drawn. If some kind is known to add an edge,
    the other kinds are drawn dashed.
    """
    if len({row[0] for row in table}) > MAX_OPERATION_KINDS:
        return None
    rows_by_number = {number: row for number, row in enumerate(table, 1) if len(row) == 3}
    if not rows_by_number:
        return None
    kinds = {kind for kind, _, _ in rows_by_number.values()}
    adding_kinds = {kind for kind in kinds if ADDING_KIND.fullmatch(kind)}
    dashed_kinds = kinds - adding_kinds if adding_kinds else set()

    edges = []
    for number, (kind, u, v) in rows_by_number.items():
        if not (_is_natural(u) and _is_natural(v)):
            return None
        edges.append(InputEdge(int(u), int(v), f"#{number} {kind}", is_dashed=kind in dashed_kinds))
    reading = Reading("`n q`, q operations `kind u v`", vertex_count, edges, values)
    return reading if reading.has_edges_in_range() else None


def _split_rows(text: str) -> list[Row]:
    """Return the words of each line that is not blank."""
    return [line.split() for line in text.splitlines() if line.strip()]


def _parse_header(row: Row) -> Header | None:
    """Return the row as a header, or None if it holds anything but natural numbers."""
    if not all(_is_natural(word) for word in row):
        return None
    vertex_count, *counts = map(int, row)
    return Header(vertex_count, counts)


def _lone_number(row: Row) -> int | None:
    """Return the natural number that is the row's only word, or None for any other row."""
    if len(row) == 1 and _is_natural(row[0]):
        return int(row[0])
    return None


def _is_natural(word: str) -> bool:
    return NATURAL_NUMBER.fullmatch(word) is not None
