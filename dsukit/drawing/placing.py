"""Places the vertices. Several layouts are tried, and the least cluttered one is kept."""

import random
from collections import Counter
from itertools import combinations

import numpy as np

from dsukit.drawing.graph import Graph

APART = 110  # pixels between the two closest vertices
LARGEST, ROW = 1500, 800  # the widest that a component may be, and where a row of them wraps
TRIES, STEPS = 40, 150
Pairs = list[tuple[int, int]]


def components(n: int, pairs: Pairs) -> list[list[int]]:
    reached = np.isfinite(_distances(n, pairs))
    return [np.flatnonzero(row).tolist() for v, row in enumerate(reached) if not row[:v].any()]


def _distances(n: int, pairs: Pairs) -> np.ndarray:
    distance = np.full((n, n), np.inf)
    for u, v in pairs:
        distance[u, v] = distance[v, u] = 1
    np.fill_diagonal(distance, 0)
    for v in range(n):
        distance = np.minimum(distance, distance[:, v, None] + distance[v])
    return distance


def places(graph: Graph) -> list[complex]:
    """Return a point for each vertex, in their order."""
    number = {v: i for i, v in enumerate(graph.vertices)}
    given = [graph.places[v] for v in graph.vertices if v in graph.places]
    if len(set(given)) == len(number) and _closest(points := _scaled(given)) > APART / 3:
        return points
    ends = [(number[edge.u], number[edge.v]) for edge in graph.edges]
    bundles = Counter((min(pair), max(pair)) for pair in ends if pair[0] != pair[1])
    pairs = sorted(bundles)
    # Several edges between two vertices need room for their labels.
    room = min(0.65 + 0.4 * max(bundles.values(), default=1), 2.6)
    points = [0j] * len(number)
    x = y = row_height = 0.0
    for members in sorted(components(len(number), pairs), key=len, reverse=True):
        inner = [(members.index(u), members.index(v)) for u, v in pairs if u in members]
        own = _scaled(_layout(len(members), inner), room)
        width, height = max(p.real for p in own), max(p.imag for p in own)
        if x and x + width > ROW:
            x, y, row_height = 0, y + row_height + APART * room, 0
        for v, point in zip(members, own):
            points[v] = point + complex(x, y)
        x, row_height = x + width + APART * room, max(row_height, height)
    return points


def _layout(n: int, pairs: Pairs) -> list[complex]:
    if n < 3:
        return [complex(i) for i in range(n)]
    # Stress majorization: each vertex moves to where the others would have it, at its distance.
    distance = _distances(n, pairs)
    weight = np.divide(1, distance**2, out=np.ones((n, n)), where=distance > 0)
    rng = random.Random(0)  # so that one input gives one picture
    z = np.array([[complex(rng.random(), rng.random()) for _ in range(n)] for _ in range(TRIES)])
    for _ in range(STEPS):
        apart = z[:, :, None] - z[:, None, :]
        wanted = z[:, None, :] + distance * apart / (abs(apart) + 1e-12)
        z = (weight * wanted).sum(axis=2) / weight.sum(axis=1)
    circle = np.exp(2j * np.pi * np.arange(n) / n)
    candidates = [_lying(points.tolist()) for points in (*z, circle)]
    return min(candidates, key=lambda points: _clutter(_scaled(points), pairs))


def _lying(points: list[complex]) -> list[complex]:
    """Turn points so that they are wide rather than tall."""
    center = sum(points) / len(points)
    axis = sum((point - center) ** 2 for point in points) ** 0.5
    return [point * abs(axis) / axis for point in points] if abs(axis) > 1e-6 else points


def _closest(points: list[complex]) -> float:
    return min((abs(a - b) for a, b in combinations(points, 2)), default=APART)


def _scaled(points: list[complex], room: float = 1) -> list[complex]:
    corner = complex(min(p.real for p in points), min(p.imag for p in points))
    moved = [point - corner for point in points]
    extent = max(max(p.real, p.imag) for p in moved) or 1
    factor = min(room * APART / (_closest(moved) or 1e-9), LARGEST / extent)
    return [point * factor for point in moved]


def _clutter(points: list[complex], pairs: Pairs) -> float:
    """Count crossings, and far more an edge that runs through a vertex. Smaller is better too."""
    score = max(p.real + p.imag for p in points) / 600
    for u, v in pairs:
        step = points[v] - points[u] or 1e-9
        along = [(point - points[u]) / step for point in points]  # the edge is now 0..1
        for i, place in enumerate(along):
            score += 5 * (i not in (u, v) and 0 < place.real < 1 and abs(place.imag * step) < 28)
        for a, b in ((along[i], along[j]) for i, j in pairs if not {i, j} & {u, v}):
            if a.imag * b.imag < 0:
                score += (0 < (a + (b - a) * a.imag / (a.imag - b.imag)).real < 1) / 2
    return score
