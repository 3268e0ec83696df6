"""Gives each vertex a position.

Each connected component is laid out on its own: several layouts are tried, and the least cluttered
is kept. The components are then set side by side in rows, like the words of a text. In this
module the vertices are numbered from 0.
"""

import random
from collections import Counter
from itertools import combinations

import numpy as np

from dsukit.drawing.graph import Graph

Pairs = list[tuple[int, int]]  # edges, each as the numbers of its two ends

# Lengths in pixels.
VERTEX_SPACING = 110  # between the two closest vertices of a component, where space allows
MIN_GIVEN_SPACING = VERTEX_SPACING / 3  # The user's positions are ignored if two come this close.
MAX_COMPONENT_SIZE = 1500  # in width and in height
ROW_WIDTH = 800  # A component that would reach past this starts a new row.
EDGE_CLEARANCE = 28  # An edge that comes closer to a vertex's center seems to touch the vertex.

RANDOM_LAYOUTS = 40  # the number that are tried for each component
LAYOUT_STEPS = 150  # how often each of them is improved

# What counts against a layout.
PENALTY_FOR_TOUCHED_VERTEX = 5
PENALTY_FOR_CROSSING = 1
PIXELS_PER_PENALTY_POINT = 600

TINY = 1e-9  # stands in for a length of zero that would be divided by


def place_vertices(graph: Graph) -> dict[str, complex]:
    """Return the position of each vertex by its name, in the order of `graph.vertices`."""
    points = _given_points(graph)
    if points is None:
        points = _computed_points(graph)
    return dict(zip(graph.vertices, points))


def connected_components(vertex_count: int, pairs: Pairs) -> list[list[int]]:
    """Return the vertices of each component in rising order, ordered by their first vertices."""
    is_reachable = np.isfinite(_distances(vertex_count, pairs))
    components = []
    for v in range(vertex_count):
        members = np.flatnonzero(is_reachable[v]).tolist()
        if v == members[0]:
            components.append(members)
    return components


def _given_points(graph: Graph) -> list[complex] | None:
    """Return the user's positions in pixels, or None if some are missing or too close together."""
    given = [graph.positions[v] for v in graph.vertices if v in graph.positions]
    if len(set(given)) < len(graph.vertices):
        return None
    points = _scale_to_pixels(given)
    return points if _smallest_gap(points) > MIN_GIVEN_SPACING else None


def _computed_points(graph: Graph) -> list[complex]:
    """Lay out each component, set them in rows with the largest first, and return all points."""
    edge_counts = _count_parallel_edges(graph)
    pairs = sorted(edge_counts)
    # Parallel edges need room for their labels, so they stretch the whole picture.
    most_parallel = max(edge_counts.values(), default=1)
    stretch = min(0.65 + 0.4 * most_parallel, 2.6)
    gap = VERTEX_SPACING * stretch

    points = [0j] * len(graph.vertices)
    left = 0.0  # The next component's top left corner goes here.
    top = 0.0
    row_height = 0.0
    components = connected_components(len(graph.vertices), pairs)
    for members in sorted(components, key=len, reverse=True):
        local_pairs = [(members.index(u), members.index(v)) for u, v in pairs if u in members]
        layout = _scale_to_pixels(_best_layout(len(members), local_pairs), stretch)
        width = max(point.real for point in layout)
        height = max(point.imag for point in layout)
        if left > 0 and left + width > ROW_WIDTH:
            left = 0.0
            top = top + row_height + gap
            row_height = 0.0
        for v, point in zip(members, layout):
            points[v] = point + complex(left, top)
        left = left + width + gap
        row_height = max(row_height, height)
    return points


def _count_parallel_edges(graph: Graph) -> Counter[tuple[int, int]]:
    """Return the number of edges between u and v, for each pair u < v that has any."""
    number_of = {name: number for number, name in enumerate(graph.vertices)}
    counts: Counter[tuple[int, int]] = Counter()
    for edge in graph.edges:
        u, v = sorted((number_of[edge.u], number_of[edge.v]))
        if u != v:
            counts[u, v] += 1
    return counts


def _distances(vertex_count: int, pairs: Pairs) -> np.ndarray:
    """Return the matrix of shortest path lengths, by Floyd-Warshall. No path gives infinity."""
    distance = np.full((vertex_count, vertex_count), np.inf)
    for u, v in pairs:
        distance[u, v] = distance[v, u] = 1
    np.fill_diagonal(distance, 0)
    for middle in range(vertex_count):
        through_middle = distance[:, middle, np.newaxis] + distance[middle]
        distance = np.minimum(distance, through_middle)
    return distance


