"""Tells whether removing an edge of a grid graph disconnects its ends, online.

>>> grid = GridFaces(2, 2)
>>> grid.remove(0, 0, upward=True), grid.remove(0, 0, upward=False)
(True, False)

The points are (0, 0)..(width-1, height-1), and each starts with an edge to each neighbor. The
edges cut the plane into faces: the squares, and the outside. Removing an edge joins the faces on
its two sides, so a union-find can follow the faces although it could not follow the points. If
the two sides were one face already, that face surrounds one end of the edge, which is cut off.

Building costs O(width * height), and a removal O(log n) amortized.

Attributes of GridFaces:
    width: the number of points in a row.
    height: the number of points in a column.
    stride: height + 1. The square with the point (x, y) at its lower left is the face
        (x + 1) * stride + y + 1. The face to its left is `stride` less, and the face below
        it is 1 less.
    parent[face]: the union-find of the faces, as rem_union() takes it. A rim of squares around
        the grid stands for the outside, and starts as one set.
    gone[edge]: 1 if the edge was removed, else 0. The edge on the left of a face has the face's
        number, and the edge below it has that number plus len(parent).
"""

from __future__ import annotations

from array import array
from operator import index

from .rem_union import rem_union


class GridEdgeError(ValueError):
    """The edge is outside the grid or was removed before."""

    row: tuple = ()  # from remove_chosen(): the x, y and direction that it was given


class GridFaces:
    """A grid graph that loses edges."""

    def __init__(self, width: int, height: int) -> None:
        """Start with all the edges of a grid of width by height points. O(width * height)."""
        width, height = index(width), index(height)  # NumPy's narrow integers would wrap
        self.width = width
        self.height = height
        self.stride = height + 1
        face_count = (width + 1) * self.stride
        # Every face starts under face 0, which is outside. Then each inner square becomes a root.
        self.parent = array("I", [0]) * face_count  # half the memory of a list
        for x in range(1, width):
            start = x * self.stride + 1
            end = x * self.stride + height
            self.parent[start:end] = array("I", range(start, end))
        self.gone = bytearray(2 * face_count)

    def remove(self, x: int, y: int, upward: bool) -> bool:
        """Remove the edge from (x, y) up to (x, y + 1), or else right to (x + 1, y).

        Return whether its ends stay connected. Raise GridEdgeError if it leaves the grid or was
        removed before. O(log n) amortized.
        """
        x, y = index(x), index(y)  # NumPy's narrow integers would wrap
        face = (x + 1) * self.stride + y + 1
        if upward:
            in_grid = 0 <= x < self.width and 0 <= y < self.height - 1
            neighbor = face - self.stride
            edge = face
        else:
            in_grid = 0 <= x < self.width - 1 and 0 <= y < self.height
            neighbor = face - 1
            edge = face + len(self.parent)
        if not in_grid:
            raise GridEdgeError("it leaves the grid")
        if self.gone[edge]:
            raise GridEdgeError("it was removed before")
        self.gone[edge] = 1
        return rem_union(self.parent, face, neighbor)

    def remove_chosen(self, first: tuple, second: tuple, upward: object, last: bool) -> bytearray:
        """Call remove() once a row: on the edge in `first` after a true answer, else in `second`.

        Each is the columns x, y and direction, with points that count from 1. An edge leads up if
        its direction equals `upward`. `last` is the answer before the first row. Return the
        answers, as 1 or 0. O(log n) amortized a row.
        """
        xs, ys, directions = first if last else second
        answers = bytearray(len(xs))
        for i in range(len(xs)):
            try:
                answers[i] = self.remove(xs[i] - 1, ys[i] - 1, directions[i] == upward)
            except GridEdgeError as error:
                error.row = xs[i], ys[i], directions[i]
                raise
            xs, ys, directions = first if answers[i] else second
        return answers
