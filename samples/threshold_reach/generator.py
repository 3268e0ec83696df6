"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, shuffle


def small() -> list[tuple]:
    n, q = randint(1, 9), randint(0, 8)
    edges = [(v, randint(1, v - 1), randint(1, 6)) for v in range(2, n + 1)]
    return [(n, q), *edges, *((randint(1, 7), randint(1, n)) for _ in range(q))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    unit = 10**9 // n
    edges = []
    for v in range(1, n):
        parent = {"random": randint(1, v), "star": 1}.get(shape, v)
        # sorted_path makes the union-find tree a path, and ruler a balanced one.
        weight = {"sorted_path": v * unit, "ruler": 10**9 // (v & -v).bit_length()}
        edges.append((v + 1, parent, weight.get(shape, randint(1, 10**9))))
    shuffle(edges)
    return [
        (n, n),
        *edges,
        *((randint(1, 10**9 // choice((1, 10))), randint(1, n)) for _ in range(n)),
    ]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
