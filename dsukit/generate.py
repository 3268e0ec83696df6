"""Sizes, trees and graphs for generators. All is drawn from `random`, so `stress` can shrink it.

    from dsukit.generate import graph, size

    n = size(2, 200_000)
    m = min(size(n - 1, 200_000), n * (n - 1) // 2)
    print(n, m)
    for u, v in graph(n, m, connected=True):
        print(u, v)

Vertices are 1..n. Their names, and the order of the edges, are drawn last: the shrinker can then
delete an edge and leave the others as they are.
"""

import os
import random

__all__ = ["graph", "size", "tree"]
SCALE_VARIABLE = "DSUKIT_SCALE"  # set by `bench` and `gen --scale`
SHAPES = ("random", "path", "star", "caterpillar", "binary", "binomial")
Edges = list[tuple[int, int]]


def size(least: int, full: int, small: int | None = None) -> int:
    """Return `full` under `bench`, times its --scale; else one from `least` to `small`.

    `small` is 8 more than `least` unless given, and never more than `full`.
    """
    if least > full:
        raise ValueError(f"no size is from {least} to {full}")
    if scale := float(os.environ.get(SCALE_VARIABLE) or 0):
        return full if scale == 1 else max(least, round(full * scale))
    return random.randint(least, min(full, least + 8 if small is None else max(least, small)))


def tree(n: int, shape: str = "random") -> Edges:
    """Return n - 1 edges.

    A binomial tree's come level by level: in that order, union by size builds its deepest tree.
    """
    if shape not in SHAPES:
        raise ValueError(f"unknown shape {shape!r}; there are {', '.join(SHAPES)}")
    if n < 1:
        raise ValueError(f"a tree needs a vertex, and n is {n}")
    spine = (n + 1) // 2
    above = {
        "random": random.randrange,
        "path": lambda v: v - 1,
        "star": lambda v: 0,
        "caterpillar": lambda v: v - 1 if v < spine else random.randrange(spine),
        "binary": lambda v: (v - 1) // 2,
        "binomial": lambda v: v & v - 1,
    }[shape]
    edges = [(above(v), v) for v in range(1, n)]
    random.shuffle(edges)
    if shape == "binomial":
        edges.sort(key=lambda edge: edge[1] - edge[0])
    return _renamed(n, edges, turn=True)


def graph(
    n: int,
    m: int,
    connected: bool = False,
    simple: bool = True,
    bipartite: bool = False,
    acyclic: bool = False,
) -> Edges:
    """Return m edges, or raise ValueError if there is no such graph. O(n + m) expected.

    A simple graph has no self-loop, and no two edges on one pair. An acyclic one has no cycle if
    each edge (u, v) is an arrow from u to v; `connected` does not heed the arrows.
    """
    loops = not (simple or bipartite or acyclic)
    pairs = n // 2 * (n - n // 2) if bipartite else n * (n - 1) // 2
    most = pairs if simple else m if pairs or (loops and n) else 0
    least = max(n - 1, 0) if connected else 0
    if n < 0 or not least <= m <= most:
        limit = f"at least {least}" if m < least else f"at most {most}"
        raise ValueError(f"no such graph has {n} vertices and {m} edges: it needs {limit}")
    split = 0  # the vertices under it are one side
    if bipartite and n > 1:
        fitting = [k for k in range(1, n // 2 + 1) if not simple or k * (n - k) >= m]
        split = random.choice(fitting)
        pairs = split * (n - split)

    edges = _spanning(n, split) if connected else []
    used = set(edges)
    if simple and 2 * m > pairs:  # so dense that drawing would often hit an edge that is there
        ends = [range(split or u + 1, n) for u in range(split or n)]
        free = [(u, v) for u, others in enumerate(ends) for v in others if (u, v) not in used]
        edges += random.sample(free, m - len(edges))
    while len(edges) < m:
        u = random.randrange(split or n)
        v = random.randrange(split, n) if split or loops else (u + random.randrange(1, n)) % n
        edge = (u, v) if u < v else (v, u)
        if not simple or edge not in used:
            used.add(edge)
            edges.append(edge)
    random.shuffle(edges)
    return _renamed(n, edges, turn=not acyclic)


def _spanning(n: int, split: int) -> Edges:
    """Return a random tree; with a split, one whose edges all cross it."""
    if not split:
        return [(random.randrange(v), v) for v in range(1, n)]
    sides, edges = ([0], [split]), [(0, split)]
    for v in random.sample([v for v in range(1, n) if v != split], n - 2):
        other = random.choice(sides[v < split])
        sides[v >= split].append(v)
        edges.append((min(v, other), max(v, other)))
    return edges


def _renamed(n: int, edges: Edges, turn: bool) -> Edges:
    name = random.sample(range(1, n + 1), n)
    turned = [(v, u) if turn and random.getrandbits(1) else (u, v) for u, v in edges]
    return [(name[u], name[v]) for u, v in turned]
