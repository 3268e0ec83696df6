"""What falls apart without a vertex, and the edges between strong components."""

import sys

from hypothesis import given
from hypothesis import strategies as st
from naive import columns, component, components, graphs

from templates.low_links import LowLinks
from templates.strong_components import StrongComponents


@given(graphs(most_vertices=8, most_edges=10), st.integers(0, 1))
def test_pieces_agree_with_removing_the_vertex(graph, base):
    n, edges = graph
    shifted = [(u + base, v + base) for u, v, _ in edges]
    found = LowLinks(n, *columns(shifted, 2), base=base, root=base + n // 2)
    for c in range(n):
        around = component(n, edges, c)
        without = components(n, [edge for edge in edges if c not in edge[:2]])
        pieces = [piece for piece in without if piece != [c] and piece[0] in around]
        assert sorted(found.piece_sizes(c + base)) == sorted(map(len, pieces))
        for a in range(n):
            for b in range(n):
                still_joined = any(a in piece and b in piece for piece in pieces)
                expected = {a, b} <= around and not still_joined
                assert found.separates(c + base, a + base, b + base) == expected


def count_lines(call):
    lines = []

    def trace(frame, event, argument):
        lines.append(event)
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        call()
    finally:
        sys.settrace(previous)
    return len(lines)


def test_a_question_about_a_star_takes_few_steps():
    n = 2000
    star = LowLinks(n, [0] * (n - 1), list(range(1, n)))
    assert star.piece_sizes(0) == [1] * (n - 1)
    assert count_lines(lambda: star.separates(0, 1, n // 2)) < 60
    assert count_lines(lambda: star.piece_sizes(1)) < 60


@given(graphs(most_vertices=9, most_edges=16), st.integers(0, 1))
def test_condensation_has_each_pair_once(graph, base):
    n, edges = graph
    us, vs = columns([(u + base, v + base) for u, v, _ in edges], 2)
    found = StrongComponents(n, us, vs, base)
    label = found.labels()
    expected = sorted({(label[u], label[v]) for u, v in zip(us, vs) if label[u] != label[v]})
    us.clear()  # Neither the arguments nor an earlier result may be relied on.
    for _ in range(2):
        sources, targets = found.condensation()
        assert sorted(zip(sources, targets)) == expected
        assert sources == sorted(sources)
        sources.clear()
