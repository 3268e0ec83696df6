import random
import textwrap
from itertools import combinations_with_replacement, product

import networkx as nx
import pytest

from dsukit import generate
from dsukit.generate import SHAPES, graph, size, tree


def fits(n, edges, connected, simple, bipartite, acyclic):
    plain, arrows = nx.MultiGraph(edges), nx.MultiDiGraph(edges)
    plain.add_nodes_from(range(1, n + 1))
    pairs = {frozenset(edge) for edge in edges if edge[0] != edge[1]}
    return (
        len(plain) == n
        and (not connected or not n or nx.is_connected(plain))
        and (not simple or len(pairs) == len(edges))
        and (not bipartite or nx.is_bipartite(plain))
        and (not acyclic or nx.is_directed_acyclic_graph(arrows))
    )


@pytest.mark.parametrize("flags", list(product([False, True], repeat=4)))
def test_a_graph_fits_or_there_is_none(flags):
    random.seed(1)
    for n, m in product(range(9), range(30)):
        try:
            edges = graph(n, m, *flags)
        except ValueError:
            if n <= 3 and m <= 4:
                every = product(product(range(1, n + 1), repeat=2), repeat=m)
                assert not any(fits(n, list(edges), *flags) for edges in every)
            else:
                assert not n - 1 <= m <= n * n // 4 or n < 2
        else:
            assert len(edges) == m and fits(n, edges, *flags)


def missing_graphs(m, flags):
    """List the graphs on four vertices with m arrows that fit the flags, but never come out."""
    arrows = product(range(1, 5), repeat=2)
    every = combinations_with_replacement(arrows, m)
    allowed = {edges for edges in every if fits(4, edges, *flags)}
    missing = set(allowed)
    for _ in range(100 * len(allowed)):
        if not missing:
            break
        edges = tuple(sorted(graph(4, m, *flags)))
        assert edges in allowed
        missing.discard(edges)
    return missing


@pytest.mark.parametrize("flags", list(product([False, True], repeat=4)))
@pytest.mark.parametrize("counts", [range(4), pytest.param(range(4, 7), marks=pytest.mark.slow)])
def test_every_graph_on_four_vertices_comes_out(counts, flags):
    random.seed(1)
    _, simple, _, _ = flags
    for m in counts:
        if simple or m <= 4:  # edges that may repeat have no last count
            assert not missing_graphs(m, flags)


@pytest.mark.parametrize("flags", list(product([False, True], repeat=4)))
@pytest.mark.parametrize(("n", "m"), [(2000, 2000), (60, 450), (60, 900), (43, 462), (31, 240)])
def test_the_number_of_draws_is_linear(monkeypatch, n, m, flags):
    draws = 0

    class Counting(random.Random):
        def getrandbits(self, bits):
            nonlocal draws
            draws += 1
            return super().getrandbits(bits)

    monkeypatch.setattr(generate, "random", Counting(1))
    graph(n, m, *flags)
    assert m <= draws <= 9 * (n + m)


def test_a_binomial_tree_joins_sets_of_equal_size():
    random.seed(1)
    set_of = {v: {v} for v in range(1, 65)}
    for u, v in tree(64, "binomial"):
        assert len(set_of[u]) == len(set_of[v])
        merged = set_of[u] | set_of[v]
        set_of.update(dict.fromkeys(merged, merged))


@pytest.mark.parametrize(("scale", "n"), [("0.5", 100), ("1", 200), ("2", 400)])
def test_the_example_in_the_header_works_at_any_scale(monkeypatch, capsys, scale, n):
    indented = [line for line in generate.__doc__.splitlines() if line.startswith("    ")]
    example = textwrap.dedent("\n".join(indented)).replace("200_000", "200")
    monkeypatch.setenv("DSUKIT_SCALE", scale)
    exec(example, {})
    first, *edges = capsys.readouterr().out.splitlines()
    assert (first, len(edges)) == (f"{n} {n}", n)


@pytest.mark.parametrize("shape", SHAPES)
def test_trees(shape):
    random.seed(1)
    for n in range(1, 20):
        assert fits(n, edges := tree(n, shape), True, True, True, False) and len(edges) == n - 1
    found = nx.Graph(tree(16, shape))
    widest = max(degree for _, degree in found.degree)
    assert widest == {"path": 2, "star": 15, "binary": 3, "binomial": 4}.get(shape, widest)
    assert len({tree(16, shape)[0] for _ in range(50)}) > 20


def test_sizes_and_bad_calls(monkeypatch):
    random.seed(1)
    assert {size(3, 99) for _ in range(200)} == set(range(3, 12))
    assert {size(3, 99, 4) for _ in range(50)} == {size(3, 4) for _ in range(50)} == {3, 4}
    monkeypatch.setenv("DSUKIT_SCALE", "0.5")
    assert (size(3, 100), size(3, 4)) == (50, 3)
    for call in lambda: size(2, 1), lambda: tree(0), lambda: tree(2, "ring"), lambda: graph(2, -1):
        with pytest.raises(ValueError, match=r"\d|ring"):
            call()


