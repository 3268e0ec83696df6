"""Offline connectivity while edges come and go, in whole-array steps.

>>> kinds, us, vs = np.array([[0, 2, 1, 2], [0, 1, 1, 0], [1, 0, 0, 1]])  # add, ask, remove, ask
>>> connected_over_time(2, kinds, us, vs)
array([ True, False])

Time is counted in questions, and each edge lives for a range of them. We divide and conquer,
starting with one block of time that holds all the questions. A block takes three steps:

1. It contracts the edges that live all through it. A question whose two ends have become one
   vertex is answered yes.
2. It drops the edges that lead to a dead end, which keeps its graph small.
3. It splits into an earlier and a later half. Each half gets a copy of the vertices, with the
   edges and questions of its own time.

No two blocks share a vertex. So all the blocks of one size lie side by side in one graph, and
NumPy takes each step for all of them at once. O((n + q) log^2 q) for q operations.
"""

from __future__ import annotations

import numpy as np

from .edge_keys import MissingEdgeError
from .numpy_integers import integers
from .numpy_labels import component_labels

_KIND_ADD = 0
_KIND_ASK = 2  # The kinds below it change an edge.


def connected_over_time(
    n: int, kinds: np.ndarray, us: np.ndarray, vs: np.ndarray, base: int = 0
) -> np.ndarray:
    """Run the operations on n vertices, and return a bool for each question. O((n + q) log^2 q).

    kinds[i] is 0 to add the edge us[i], vs[i], 1 to remove one copy of it, and 2 to ask whether
    its ends are connected. Vertices count from base. Removing an edge that is not there raises
    MissingEdgeError.
    """
    blocks = _TimeBlocks(base + int(n), integers(kinds), integers(us), integers(vs))
    while True:
        blocks.contract_lasting_edges()
        blocks.drop_dead_ends()
        if len(blocks.us) == 0:  # At the latest, a block of one question contracts all its edges.
            return blocks.answers
        blocks.split_in_halves()
        blocks.drop_unused_vertices()


class _TimeBlocks:
    """The graphs of all the blocks of 2^level questions, as one graph with n vertices.

    Edge e joins us[e] and vs[e] for the questions starts[e]..ends[e]-1, which lie in one block.
    questions[i] is the number of a question that is still open, about the vertices a[i] and b[i].
    The answer to a question is no until its two vertices have become one.
    """

    def __init__(self, n: int, kinds: np.ndarray, us: np.ndarray, vs: np.ndarray) -> None:
        """Start with one block that holds all the operations."""
        self.n = n
        self.a = us[kinds == _KIND_ASK]
        self.b = vs[kinds == _KIND_ASK]
        self.us, self.vs, self.starts, self.ends = _edges_with_lifetimes(kinds, us, vs)
        self.questions = np.arange(len(self.a))
        self.answers = np.zeros(len(self.a), bool)
        self.level = len(self.a).bit_length()

    def contract_lasting_edges(self) -> None:
        """Contract the edges that live all through their block, and answer what that connects."""
        lasting = np.flatnonzero(self.ends - self.starts == (1 << self.level))
        self.n, label = component_labels(self.n, self.us[lasting], self.vs[lasting])
        self._rename_vertices(label)
        self.answers[self.questions[self.a == self.b]] = True
        self._keep_questions(self.a != self.b)
        self._keep_edges(self.us != self.vs)

    def drop_dead_ends(self) -> None:
        """Drop each edge to a vertex that no other edge and no question touches."""
        uses = np.bincount(np.concatenate((self.us, self.vs, self.a, self.b)), minlength=self.n)
        self._keep_edges((uses[self.us] > 1) & (uses[self.vs] > 1))

    def split_in_halves(self) -> None:
        """Halve every block. Vertex v becomes 2v in the earlier half, and 2v + 1 in the later."""
        us, vs, starts, ends = self.us, self.vs, self.starts, self.ends
        half_size = 1 << (self.level - 1)
        middles = ((starts >> self.level) << self.level) + half_size  # of each edge's block
        # An edge that lives across the middle goes to both halves, cut to fit.
        earlier = _rows_where(starts < middles, 2 * us, 2 * vs, starts, np.minimum(ends, middles))
        later = _rows_where(
            ends > middles, 2 * us + 1, 2 * vs + 1, np.maximum(starts, middles), ends
        )
        self.us, self.vs, self.starts, self.ends = map(np.append, earlier, later)

        self.level -= 1
        half = (self.questions >> self.level) & 1  # 0 for the earlier half, and 1 for the later
        self.a = 2 * self.a + half
        self.b = 2 * self.b + half
        self.n *= 2

    def drop_unused_vertices(self) -> None:
        """Drop the vertices with no edge, and the questions about them, whose answer is no."""
        has_edge = np.zeros(self.n, bool)
        has_edge[self.us] = True
        has_edge[self.vs] = True
        self._keep_questions(has_edge[self.a] & has_edge[self.b])
        new_number = has_edge.cumsum() - 1
        self._rename_vertices(new_number)
        self.n = int(new_number[-1]) + 1

    def _rename_vertices(self, new_number: np.ndarray) -> None:
        self.us, self.vs = new_number[self.us], new_number[self.vs]
        self.a, self.b = new_number[self.a], new_number[self.b]

    def _keep_edges(self, wanted: np.ndarray) -> None:
        kept = _rows_where(wanted, self.us, self.vs, self.starts, self.ends)
        self.us, self.vs, self.starts, self.ends = kept

    def _keep_questions(self, wanted: np.ndarray) -> None:
        self.a, self.b, self.questions = _rows_where(wanted, self.a, self.b, self.questions)


def _rows_where(wanted: np.ndarray, *columns: np.ndarray) -> list[np.ndarray]:
    """Return the columns of a table, with only the rows where `wanted` is True."""
    rows = np.flatnonzero(wanted)
    return [column[rows] for column in columns]


def _edges_with_lifetimes(kinds: np.ndarray, us: np.ndarray, vs: np.ndarray) -> list[np.ndarray]:
    """Return us, vs, starts, ends: edge e is there for the questions starts[e]..ends[e]-1."""
    question_count = np.count_nonzero(kinds == _KIND_ASK)
    # Sort the additions and removals by edge, and those of one edge by time.
    keys = (np.minimum(us, vs) << 32) | np.maximum(us, vs)
    changes = np.flatnonzero(kinds < _KIND_ASK)
    changes = changes[np.argsort(keys[changes], kind="stable")]
    us, vs = us[changes], vs[changes]
    times = np.cumsum(kinds == _KIND_ASK)[changes]  # the number of questions before each change
    is_first_of_edge = np.diff(keys[changes], prepend=-1) != 0

    # Count an edge's copies after each change: a running sum, less what other edges put into it.
    steps = np.where(kinds[changes] == _KIND_ADD, 1, -1)
    copies = steps.cumsum()
    sum_before_edge = (copies - steps)[is_first_of_edge]
    copies -= sum_before_edge[is_first_of_edge.cumsum() - 1]
    bad_removals = np.flatnonzero(copies < 0)
    if len(bad_removals):
        raise MissingEdgeError(us[bad_removals[0]], vs[bad_removals[0]])

    # That count holds until the next change of the same edge or, after its last, to the end.
    is_last_of_edge = np.roll(is_first_of_edge, -1)
    ends = np.where(is_last_of_edge, question_count, np.roll(times, -1))
    return _rows_where((copies > 0) & (times < ends), us, vs, times, ends)
