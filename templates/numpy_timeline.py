"""Offline connectivity while edges come and go, in whole-array steps.

>>> kinds, us, vs = np.array([[0, 2, 1, 2], [0, 1, 1, 0], [1, 0, 0, 1]])  # add, ask, remove, ask
>>> connected_over_time(2, kinds, us, vs)
array([ True, False])

The questions are halved again and again, all the blocks of one size side by side in one graph.
A block contracts the edges that last through it, and hands the others to its halves, each with
its own copy of the vertices. O((n + q) log^2 q).
"""

from __future__ import annotations

import numpy as np

from .edge_keys import MissingEdgeError
from .numpy_integers import integers
from .numpy_labels import component_labels


def connected_over_time(
    n: int, kinds: np.ndarray, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> np.ndarray:
    """Kind 0 adds an edge, 1 removes a copy of it, and 2 asks if its ends are connected."""
    kinds, us, vs = integers(kinds), integers(us), integers(vs)
    a, b = us[kinds == 2], vs[kinds == 2]
    us, vs, firsts, ends = _lifetimes(kinds, us, vs)
    n, asked, answers = base + int(n), np.arange(len(a)), np.zeros(len(a), bool)
    for level in range(len(a).bit_length(), -1, -1):
        lasting = np.flatnonzero(ends - firsts == 1 << level)
        n, label = component_labels(n, us[lasting], vs[lasting])
        a, b, us, vs = label[a], label[b], label[us], label[vs]
        answers[asked[a == b]] = True
        a, b, asked = _where(a != b, a, b, asked)
        us, vs, firsts, ends = _where(us != vs, us, vs, firsts, ends)
        # An edge to a dead end is of no use, and nor is a question about a vertex with no edge.
        degree = np.bincount(np.concatenate((us, vs, a, b)), minlength=n)
        us, vs, firsts, ends = _where((degree[us] > 1) & (degree[vs] > 1), us, vs, firsts, ends)
        if not len(us):
            break
        middles = (firsts >> level << level) + (1 << level - 1)
        early = _where(firsts < middles, 2 * us, 2 * vs, firsts, np.minimum(ends, middles))
        late = _where(ends > middles, 2 * us + 1, 2 * vs + 1, np.maximum(firsts, middles), ends)
        us, vs, firsts, ends = map(np.append, early, late)
        half = asked >> level - 1 & 1
        a, b, used = 2 * a + half, 2 * b + half, np.zeros(2 * n, bool)
        used[us] = used[vs] = True
        a, b, asked = _where(used[a] & used[b], a, b, asked)
        number = used.cumsum() - 1
        n, a, b, us, vs = int(number[-1]) + 1, number[a], number[b], number[us], number[vs]
    return answers


def _where(wanted: np.ndarray, *columns: np.ndarray) -> list[np.ndarray]:
    rows = np.flatnonzero(wanted)
    return [column[rows] for column in columns]


def _lifetimes(kinds: np.ndarray, us: np.ndarray, vs: np.ndarray) -> list[np.ndarray]:
    """Return us, vs, firsts, ends: an edge is there for the questions first..end-1."""
    times, questions = np.cumsum(kinds == 2), np.count_nonzero(kinds == 2)
    changes, keys = np.flatnonzero(kinds < 2), np.minimum(us, vs) << 32 | np.maximum(us, vs)
    changes = changes[np.argsort(keys[changes], kind="stable")]  # by edge, and then by time
    us, vs, times, steps = us[changes], vs[changes], times[changes], 1 - 2 * kinds[changes]
    is_first = np.diff(keys[changes], prepend=-1) != 0
    copies = steps.cumsum()
    copies -= (copies - steps)[is_first][is_first.cumsum() - 1]
    for i in np.flatnonzero(copies < 0)[:1]:
        raise MissingEdgeError(us[i], vs[i])
    ends = np.where(np.roll(is_first, -1), questions, np.roll(times, -1))
    return _where((copies > 0) & (times < ends), us, vs, times, ends)
