"""Cases of the NumPy templates that small random graphs seldom reach."""

import random

import numpy as np
import pytest
from naive import columns, component

from templates.grid_edges import grid_edges
from templates.numpy_planar import NumpyPlanarConnectivity
from templates.numpy_region_colors import distinct_colors
from templates.numpy_timeline import connected_over_time
from templates.planar_connectivity import PlanarConnectivity
from templates.region_tree import RegionTree

ADD, REMOVE, ASK = 0, 1, 2


def test_a_proper_drawing_needs_no_help_from_the_slow_class(monkeypatch):
    def refuse(*arguments):
        raise AssertionError("the drawing was traced one edge at a time")

    monkeypatch.setattr(PlanarConnectivity, "__init__", refuse)
    for height, width, lone_points in (2, 2, 0), (3, 4, 1), (5, 3, 2), (1, 6, 3):
        points = [divmod(v, width) for v in range(height * width + lone_points)]
        graph = NumpyPlanarConnectivity(*columns(points, 2), *grid_edges(height, width))
        assert graph.count == 1 + lone_points


@pytest.mark.parametrize("sign", [1, -1])
def test_far_points_on_one_side_of_the_origin(monkeypatch, sign):
    traced_exactly = []
    monkeypatch.setattr(PlanarConnectivity, "__init__", lambda *_: traced_exactly.append(True))
    NumpyPlanarConnectivity([0, sign * 2**31, 0], [0, 0, 1], [0, 1, 2], [1, 2, 0])
    assert traced_exactly


@pytest.mark.parametrize("seed", range(20))
def test_many_questions_about_few_edges(seed):
    rng, n = random.Random(seed), 8
    present, operations, expected = [], [], []
    for _ in range(120):
        u, v = rng.sample(range(n), 2)
        if rng.random() < 0.6:
            operations.append((ASK, u, v))
            expected.append(v in component(n, present, u))
        elif len(present) > rng.randrange(8):
            operations.append((REMOVE, *present.pop(rng.randrange(len(present)))))
        else:
            present.append((u, v))
            operations.append((ADD, u, v))
    assert connected_over_time(n, *np.array(operations).T).tolist() == expected


def test_one_color_in_several_components():
    tree = RegionTree(7, [0, 2, 4, 5], [1, 3, 5, 6], [1, 2, 3, 4])
    for colors in [1] * 7, [1, 2, 1, 2, 1, 2, 1]:
        counts = distinct_colors(tree, colors, [False] * 7, range(7), [9] * 7)
        assert counts.tolist() == [len(set(colors))] * 7
