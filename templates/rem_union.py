"""Rem's union-find, on a bare array. It keeps no sizes, and so touches the least memory.

>>> parent = array("I", range(3))
>>> rem_union(parent, 0, 1), rem_union(parent, 2, 1), rem_union(parent, 0, 2)
(True, True, False)

A root is its own parent, and any other parent has a lower number than its child. The walk that is
at the higher parent goes on, and hangs what it passes on the other's path. Amortized O(log n).
"""

from __future__ import annotations

from array import array


def rem_union(parent: array, a: int, b: int) -> bool:
    """Merge the sets of a and b; False if they were already one."""
    above_a, above_b = parent[a], parent[b]
    while above_a != above_b:
        if above_a < above_b:
            a, b = b, a
            above_a, above_b = above_b, above_a
        parent[a] = above_b
        if a == above_a:
            return True
        a, above_a = above_a, parent[above_a]
    return False
