from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs

from templates.kruskal_tree import KruskalTree
from templates.region_colors import RegionColors
from templates.region_tree import RegionTree
from templates.union_tree import UnionTree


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


@given(graphs())
def test_lower_limits_and_no_weights(graph):
    n, edges = graph
    us, vs, weights = columns(edges, 3)
    heavy, timed = RegionTree(n, us, vs, weights, at_least=True), RegionTree(n, us, vs)
    for limit in range(-4, 7):
        assert set(heavy.region(0, limit)) == component(n, [e for e in edges if e[2] >= limit], 0)
        assert set(timed.region(0, limit)) == component(n, edges[: max(limit + 1, 0)], 0)
    assert UnionTree(n, us, vs).joining_edge(0, n - 1) == timed.joining_edge(0, n - 1)


@given(graphs(), st.sampled_from([0, 1]))
def test_a_node_for_each_merge(graph, base):
    n, edges = graph
    shifted = [(u + base, v + base, w) for u, v, w in edges]
    tree, below = KruskalTree(n, *columns(shifted, 3), base), [{v - base} for v in range(base + n)]
    for node in range(base + n, len(tree.parent)):
        left, right, e = tree.left[node], tree.right[node], tree.edge[node]
        earlier = [edge for i, edge in enumerate(edges) if (edge[2], i) < (tree.weight[node], e)]
        assert [below[left], below[right]] == [component(n, earlier, v) for v in edges[e][:2]]
        below.append(below[left] | below[right])
        assert (tree.parent[left], tree.parent[right], tree.size[node]) == (
            node,
            node,
            len(below[node]),
        )
    assert sorted(sorted(below[root]) for root in tree.roots()) == components(n, edges)
