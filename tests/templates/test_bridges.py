import networkx as nx
from hypothesis import given
from naive import columns, components, graph_of, graphs

from templates.complement import complement_components
from templates.low_links import LowLinks
from templates.online_bridges import OnlineBridges
from templates.rooted_forest import RootedForest
from templates.strong_components import StrongComponents


def bridges_of(n, edges):
    whole = len(components(n, edges))
    return [i for i in range(len(edges)) if len(components(n, edges[:i] + edges[i + 1 :])) > whole]


def one_based(edges):
    return columns([(u + 1, v + 1) for u, v, _ in edges], 2)


@given(graphs(most_vertices=12, most_edges=15))
def test_low_links(graph):
    n, edges = graph
    found, simple = LowLinks(n, *one_based(edges), base=1), nx.Graph(graph_of(n, edges))
    simple.remove_edges_from(nx.selfloop_edges(simple))
    bridges = bridges_of(n, edges)
    assert found.bridges() == bridges
    assert found.cut_vertices() == sorted(v + 1 for v in nx.articulation_points(simple))
    blocks = [*nx.biconnected_components(simple), *([v] for v in nx.isolates(simple))]
    assert sorted(sorted(v - 1 for v in b) for b in found.blocks()) == sorted(map(sorted, blocks))
    label = found.two_edge_labels()[1:]
    groups = sorted([v for v in range(n) if label[v] == x] for x in range(max(label) + 1))
    assert groups == components(n, [e for i, e in enumerate(edges) if i not in bridges])
    assert sorted([v - 1 for v in group] for group in found.two_edge_components()) == groups
    for v in range(n):
        rest = components(n, [edge for edge in edges if v not in edge[:2]])
        assert found.pieces()[v + 1] == len(rest) - len(components(n, edges))


@given(graphs(most_vertices=14, most_edges=18))
def test_online_bridges(graph):
    n, edges = graph
    online = OnlineBridges(n, base=1)
    for i, (u, v, _) in enumerate(edges, 1):
        assert online.add(u + 1, v + 1) == online.bridges == len(bridges_of(n, edges[:i]))


@given(graphs(most_vertices=6, most_edges=40))
def test_complement(graph):
    n, edges = graph
    expected = components(n, nx.complement(nx.Graph(graph_of(n, edges))).edges)
    found = complement_components(n, *one_based(edges), base=1)
    assert sorted(sorted(v - 1 for v in group) for group in found) == expected


def strong_sets(n, arrows):
    graph = nx.empty_graph(n, nx.DiGraph)
    graph.add_edges_from(arrows)
    return sorted(map(sorted, nx.strongly_connected_components(graph)))


@given(graphs(most_vertices=12, most_edges=16))
def test_rooted_forest(graph):
    n, edges = graph
    tree = RootedForest(n, *one_based(edges), base=1, root=n)
    path, entered, below = [], [], {v: set() for v in range(1, n + 1)}
    for v, entering in tree.walk():
        if entering:
            assert (tree.parent[v], tree.depth[v]) == (path[-1] if path else -1, len(path))
            assert not path or {*edges[tree.edge[v]][:2]} == {v - 1, path[-1] - 1}
            path.append(v)
            entered.append(v)
            for above in path:
                below[above].add(v - 1)
        else:
            assert path.pop() == v
    assert entered == tree.order and (entered[0], path) == (n, [])
    assert sorted(sorted(below[v]) for v in below if tree.parent[v] < 0) == components(n, edges)
    assert tree.size[1:] == list(map(len, below.values()))
    crossing = {
        tree.edge[v]: sum((a in own) != (b in own) for a, b, _ in edges) - 1
        for v, own in below.items()
    }
    assert tree.covers() == list(map(crossing.get, range(len(edges))))
    arrows = [(u - 1, v - 1) for u, v in zip(*tree.oriented())]
    assert list(map(sorted, arrows)) == [sorted(edge[:2]) for edge in edges]
    bridges = bridges_of(n, edges)
    assert strong_sets(n, arrows) == components(
        n, [e for i, e in enumerate(edges) if i not in bridges]
    )


@given(graphs(most_vertices=12))
def test_strong_components(graph):
    n, edges = graph
    found = StrongComponents(n, *one_based(edges), base=1)
    groups, label = found.groups(), found.labels()
    assert sorted(sorted(v - 1 for v in g) for g in groups) == strong_sets(
        n, [e[:2] for e in edges]
    )
    assert all(label[u + 1] <= label[v + 1] for u, v, _ in edges)
    assert [{label[v] for v in group} for group in groups] == [{i} for i in range(found.count)]


def test_a_long_path_needs_no_recursion():
    us, vs = list(range(4999)), list(range(1, 5000))
    assert RootedForest(5000, us, vs).size[1] == StrongComponents(5000, us, vs).count - 1 == 4999


def test_sizes_reach_vertex_0():
    assert RootedForest(4, [0, 1, 0], [1, 2, 3]).size == [4, 2, 1, 1]
