"""At most 4n edges that hold a minimum spanning tree of points under |dx| + |dy|.

>>> us, vs, weights = manhattan_edges([0, 5, 1], [0, 5, 2])
>>> sorted(weights[edge] for edge in kruskal(3, us, vs, weights))
[3, 7]

A point needs only its nearest neighbor in each eighth of the plane, and an edge serves both its
ends, so four sweeps do. Points count from 0. For max(|dx|, |dy|), pass x + y and x - y, and halve
the weights. O(n log n).

Coordinates are added in their own type, so floats round, and so do Decimals beyond the context's
28 digits. Integers and Fractions are exact.
"""

from __future__ import annotations

from bisect import bisect_right

from .argsort import argsort

BLOCK = 1024


def manhattan_edges(xs: list, ys: list) -> tuple[list[int], list[int], list]:
    """Return the edges as us, vs, weights."""
    if len(xs) != len(ys):
        raise ValueError("xs and ys differ in length")
    us: list[int] = []
    vs: list[int] = []
    weights: list = []
    for flipped in ys, [-y for y in ys]:
        # Numbered in the order of the sweep, the points that meet lie close in memory.
        order = argsort([x + y for x, y in zip(xs, flipped)])
        across, up = [xs[i] for i in order], [flipped[i] for i in order]
        sums = [x + y for x, y in zip(across, up)]
        for i, a, b in zip(range(len(order)), _sweep(across, up), _sweep(up, across)):
            if a > b:
                a, b = b, a  # a is the nearer of the two in this quarter of the plane
            if a < len(order):
                us.append(order[i])
                vs.append(order[a])
                weights.append(sums[a] - sums[i])
            if a < b < len(order):
                weight = sums[b] - sums[i]
                # The longest side of a triangle is in no cheapest tree.
                if sums[a] == sums[b] or abs(across[a] - across[b]) + abs(up[a] - up[b]) >= weight:
                    us.append(order[i])
                    vs.append(order[b])
                    weights.append(weight)
    return us, vs, weights


def _sweep(xs: list, ys: list) -> list[int]:
    """For each point, find the first later one with 0 <= dy <= dx, or n. x + y must be rising."""
    nearest = [len(xs)] * len(xs)
    slants = [y - x for x, y in zip(xs, ys)]
    # The points that still wait are a staircase: by rising y, their y - x rises too. So a new
    # point serves those just below it. The staircase is kept in blocks, to bound each move.
    blocks: list[tuple[list, list[int]]] = [([], [])]
    floors: list = []  # the lowest y of each block but the first
    for i in range(len(xs)):
        y, slant = ys[i], slants[i]
        b = bisect_right(floors, y)
        heights, points = blocks[b]
        start = end = bisect_right(heights, y)
        while start and slants[points[start - 1]] >= slant:
            start -= 1
            nearest[points[start]] = i
        if start < end:
            heights[start], points[start] = y, i
            if start + 1 < end:
                del heights[start + 1 : end], points[start + 1 : end]
        else:
            heights.insert(start, y)
            points.insert(start, i)
        while b and not start:  # go on in the block below
            floors[b - 1] = y
            lower, waiting = blocks[b - 1]
            while waiting and slants[waiting[-1]] >= slant:
                nearest[waiting.pop()] = i
                lower.pop()
            if waiting:
                break
            b -= 1
            del blocks[b], floors[b]
        if len(points) > BLOCK:
            half = len(points) // 2
            floors.insert(b, heights[half])
            blocks.insert(b + 1, (heights[half:], points[half:]))
            del heights[half:], points[half:]
    return nearest
