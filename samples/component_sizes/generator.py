"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint

from dsukit.generate import tree


def small() -> list[tuple]:
    n, m = randint(1, 10), randint(0, 12)
    return [(n, m), *((randint(1, n), randint(1, n)) for _ in range(m))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    edges = [] if shape == "random" else tree(n, shape)
    edges += [(randint(1, n), randint(1, n)) for _ in range(2 * n - len(edges))]
    return [(n, 2 * n), *edges]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
