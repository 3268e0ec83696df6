import random

import networkx as nx
import numpy as np
import pytest
from naive import columns, component, components

from templates.grid_faces import GridEdgeError, GridFaces
from templates.planar_connectivity import DrawingError, PlanarConnectivity
from templates.plane_graph import PlaneGraph


@pytest.mark.parametrize("seed", range(40))
def test_removals_in_networkx_drawings_of_random_planar_graphs(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 20)
    graph = nx.empty_graph(n)
    for _ in range(rng.randint(0, 4 * n)):
        u, v = rng.randrange(n), rng.randrange(n)
        if u != v and nx.is_planar(nx.Graph([*graph.edges, (u, v)])):
            graph.add_edge(u, v)
    place = nx.combinatorial_embedding_to_pos(nx.check_planarity(graph)[1])
    f = rng.choice([0, 10**9, 10**20])  # a shear, which keeps the drawing plane
    points = [(x + f * (y + f * x), y + f * x) for x, y in map(place.get, range(n))]
    edges = rng.sample(list(graph.edges), len(graph.edges))
    plane = PlanarConnectivity(*columns(points, 2), *columns(edges, 2))
    while edges:
        u, v = edges.pop()
        assert plane.remove(v, u)
        assert not plane.remove(u, v)
        assert plane.count == len(components(n, edges))
        for a in u, v:
            assert {b for b in range(n) if plane.same(a, b)} == component(n, edges, a)


class Counting(list):
    reads = 0

    def __getitem__(self, i):
        self.reads += 1
        return super().__getitem__(i)


def test_cutting_the_legs_off_a_spider_takes_linear_work():
    legs = 500
    points = [(0, 0)] + [(k, k * i) for i in range(legs) for k in (1, 2)]
    hips = [(0, 2 * i + 1) for i in range(legs)]
    plane = PlanarConnectivity(
        *columns(points, 2), *columns(hips + [(v, v + 1) for _, v in hips], 2)
    )
    plane.after = Counting(plane.after)
    for hip in hips:
        plane.remove(*hip)
    assert plane.count == legs + 1
    assert plane.after.reads < 12 * legs


@pytest.mark.parametrize(
    ("points", "edges", "cause"),
    [
        ([(0, 0), (0, 0)], [], "two vertices"),
        ([(0, 0), (1, 0)], [(1, 1)], "self-loop"),
        ([(0, 0), (1, 0)], [(0, 1), (1, 0)], "repeated"),
        (
            [(0, 0), (1, 0), (2, 0), (3, 0)],
            [(0, 1), (1, 2), (2, 3), (3, 2)],
            r"from \(2, 0\) to \(3, 0\)",
        ),
        ([(0, 0), (1, 0), (1, 1), (0, 1)], list(nx.complete_graph(4).edges), "Euler"),
    ],
)
def test_bad_drawings(points, edges, cause):
    with pytest.raises(DrawingError, match=cause):
        PlanarConnectivity(*columns(points, 2), *columns(edges, 2))


@pytest.mark.parametrize("width", range(1, 6))
@pytest.mark.parametrize("height", range(1, 6))
def test_grid_faces(width, height):
    graph, grid = nx.grid_2d_graph(width, height), GridFaces(width, height)
    for a, b in random.Random(width).sample(list(graph.edges), len(graph.edges)):
        graph.remove_edge(a, b)
        assert grid.remove(*a, a[0] == b[0]) == nx.has_path(graph, a, b)
        with pytest.raises(GridEdgeError, match="before"):
            grid.remove(*a, a[0] == b[0])
    for edge in (0, height - 1, True), (width - 1, 0, False), (-1, 0, True):
        with pytest.raises(GridEdgeError, match="leaves"):
            grid.remove(*edge)


@pytest.mark.parametrize("digits", [1, 4, 7, 9, 400])
@pytest.mark.parametrize("turn", [(1, 0), (0, 1), (-1, 0), (0, -1), (2, -1)])
def test_a_fan_of_nearly_equal_slopes_has_its_triangles(digits, turn):
    size, (c, s) = 10**digits, turn
    rim = [(size + i, size + i - 1) for i in range(8)]
    points = [(c * x - s * y, s * x + c * y) for x, y in [(0, 0), *rim]]
    edges = [(0, v) for v in range(1, 9)] + [(v, v + 1) for v in range(1, 8)]
    random.Random(1).shuffle(edges)
    face = PlaneGraph(*columns(points, 2), *columns(edges, 2)).face
    left = {edge: face[2 * e] for e, edge in enumerate(edges)}
    right = {edge: face[2 * e + 1] for e, edge in enumerate(edges)}
    assert all(left[0, v] == left[v, v + 1] == right[0, v + 1] for v in range(1, 8))
    assert len(set(face)) == 8


@pytest.mark.parametrize("narrow", [np.int8, np.uint8, np.int16, np.uint16])
def test_grid_faces_takes_narrow_numpy_integers(narrow):
    # The face numbers of this grid do not fit in the type, although its coordinates do.
    side = min(np.iinfo(narrow).max, 300)
    grid = GridFaces(narrow(side), narrow(side))
    corner, beside = narrow(side - 1), narrow(side - 2)
    assert grid.remove(corner, beside, upward=True)
    assert not grid.remove(beside, corner, upward=False)  # the corner's last edge
    with pytest.raises(GridEdgeError, match="before"):
        grid.remove(side - 1, side - 2, upward=True)
