"""Counts components while edges fail, when all the failures are known in advance.

>>> components_after_failures(3, [0, 1, 0], [1, 2, 2], [0, 1], [1, 2])
[1, 2]

A union-find cannot split a set, so time runs backwards: start from the edges that never
fail, and each failure becomes a union. O(n + m log m).
"""

from __future__ import annotations

from itertools import accumulate

from .batch_unions import union_all
from .dsu import DSU
from .edge_keys import MissingEdgeError


def components_after_failures(
    n: int, us: list[int], vs: list[int], failed_us: list[int], failed_vs: list[int], base: int = 0
) -> list[int]:
    """Return the number of components after each failure, which takes one copy of an edge."""
    width = base + n
    keys, failed = sorted(_keys(width, us, vs)), sorted(_keys(width, failed_us, failed_vs))
    dsu = DSU(n, base)
    if keys != failed:  # go through both in step, to find the edges that last
        lasting, matched = [], 0
        failed.append(-1.0)
        for key in keys:
            if key == failed[matched]:
                matched += 1
            else:
                lasting.append(int(key))
        if matched < len(failed_us):
            key = failed[matched]
            namings = [i for i, k in enumerate(_keys(width, failed_us, failed_vs)) if k == key]
            i = namings[keys.count(key)]
            raise MissingEdgeError(failed_us[i], failed_vs[i])
        union_all(dsu, (divmod(key, width) for key in lasting))
    merged = union_all(dsu, zip(reversed(failed_us), reversed(failed_vs)))
    return list(accumulate([dsu.count, *reversed(merged)]))[1:]


def _keys(width: float, us: list[int], vs: list[int]) -> list[float]:
    """Sorting floats is quicker than a dict of long integers. They are exact up to 9e7 vertices."""
    width = float(width)
    return [u * width + v if u < v else v * width + u for u, v in zip(us, vs)]
