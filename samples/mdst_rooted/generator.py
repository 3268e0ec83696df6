"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange, sample


def small() -> list[tuple]:
    n, m = randint(1, 6), randint(0, 18)
    return [(n, m, randrange(n)), *((randrange(n), randrange(n), randint(0, 6)) for _ in range(m))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    m = int(200_000 * float(scale))
    n = {"random": m - m // 100, "dense": int(m**0.5), "nested": m // 10}.get(shape, m // 2)
    if shape in ("random", "cycles", "dense"):  # a tree from the root, with more and more extras
        arcs = [(randrange(v), v) for v in range(1, n)]
    else:
        arcs = [(0 if shape == "star" else v - 1, v) for v in range(1, n)]
        arcs += [(b, 0 if shape == "nested" else a) for a, b in arcs]
    # nested: the cheap arcs make cycles that each hold the one before, n deep.
    edges = [(a, b, (0 if b else a) if shape == "nested" else randint(0, 10**9)) for a, b in arcs]
    edges += [(randrange(n), randrange(n), randint(n, 10**9)) for _ in range(m - len(edges))]
    name = sample(range(n), n)
    root = name[n - 1 if shape in ("nested", "star") else 0]
    return [(n, m, root), *((name[a], name[b], w) for a, b, w in sample(edges, m))]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
