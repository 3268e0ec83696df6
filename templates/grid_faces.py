"""Tells whether removing an edge of a grid graph disconnects its ends.

>>> grid = GridFaces(2, 2)
>>> grid.remove(0, 0, upward=True), grid.remove(0, 0, upward=False)
(True, False)

The points are (0, 0)..(width-1, height-1). Removing an edge joins the faces on its two sides;
if they were one face already, it was a bridge. Amortized O(log n) for a removal.
"""

from __future__ import annotations

from array import array

from .rem_union import rem_union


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
