"""Sizes, trees and graphs for generators. All is drawn from `random`, so `stress` can shrink it.

    from dsukit.generate import graph, size

    n = size(2, 200_000)
    m = min(size(n - 1, 200_000), n * (n - 1) // 2)
    print(n, m)
    for u, v in graph(n, m, connected=True):
        print(u, v)

Vertices are 1..n. Their names, and the order of the edges, are drawn last: the shrinker can then
delete an edge and leave the others as they are. A count or a bound may be a float, such as 2e5.
"""

import math
import os
import random

__all__ = ["graph", "size", "tree"]
SCALE_VARIABLE = "DSUKIT_SCALE"  # set by `bench` and `gen --scale`
SHAPES = ("random", "path", "star", "caterpillar", "binary", "binomial")
Edges = list[tuple[int, int]]


def size(least: float, full: float, small: float | None = None) -> int:
    """Return a size for the input: a small random one, or the full one under `bench`.

    A small size is from `least` to `small`, which is 8 more than `least` unless given, and never
    more than `full`. Under `bench --scale X` the size is `full` times X, but at least `least`.
    """
    least = math.ceil(least)
    full = math.floor(full)
    scale = float(os.environ.get(SCALE_VARIABLE) or 0)
    scaled = full if scale == 1 else round(full * scale)
    # `least` may come from another size, so above full scale it may exceed `full` as well.
    if least > max(full, scaled):
        raise ValueError(f"no size is from {least} to {full}")
    if scale:
        return max(least, scaled)
    most = least + 8 if small is None else max(least, math.floor(small))
    return random.randint(least, min(most, full))


def tree(n: float, shape: str = "random") -> Edges:
    """Return the n - 1 edges of a tree of the given shape, which is one of SHAPES.

    A binomial tree's come level by level: in that order, union by size builds its deepest tree.
    """
    n = _whole_number("n", n)
    if shape not in SHAPES:
        raise ValueError(f"unknown shape {shape!r}; there are {', '.join(SHAPES)}")
    if n < 1:
        raise ValueError(f"a tree needs a vertex, and n is {n}")
    spine = (n + 1) // 2
    parent_of = {
        "random": random.randrange,
        "path": lambda v: v - 1,
        "star": lambda v: 0,
        "caterpillar": lambda v: v - 1 if v < spine else random.randrange(spine),
        "binary": lambda v: (v - 1) // 2,
        "binomial": lambda v: v & (v - 1),  # v without its lowest set bit
    }[shape]
    edges = [(parent_of(v), v) for v in range(1, n)]
    random.shuffle(edges)
    if shape == "binomial":
        edges.sort(key=lambda edge: edge[1] - edge[0])  # the size of the two sets that it joins
    name = _random_names(n)
    return [(name[u], name[v]) for u, v in _turned_at_random(edges)]


def graph(
    n: float,
    m: float,
    connected: bool = False,
    simple: bool = True,
    bipartite: bool = False,
    acyclic: bool = False,
) -> Edges:
    """Return m edges, or raise ValueError if there is no such graph. O(n + m) expected.

    A simple graph has no self-loop, and no two edges on one pair. An acyclic one has no cycle if
    each edge (u, v) is an arrow from u to v; `connected` and `bipartite` ignore the arrows. Every
    graph that fits the flags can come out, though not all are equally likely.
    """
    n = _whole_number("n", n)
    m = _whole_number("m", m)
    loops_allowed = not (simple or bipartite or acyclic)
    _check_edge_count(n, m, connected, simple, bipartite, loops_allowed)

    # The graph is drawn on 0..n-1 without arrows, each edge as (smaller end, larger end).
    left_size = 0  # in a bipartite graph, the vertices below this are one side
    if bipartite and n > 1:
        fitting = [k for k in range(1, n // 2 + 1) if not simple or k * (n - k) >= m]
        left_size = random.choice(fitting)
    edges = _spanning_tree(n, left_size) if connected else []

    used = set(edges)
    pair_count = left_size * (n - left_size) if left_size else n * (n - 1) // 2
    if simple and 2 * m > pair_count:  # so dense that drawing would often hit a used pair
        free = [pair for pair in _all_pairs(n, left_size) if pair not in used]
        edges += random.sample(free, m - len(edges))
    while len(edges) < m:
        edge = _random_pair(n, left_size, loops_allowed)
        if not simple or edge not in used:
            used.add(edge)
            edges.append(edge)
    random.shuffle(edges)

    name = _random_names(n)
    arrows = _turned_without_cycle(n, edges) if acyclic else _turned_at_random(edges)
    return [(name[u], name[v]) for u, v in arrows]


def _whole_number(name: str, count: float) -> int:
    """Return a count such as 2e5 as an int. Raise ValueError if it has a fraction."""
    if not math.isfinite(count) or count != int(count):
        raise ValueError(f"{name} must be a whole number, not {count}")
    return int(count)


def _check_edge_count(
    n: int, m: int, connected: bool, simple: bool, bipartite: bool, loops_allowed: bool
) -> None:
    """Raise ValueError unless some graph of this kind has n vertices and m edges."""
    if n < 0:
        raise ValueError(f"no graph has {n} vertices")
    impossible = f"no such graph has {n} vertices and {m} edges"
    fewest = max(n - 1, 0) if connected else 0
    if m < fewest:
        raise ValueError(f"{impossible}: it needs at least {fewest}")
    pair_count = (n // 2) * (n - n // 2) if bipartite else n * (n - 1) // 2
    if loops_allowed:
        pair_count += n
    # Where edges may repeat, one pair is room enough for any number.
    if m > pair_count and (simple or pair_count == 0):
        raise ValueError(f"{impossible}: it needs at most {pair_count}")


def _spanning_tree(n: int, left_size: int) -> Edges:
    """Return a random tree. With a left side, every edge joins it to the other vertices."""
    if not left_size:
        return [(random.randrange(v), v) for v in range(1, n)]
    left, right = [0], [left_size]  # the vertices of each side that the tree has reached
    edges = [(0, left_size)]
    for v in random.sample([v for v in range(1, n) if v != left_size], n - 2):
        if v < left_size:
            edges.append((v, random.choice(right)))
            left.append(v)
        else:
            edges.append((random.choice(left), v))
            right.append(v)
    return edges


def _all_pairs(n: int, left_size: int) -> Edges:
    """Return every pair that an edge of a simple graph may join."""
    if left_size:
        return [(u, v) for u in range(left_size) for v in range(left_size, n)]
    return [(u, v) for u in range(n) for v in range(u + 1, n)]


def _random_pair(n: int, left_size: int, loops_allowed: bool) -> tuple[int, int]:
    """Return the ends of a random edge, the smaller first."""
    if left_size:
        return random.randrange(left_size), random.randrange(left_size, n)
    u = random.randrange(n)
    v = random.randrange(n) if loops_allowed else (u + random.randrange(1, n)) % n
    return (u, v) if u < v else (v, u)


def _random_names(n: int) -> list[int]:
    return random.sample(range(1, n + 1), n)


def _turned_at_random(edges: Edges) -> Edges:
    return [(v, u) if random.getrandbits(1) else (u, v) for u, v in edges]


def _turned_without_cycle(n: int, edges: Edges) -> Edges:
    """Point each edge forward in a random order of the vertices.

    The order must be a new one. In the order of drawing, every vertex of the spanning tree comes
    after its parent, and one side comes before the other, so most acyclic graphs would never occur.
    """
    rank = random.sample(range(n), n)
    return [(u, v) if rank[u] < rank[v] else (v, u) for u, v in edges]
