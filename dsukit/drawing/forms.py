"""Recognizes the usual forms of a graph in an input. A reading must account for every line."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.drawing.graph import ARROW, DASHED, MOST_EDGES, PLAIN, Edge, Graph, check_size

Rows = list[list[str]]
NATURAL = re.compile(r"[0-9]{1,18}")
NUMBER = re.compile(r"[-+]?[0-9.]+(e[-+]?[0-9]+)?")
ADDING = re.compile(r"\+|add|union|unite|link|join|merge|connect|insert|[aum]", re.I)
MOST_ROWS = 1000  # in an input of many tests
UNKNOWN = "cannot tell where the edges are; a graph.py in the problem's folder can say so"


class Reading(NamedTuple):
    form: str
    n: int
    ends: list[tuple[int, int]]
    labels: list[str]
    values: list[str]  # one for each vertex, or none
    dashed: frozenset[int] = frozenset()

    @property
    def base(self) -> int | None:
        named = [v for pair in self.ends for v in pair]
        base = 0 if 0 in named else 1
        return base if max(named, default=0) < self.n + base else None


def readings_of(text: str, many_tests: bool = False) -> list[Reading]:
    """Return a reading for each test, or none."""
    whole = None if many_tests else next(_readings(_rows(text)), None)
    return [whole] if whole else tests_in(text)


def _rows(text: str) -> Rows:
    return [row for line in text.splitlines() if (row := line.split())]


def tests_in(text: str) -> list[Reading]:
    """Read the text as a count and that many graphs, or return []."""
    rows = _rows(text)
    if not rows or len(rows[0]) != 1 or not NATURAL.fullmatch(rows[0][0]) or len(rows) > MOST_ROWS:
        return []
    reached: dict[int, list[Reading]] = {1: []}  # by the row at which the next test starts
    for _ in range(min(int(rows[0][0]), len(rows))):
        ahead: dict[int, list[Reading]] = {}
        for start, earlier in reached.items():
            for end in _possible_ends(rows, start):
                with suppress(UserError):
                    if reading := next(_readings(rows[start:end], in_many=True), None):
                        ahead.setdefault(end, [*earlier, reading])
        reached = ahead
    return reached.get(len(rows), [])


def _possible_ends(rows: Rows, start: int) -> list[int]:
    if start >= len(rows) or not all(map(NATURAL.fullmatch, rows[start])):
        return []
    n, *counts = map(int, rows[start])
    found = {start + 1 + skip + edges for skip in (0, 1) for edges in (*counts[:1], max(n - 1, 0))}
    for end in [end for end in found if end < len(rows)]:  # and questions after the edges
        own = [int(rows[end][0]) + 1] if NATURAL.fullmatch(" ".join(rows[end])) else []
        found |= {end + count for count in counts + own}
    return sorted(end for end in found if end <= len(rows))


def recognized(reading: Reading, directed: bool) -> Graph:
    base = reading.base or 0
    if len(reading.ends) > MOST_EDGES:
        check_size(reading.n, len(reading.ends))
    graph = Graph(caption=f"read as {reading.form}; vertices from {base}")
    if reading.n <= 1000:
        notes = reading.values or [""] * reading.n
        graph.vertices = {str(v): note for v, note in enumerate(notes, base)}
    else:
        graph.caption += "; lone vertices left out"
    for i, ((u, v), label) in enumerate(zip(reading.ends, reading.labels)):
        style = DASHED if i in reading.dashed else ARROW if directed else PLAIN
        graph.add(Edge(str(u), str(v), style, label))
    return graph


def _readings(rows: Rows, in_many: bool = False) -> Iterator[Reading]:
    """Yield the readings that fit, the likeliest first."""
    if not rows or not all(map(NATURAL.fullmatch, rows[0])):
        return
    (n, *counts), body = map(int, rows[0]), rows[1:]
    for skip in (0, 1) if body and len(body[0]) == n else (0,):  # a line of the vertices' values
        values, rest = body[0] if skip else [], body[skip:]
        if counts and _is_accounted_for(rest, counts[0], counts[1:]):
            table = rest[: counts[0]]
            edges, operations = (
                _edges("`n m`, m edges", n, table, values),
                _operations(n, table, values),
            )
            # Where every row starts with one of two small numbers, those may be kinds of operation.
            kinds = {row[0] for row in table}
            if (
                edges
                and operations
                and min(n, len(table)) > 3
                and kinds in ({"0", "1"}, {"1", "2"})
            ):
                raise UserError(f"the rows may be `u v weight` or `kind u v`: {UNKNOWN}")
            yield from filter(None, (edges, operations))
        if n > 1 - in_many and _is_accounted_for(rest, n - 1, counts):
            tree = _edges("a tree's `n`, n - 1 edges", n, rest[: n - 1], values)
            if tree and _is_tree(tree.ends):
                yield tree


def _is_accounted_for(rows: Rows, edges: int, counts: list[int]) -> bool:
    """After the edges there may be questions, counted in the first line or in one of their own."""
    after = rows[edges:]
    return len(rows) >= edges and (
        not after or len(after) in counts or after[0] == [str(len(after) - 1)]
    )


def _edges(form: str, n: int, table: Rows, values: list[str]) -> Reading | None:
    widths = {len(row) for row in table}
    if widths not in (set(), {2}, {3}) or not all(
        _is_pair(row[:2]) and NUMBER.fullmatch(row[-1]) for row in table
    ):
        return None
    labels = [row[2] if row[2:] else f"#{i}" for i, row in enumerate(table, 1)]
    form += " `u v weight`" if widths == {3} else " `u v`"
    reading = Reading(form, n, [(int(row[0]), int(row[1])) for row in table], labels, values)
    return None if reading.base is None else reading


def _operations(n: int, table: Rows, values: list[str]) -> Reading | None:
    """Rows `kind u v`. Those of other lengths are counted, but not drawn."""
    pairs = [(i, row) for i, row in enumerate(table, 1) if len(row) == 3]
    if (
        not pairs
        or len({row[0] for row in table}) > 4
        or not all(_is_pair(r[1:]) for _, r in pairs)
    ):
        return None
    ends = [(int(row[1]), int(row[2])) for _, row in pairs]
    adds = [bool(ADDING.fullmatch(row[0])) for _, row in pairs]
    dashed = frozenset(i for i, adding in enumerate(adds) if not adding and any(adds))
    labels = [f"#{i} {row[0]}" for i, row in pairs]
    reading = Reading("`n q`, q operations `kind u v`", n, ends, labels, values, dashed)
    return None if reading.base is None else reading


def _is_pair(words: list[str]) -> bool:
    return len(words) == 2 and all(map(NATURAL.fullmatch, words))


def _is_tree(ends: list[tuple[int, int]]) -> bool:
    """Do n - 1 edges on n vertices close no cycle?"""
    above: dict[int, int] = {}
    for pair in ends:
        roots = set()
        for v in pair:
            while v in above:
                above[v], v = above.get(above[v], above[v]), above[v]
            roots.add(v)
        if len(roots) == 1:
            return False
        above[max(roots)] = min(roots)
    return True
