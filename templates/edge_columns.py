"""Turns edges that are rows into columns, which is how every graph template takes them.

>>> columns([(0, 1, 5), (1, 2, 7)], 3)
[[0, 1], [1, 2], [5, 7]]

Unlike zip(*rows), it is told the number of columns, so it also works on a graph with no edges.

It costs O(m) for each column.
"""

from __future__ import annotations


def columns(rows: list, width: int) -> list[list]:
    """Return `width` lists, of which list i holds item i of every row. O(m * width)."""
    rows = list(rows)  # An iterator would be used up by the first column.
    return [[row[i] for row in rows] for i in range(width)]
