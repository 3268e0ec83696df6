"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, randrange, sample


def small() -> list[tuple]:
    n, m, top = randint(1, 12), randint(0, 20), choice((2, 9, 10**9))
    return [(n, m), *((randrange(n), randrange(n), randint(0, top)) for _ in range(m))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    m = int(500_000 * float(scale))
    n = {"sparse": m // 2, "equal": m // 2, "dense": m // 100}.get(shape, m)
    ends = [
        ({"path": v - 1, "ruler": v - 1, "star": 0}.get(shape, randrange(v)), v)
        for v in range(1, n)
    ]
    ends += [(randrange(n), randrange(n)) for _ in range(m - len(ends))]
    name = sample(range(n), n)
    edges = []
    for a, b in sample(ends, m):
        # ruler: each Boruvka round only halves the path.
        weight = {"equal": 1, "ruler": b & -b}.get(shape, randint(0, 10**9))
        edges.append((name[a], name[b], weight))
    return [(n, m), *edges]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
