"""Counts components while edges fail, when all the failures are known in advance.

>>> components_after_failures(3, [0, 1, 0], [1, 2, 2], [0, 1], [1, 2])
[1, 2]

A union-find cannot split a set, so time runs backwards: start from the edges that never
fail, and each failure becomes a union.

It costs O(n + m log m), and is exact for up to 9 * 10^7 vertices.
"""

from __future__ import annotations

from itertools import accumulate

from .batch_unions import union_all
from .dsu import DSU
from .edge_keys import MissingEdgeError


def components_after_failures(
    n: int, us: list[int], vs: list[int], failed_us: list[int], failed_vs: list[int], base: int = 0
) -> list[int]:
    """Return the number of components after each failure. O(n + m log m).

    Failure i takes one copy of the edge between failed_us[i] and failed_vs[i]. Raise
    MissingEdgeError if no copy is left.
    """
    width = base + n
    keys = sorted(_float_keys(width, us, vs))
    failed_keys = sorted(_float_keys(width, failed_us, failed_vs))
    dsu = DSU(n, base)
    if keys != failed_keys:
        # Go through both sorted lists in step, to find the edges that never fail.
        failed_keys.append(-1.0)  # no edge has this key, so `matched` stops here
        lasting = []
        matched = 0
        for key in keys:
            if key == failed_keys[matched]:
                matched += 1
            else:
                lasting.append(int(key))
        if matched < len(failed_us):
            # An edge fails more often than it has copies. Name the first failure too many.
            missing = failed_keys[matched]
            in_order = _float_keys(width, failed_us, failed_vs)
            failures = [i for i, key in enumerate(in_order) if key == missing]
            excess = failures[keys.count(missing)]
            raise MissingEdgeError(failed_us[excess], failed_vs[excess])
        union_all(dsu, (divmod(key, width) for key in lasting))

    merged = union_all(dsu, zip(reversed(failed_us), reversed(failed_vs)))
    # Now dsu is the whole graph. Forwards in time, each failure that merged adds a component.
    counts = list(accumulate([dsu.count, *reversed(merged)]))
    return counts[1:]  # the first is the count before any failure


def _float_keys(width: float, us: list[int], vs: list[int]) -> list[float]:
    """Return the key min(u, v) * width + max(u, v) of each edge, as a float.

    Sorting floats is quicker than a dict of long integers. They are exact below 2^53.
    """
    width = float(width)
    return [u * width + v if u < v else v * width + u for u, v in zip(us, vs)]
