"""An array that is assigned to range by range, kept as runs of equal values.

>>> runs = Runs(10, "old")
>>> runs.assign(2, 6, "a")
[(2, 6, 'old')]
>>> runs.assign(4, 8, "b")
[(4, 6, 'a'), (6, 8, 'old')]

An assignment first splits the runs that cross the two ends of its range. The range is then a row
of whole runs, and one new run replaces them all.

An assignment makes at most three runs, and each is removed only once, so it costs amortized
O(log n).
"""

from __future__ import annotations

from .sorted_keys import SortedKeys


class Runs:
    """An array with the indices 0..n-1, in which a whole range is assigned at once."""

    def __init__(self, n: int, value: object) -> None:
        """Make an array of n places that all hold the value. O(n)."""
        self.starts = SortedKeys([0], -1, n + 1)
        # By index: the end of the run that starts there, or 0 if none does. A dummy run starts
        # at n, so that nothing is split when a range ends there.
        self.end = [n] + [0] * (n - 1) + [n + 1]
        self.value = [value] * (n + 1)  # by index: the value of the run that starts there

    def assign(self, start: int, end: int, value: object) -> list[tuple]:
        """Give start..end-1, which must lie within the array, a value. Amortized O(log n).

        Return the runs that it replaces, from left to right, each as (start, end, value).
        """
        if start >= end:
            return []
        ends, values = self.end, self.value
        for cut in start, end:
            if not ends[cut]:  # The cut is inside a run, so split that run in two.
                run_start, _ = self.starts.add(cut)
                ends[cut] = ends[run_start]
                values[cut] = values[run_start]
                ends[run_start] = cut
        # The first run of the range grows to cover it, and the others are removed.
        replaced = [(start, ends[start], values[start])]
        run_start = ends[start]
        while run_start < end:
            run_end = ends[run_start]
            replaced.append((run_start, run_end, values[run_start]))
            self.starts.remove(run_start)
            ends[run_start] = 0
            run_start = run_end
        ends[start] = end
        values[start] = value
        return replaced
