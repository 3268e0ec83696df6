"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, randrange, shuffle


def small() -> list[tuple]:
    rows: list[tuple] = []
    for _ in range(randint(1, 2)):
        n, m, unit = randint(1, 6), randint(0, 13), choice((1, 1, 10**14))
        rows.append((n, m))
        rows += [(randrange(n), randrange(n), unit * randint(-2, 4)) for _ in range(m)]
    return rows


def edges_of(shape: str, n: int, m: int) -> list[tuple]:
    """Return about m edges over which vertex 0 reaches all n."""
    edges: list[tuple]
    if shape == "path":  # both ways, so that cycles form all along it
        edges = [(v - d, v - 1 + d, randint(0, 10**9)) for v in range(1, n) for d in (0, 1)]
    elif shape == "star":
        edges = [(v * d, v - v * d, randint(0, 10**9)) for v in range(1, n) for d in (0, 1)]
    elif shape == "nested":  # each cycle holds the one before, n deep
        edges = [(v - 1, v, 0) for v in range(1, n)] + [(v, 0, v) for v in range(1, n)]
    else:
        edges = [(randrange(v), v, randint(0, 10**9)) for v in range(1, n)]
    edges += [(randrange(n), randrange(n), randint(n, 10**9)) for _ in range(m - len(edges))]
    shuffle(edges)
    return edges


def full(shape: str, scale: str = "1") -> list[tuple]:
    m = int(200_000 * float(scale))
    if shape == "many_cases":
        return [row for _ in range(m // 20) for row in [(10, 20), *edges_of(shape, 10, 20)]]
    n = {"dense": int(m**0.5), "nested": m // 10}.get(shape, m // 2)
    edges = edges_of(shape, n, m)
    if shape == "huge_weights":
        edges = [(s, t, randint(-(10**15), 10**15)) for s, t, _ in edges]
    return [(n, len(edges)), *edges]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
