"""Turns edges that are rows into columns, which is how every graph template takes them.

>>> columns([(0, 1, 5), (1, 2, 7)], 3)
[[0, 1], [1, 2], [5, 7]]

Unlike zip(*rows), it also works on a graph with no edges. O(m).
"""

from __future__ import annotations


def columns(rows: list, width: int) -> list[list]:
    rows = list(rows)  # an iterator would be used up by the first column
    return [[row[i] for row in rows] for i in range(width)]
