"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange, sample


def small() -> list[tuple]:
    n, m = randint(1, 8), randint(0, 12)
    return [(n, m), *((randrange(n), randrange(n)) for _ in range(m))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = m = int(500_000 * float(scale))
    if shape in ("random", "dense"):  # dense: most vertices are in one component
        n = m // 3 if shape == "dense" else m
        return [(n, m), *((randrange(n), randrange(n)) for _ in range(m))]
    name = sample(range(n), n)
    edges = [(name[v - 1], name[v]) for v in range(shape == "path", n)]
    return [(n, len(edges)), *sample(edges, len(edges))]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
