"""Rem's union-find, on a bare array, which keeps no sizes and so touches the least memory.

>>> from array import array
>>> parent = array("I", range(3))
>>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
(True, True, False)

A root is its own parent, and any other parent has a lower number than its child. A union walks up
from both vertices at once. The one with the higher parent takes the next step, and hangs the
vertex that it leaves under the other's parent. That merges the trees and shortens their paths
together.

A union costs amortized O(log n).
"""

from __future__ import annotations

from array import array


def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b. Return False if they were already one. Amortized O(log n).

    At the start, parent[v] must be v for every vertex.
    """
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:  # Let a be the one with the higher parent.
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:  # a was a root, so two trees have just become one.
            return True
        a = above_a
        above_a = parent[a]
    return False
