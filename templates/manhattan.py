"""At most 4n edges that hold a minimum spanning tree of points under |dx| + |dy|.

>>> us, vs, weights = manhattan_edges([0, 5, 1], [0, 5, 2])
>>> sorted(weights[edge] for edge in kruskal(3, us, vs, weights))
[3, 7]

A point needs only its nearest neighbor in each eighth of the plane, or octant. An edge serves
both its ends, so four octants are enough. To the upper right of a point, the distance is the rise
in x + y. So we sweep the points by x + y, and each waits for the first that falls in its octant.
The other octants are mirror images. O(n log n).

For max(|dx|, |dy|), pass x + y and x - y, and halve the weights.

Coordinates are added in their own type, so floats round, and so do Decimals beyond the context's
28 digits. Integers and Fractions are exact.
"""

from __future__ import annotations

from bisect import bisect_right

from .argsort import argsort

BLOCK = 1024  # A sweep splits a list of more points than this, so that inserting stays cheap.


def manhattan_edges(xs: list, ys: list) -> tuple[list[int], list[int], list]:
    """Return the edges among the points (xs[i], ys[i]) as us, vs, weights. O(n log n).

    Points count from 0.
    """
    if len(xs) != len(ys):
        raise ValueError("xs and ys differ in length")
    n = len(xs)
    us: list[int] = []
    vs: list[int] = []
    weights: list = []
    for mirrored_ys in (ys, [-y for y in ys]):
        # Numbered in the order of the sweep, the points that meet lie close in memory.
        order = argsort([x + y for x, y in zip(xs, mirrored_ys)])
        sweep_xs = [xs[i] for i in order]
        sweep_ys = [mirrored_ys[i] for i in order]
        sums = [x + y for x, y in zip(sweep_xs, sweep_ys)]
        # A point has a neighbor, or n, in each of the two octants to its upper right.
        for point, near, far in zip(
            range(n), _nearest_in_octant(sweep_xs, sweep_ys), _nearest_in_octant(sweep_ys, sweep_xs)
        ):
            if near > far:
                near, far = far, near
            if near < n:
                us.append(order[point])
                vs.append(order[near])
                weights.append(sums[near] - sums[point])
            if near < far < n:
                weight = sums[far] - sums[point]
                # The longest side of a triangle is in no cheapest tree. So the edge to the far
                # neighbor is needed only if one of the other two sides is at least as long.
                if sums[near] == sums[far] or weight <= (
                    abs(sweep_xs[near] - sweep_xs[far]) + abs(sweep_ys[near] - sweep_ys[far])
                ):
                    us.append(order[point])
                    vs.append(order[far])
                    weights.append(weight)
    return us, vs, weights


def _nearest_in_octant(xs: list, ys: list) -> list[int]:
    """Return, for each point, the first later one with 0 <= dy <= dx, or n. x + y must be rising.

    Call y - x a point's slant. A new point is in the octant of each waiting point whose y is no
    higher and whose slant is no lower. Those points have found their neighbor, and stop waiting.
    So the waiting points are a staircase: sorted by y, their slants rise too, and the ones that a
    new point serves are just below it.
    """
    nearest = [len(xs)] * len(xs)
    slants = [y - x for x, y in zip(xs, ys)]
    # The staircase is kept in blocks, each a list of heights (y) and a list of their points.
    # The steps below run once for each point, so they are written out to spare the calls.
    blocks: list[tuple[list, list[int]]] = [([], [])]
    floors: list = []  # floors[b] is the lowest height in block b + 1
    for new in range(len(xs)):
        y, slant = ys[new], slants[new]
        block = bisect_right(floors, y)
        heights, points = blocks[block]

        # The new point serves points[start:end], and takes their place.
        start = end = bisect_right(heights, y)
        while start and slants[points[start - 1]] >= slant:
            start -= 1
            nearest[points[start]] = new
        if start < end:
            heights[start] = y
            points[start] = new
            if start + 1 < end:
                del heights[start + 1 : end]
                del points[start + 1 : end]
        else:
            heights.insert(start, y)
            points.insert(start, new)

        # If it is now the lowest of its block, it may also serve the top of the blocks below.
        while block and not start:
            floors[block - 1] = y
            lower_heights, lower_points = blocks[block - 1]
            while lower_points and slants[lower_points[-1]] >= slant:
                nearest[lower_points.pop()] = new
                lower_heights.pop()
            if lower_points:
                break
            block -= 1  # The block below is empty, and this one moves into its place.
            del blocks[block]
            del floors[block]

        if len(points) > BLOCK:
            half = len(points) // 2
            floors.insert(block, heights[half])
            blocks.insert(block + 1, (heights[half:], points[half:]))
            del heights[half:]
            del points[half:]
    return nearest