def _best_layout(vertex_count: int, pairs: Pairs) -> list[complex]:
    """Return a point for each vertex of a connected graph, at no particular scale."""
    if vertex_count <= 2:
        return [complex(v, 0) for v in range(vertex_count)]
    circle = np.exp(2j * np.pi * np.arange(vertex_count) / vertex_count)
    layouts = [*_relaxed_layouts(vertex_count, pairs), circle]
    candidates = [_turn_to_landscape(layout.tolist()) for layout in layouts]
    return min(candidates, key=lambda points: _clutter(_scale_to_pixels(points), pairs))


def _relaxed_layouts(vertex_count: int, pairs: Pairs) -> np.ndarray:
    """Return layouts of a connected graph, one in each row, by stress majorization.

    The aim is that two vertices are as far apart in the plane as they are in the graph. From
    random starts, each step moves every vertex u to the average of the places where the
    vertices v would have it. The nearer v is in the graph, the more its wish weighs.
    """
    distance = _distances(vertex_count, pairs)
    weight = np.divide(1, distance**2, out=np.ones_like(distance), where=distance > 0)

    rng = random.Random(0)  # The seed is fixed, so that one input always gives one picture.
    starts = [complex(rng.random(), rng.random()) for _ in range(RANDOM_LAYOUTS * vertex_count)]
    layouts = np.array(starts).reshape(RANDOM_LAYOUTS, vertex_count)
    for _ in range(LAYOUT_STEPS):
        # The arrays here are indexed by [layout, u, v].
        point_of_u = layouts[:, :, np.newaxis]
        point_of_v = layouts[:, np.newaxis, :]
        offset = point_of_u - point_of_v
        length = abs(offset) + 1e-12  # It must not be zero, even where u is v.
        wanted = point_of_v + distance * offset / length
        layouts = (weight * wanted).sum(axis=2) / weight.sum(axis=1)
    return layouts


def _turn_to_landscape(points: list[complex]) -> list[complex]:
    """Return the points, turned so that they spread more in width than in height."""
    center = sum(points) / len(points)
    # Squaring doubles an angle, so points on opposite sides of the center add up and do not
    # cancel. The square root halves the angle again, and gives the direction of widest spread.
    axis = sum((point - center) ** 2 for point in points) ** 0.5
    if abs(axis) <= 1e-6:  # They spread alike in all directions.
        return points
    return [point * abs(axis) / axis for point in points]


def _smallest_gap(points: list[complex]) -> float:
    """Return the distance between the two closest points. A single point has all the room."""
    return min((abs(a - b) for a, b in combinations(points, 2)), default=VERTEX_SPACING)


def _scale_to_pixels(points: list[complex], stretch: float = 1) -> list[complex]:
    """Return the points, scaled and with the top left corner of their bounding box at the origin.

    The closest two end up `stretch * VERTEX_SPACING` apart, or less if the whole would then be
    larger than MAX_COMPONENT_SIZE.
    """
    corner = complex(min(point.real for point in points), min(point.imag for point in points))
    moved = [point - corner for point in points]
    size = max(max(point.real, point.imag) for point in moved)
    wanted_factor = stretch * VERTEX_SPACING / (_smallest_gap(moved) or TINY)
    largest_factor = MAX_COMPONENT_SIZE / (size or 1)
    factor = min(wanted_factor, largest_factor)
    return [point * factor for point in moved]


def _clutter(points: list[complex], pairs: Pairs) -> float:
    """Return a penalty for a layout in pixels: the lower, the easier the layout is to read.

    Size counts a little, crossings more, and an edge that runs through a vertex far more.
    """
    penalty = max(point.real + point.imag for point in points) / PIXELS_PER_PENALTY_POINT
    for u, v in pairs:
        edge = (points[v] - points[u]) or TINY
        # Move, turn and scale the plane so that this edge runs from 0 to 1 on the real axis.
        relative = [(point - points[u]) / edge for point in points]

        for w, point in enumerate(relative):
            is_beside_edge = w not in (u, v) and 0 < point.real < 1
            if is_beside_edge and abs(point.imag * edge) < EDGE_CLEARANCE:
                penalty += PENALTY_FOR_TOUCHED_VERTEX

        for a, b in pairs:
            shares_a_vertex = a in (u, v) or b in (u, v)
            if not shares_a_vertex and _crosses_unit_segment(relative[a], relative[b]):
                penalty += PENALTY_FOR_CROSSING / 2  # Each crossing is met from both its edges.
    return penalty


def _crosses_unit_segment(a: complex, b: complex) -> bool:
    """Return whether the segment from a to b crosses the real axis between 0 and 1."""
    if a.imag * b.imag >= 0:  # Both ends are on one side of the axis.
        return False
    crossing = a + (b - a) * a.imag / (a.imag - b.imag)
    return 0 < crossing.real < 1