def test_the_starter_needs_no_settings(here):
    here.judge("new", "a")
    starter = here.path / "samples/a/generator.py"
    starter.write_text(starter.read_text().replace("dsukit starter", ""))
    here.write("solutions/a.py", "print(input())")
    assert here.judge("gen", "a", "--scale=0.001").stdout.startswith("200 200\n")
    assert int(here.judge("gen", "a").stdout.split()[0]) <= 10
    [row] = here.json("bench", "a", "--scale=0.001", "--runs=1")[1]["results"]
    assert (row["case"], row["verdict"]) == ("generated", "RAN")


READS = "n, m = map(int, input().split()); edges = [set(input().split()) for _ in range(m)]"
TRIANGLE = (
    "any(len(a | b | c) == 3 and a != b != c != a for a in edges for b in edges for c in edges)"
)
GENERATOR = """
    from dsukit.generate import graph, size
    n = size(1, 50)
    m = min(size(n - 1, 50), n * (n - 1) // 2)
    print(n, m)
    for edge in graph(n, m, connected=True):
        print(*edge)
"""


def problem(here, answer, many):
    for name, printed in ("solutions/a.py", answer), ("samples/a/brute.py", "False"):
        start = "seen = 0\nfor _ in range(int(input())):" if many else "if True:"
        here.write(name, f"{start}\n    {READS}\n    print({printed})\n    seen = m")
    here.write("samples/a/generator.py", GENERATOR)
    here.write("samples/a/problem.toml", f"many_tests = {str(many).lower()}")


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("answer", "many", "start", "lines"),
    [
        (TRIANGLE, False, "3 3\n", 4),
        (TRIANGLE, True, "1\n3 3\n", 5),
        ("seen > 1 <= m", True, "2\n3 2\n", 6),
    ],
)
def test_a_failure_shrinks_to_what_it_needs(here, answer, many, start, lines, seed):
    problem(here, answer, many)
    failure = here.json("stress", "a", "--seed", 100 * seed)[1]["failure"]
    assert failure["input"].startswith(start) and failure["input"].count("\n") == lines
    assert failure["picture"]
    assert here.judge("gen", "a", "--seed", failure["seed"]).stdout == failure["first_input"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_a_connected_dag_shrinks_to_two_sources(here, seed):
    problem(here, "False", many=False)
    here.write("samples/a/generator.py", GENERATOR.replace("True", "True, acyclic=True"))
    here.write(
        "solutions/a.py",
        """
        n, m = map(int, input().split())
        heads = {input().split()[1] for _ in range(m)}
        print(n - len(heads) > 1)
        """,
    )
    failure = here.json("stress", "a", "--seed", 100 * seed)[1]["failure"]
    assert failure["input"].startswith("3 2\n")


def test_many_tests_in_test_and_bench(here):
    problem(here, "False", True)
    assert here.judge("test", "a", "--random=3").returncode == 0
    assert here.judge("gen", "a", "--scale=1").stdout.startswith("1\n50 50\n")
    assert here.judge("gen", "a", "--shape=many_tiny").stdout.startswith("10000\n")
    rows = here.json("bench", "a", "--runs=1", "--scale=0.1")[1]["results"]
    assert [(row["case"], row["verdict"]) for row in rows] == [
        ("generated", "RAN"),
        ("many_tiny", "AC"),
    ]


@pytest.mark.slow
def test_without_the_option_the_failing_test_is_on_the_screen(here):
    problem(here, "m > 1", True)
    here.write("samples/a/problem.toml", "")
    here.write("samples/a/generator.py", "print('31\\n' + '2 1\\n1 2\\n' * 30 + '3 2\\n1 2\\n2 3')")
    done = here.judge("stress", "a")
    assert "  1 2\n  ... those 2 lines, 29 more times\n  3 2\n" in done.stdout
    assert "--many-tests" in done.stderr and "picture" in done.stdout


@pytest.mark.parametrize(("scale", "expected"), [("1", 200_000), ("0.5", 100_000), ("1e-9", 10)])
def test_a_full_size_from_floats_is_an_int(monkeypatch, scale, expected):
    monkeypatch.setenv(generate.SCALE_VARIABLE, scale)
    assert repr(size(1e1, 2e5)) == repr(expected)


@pytest.mark.parametrize("bounds", [(2.0, 4.0), (1.5, 4.5), (2, 2e5, 4.9)])
def test_a_small_size_lies_within_float_bounds(bounds):
    random.seed(1)
    assert {repr(size(*bounds)) for _ in range(100)} == {"2", "3", "4"}


def test_counts_may_be_floats_if_they_are_whole():
    random.seed(1)
    from_ints = repr([tree(10), graph(10, 20)])
    random.seed(1)
    assert repr([tree(1e1), graph(1e1, 2e1)]) == from_ints
    for bad in 2.5, float("inf"), float("nan"):
        with pytest.raises(ValueError, match=f"n must be a whole number, not {bad}"):
            tree(bad)
        with pytest.raises(ValueError, match=f"m must be a whole number, not {bad}"):
            graph(5, bad)
