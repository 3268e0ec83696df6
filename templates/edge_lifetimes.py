"""Pairs each addition of an edge with its removal, for the offline algorithms.

>>> removal_times(["add", "add", "rem"], [0, 1, 1], [1, 2, 0], "add", "rem")
[2, 3, 3]

An offline algorithm wants to know, as an edge comes, when it will go. One pass over the
operations finds out, by keeping the copies of each edge that are there on a stack.

It costs O(q) for q operations.
"""

from __future__ import annotations

from .edge_keys import MissingEdgeError, edge_keys


def removal_times(
    kinds: list, us: list[int], vs: list[int], add: object, remove: object
) -> list[int]:
    """Return, for each operation that adds an edge, the index of the one that removes it.

    Operation i adds the edge us[i], vs[i] if kinds[i] equals `add`, and removes its newest copy
    if kinds[i] equals `remove`. An edge that stays, and any operation that adds none, gets
    len(kinds). Raise MissingEdgeError for the removal of an edge that is not there. O(q).
    """
    q = len(kinds)
    if q > 0 and isinstance(kinds[0], bytes) != isinstance(add, bytes):
        raise TypeError(f"operations such as {kinds[0]!r} never equal {add!r}")
    ends = [q] * q
    # Each stack is a linked list of additions: newest[key] is its top, and older[i] is under i.
    newest: dict[int, int] = {}
    older = [-1] * q
    for i, (kind, key) in enumerate(zip(kinds, edge_keys(us, vs))):
        if kind == add:
            older[i] = newest.get(key, -1)
            newest[key] = i
        elif kind == remove:
            addition = newest.get(key, -1)
            if addition < 0:
                raise MissingEdgeError(us[i], vs[i])
            ends[addition] = i
            newest[key] = older[addition]
    return ends
