from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, graphs

from templates.region_colors import RegionColors
from templates.region_tree import RegionTree


def under(edges, limit):
    return [edge for edge in edges if edge[2] <= limit]


@given(graphs())
def test_regions_and_bottlenecks(graph):
    n, edges = graph
    tree = RegionTree(n, *columns(edges, 3))
    for v in range(n):
        first_limit = {v: None}
        for limit in range(-4, 6):
            reached = component(n, under(edges, limit), v)
            assert sorted(tree.region(v, limit)) == sorted(reached)
            assert tree.size(v, limit) == len(reached)
            first_limit = dict.fromkeys(reached, limit) | first_limit
        joining = [tree.joining_edge(v, b) for b in range(n)]
        assert joining == tree.joining_edges([v] * n, list(range(n)))
        limits = [None if edge is None else edges[edge][2] for edge in joining]
        assert limits == list(map(first_limit.get, range(n)))


@given(graphs(most_vertices=12), st.randoms(use_true_random=False))
def test_distinct_colors_under_repainting(graph, rng):
    n, edges = graph
    palette = range(-1, 3)
    colors = [rng.choice(palette) for _ in range(n)]
    counter = RegionColors(RegionTree(n, *columns(edges, 3)), colors, palette)
    for _ in range(20):
        v, color = rng.randrange(n), rng.choice(palette)
        counter.paint(v, color)
        colors[v] = color
        v, limit = rng.randrange(n), rng.randint(-4, 5)
        reached = component(n, under(edges, limit), v)
        assert counter.distinct(v, limit) == len({colors[w] for w in reached})
