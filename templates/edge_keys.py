"""Integer keys for undirected edges, to use in a dict or set.

>>> edge_key(2, 7) == edge_keys([7], [2])[0]
True

The key of an edge is (lower end + 1) * STRIDE + higher end. Python hashes an integer to itself,
so with a fixed stride, input could be built to make a dict quadratic. A stride that is drawn anew
in each run puts the keys where no input can foresee. The + 1 does so for the edges of vertex 0
too.

A key costs O(1). Vertices must be in 0..2^32-1.
"""

from __future__ import annotations

import os

# A random odd number above 2^32. It is larger than any vertex, so different edges differ in key.
STRIDE = int.from_bytes(os.urandom(4), "big") | (1 << 32) | 1


def edge_key(u: int, v: int) -> int:
    """Return the key of the edge between u and v, which is the same for either order. O(1)."""
    if u < v:
        return (u + 1) * STRIDE + v
    return (v + 1) * STRIDE + u


def edge_keys(us: list[int], vs: list[int]) -> list[int]:
    """Return edge_key(us[i], vs[i]) for each edge i, without a call for each. O(m)."""
    return [(u + 1) * STRIDE + v if u < v else (v + 1) * STRIDE + u for u, v in zip(us, vs)]


class MissingEdgeError(ValueError):
    """An operation removes an edge that is not in the graph."""

    def __init__(self, u: int, v: int) -> None:
        """Make the error for the edge between u and v."""
        super().__init__(f"cannot remove edge {u} {v}: it is not there")
