"""Plain models for the property tests. They share no code with the templates."""

import networkx as nx
from hypothesis import strategies as st


def graph_of(n, edges):
    graph = nx.MultiGraph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from((u, v) for u, v, *_ in edges)
    return graph


def components(n, edges):
    return sorted(map(sorted, nx.connected_components(graph_of(n, edges))))


def component(n, edges, v):
    return nx.node_connected_component(graph_of(n, edges), v)


def columns(rows, width):
    return [[row[i] for row in rows] for i in range(width)]


@st.composite
def graphs(draw, weights=None, most_vertices=9, most_edges=24):
    """Draw n and a list of (u, v, w), with self-loops and parallel edges."""
    n = draw(st.integers(1, most_vertices))
    vertex = st.integers(0, n - 1)
    edge = st.tuples(vertex, vertex, st.integers(-3, 5) if weights is None else weights)
    count = draw(st.integers(0, most_edges))
    return n, draw(st.lists(edge, min_size=count, max_size=count))
