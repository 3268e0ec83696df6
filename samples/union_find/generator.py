"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange

from dsukit.generate import tree


def small() -> list[tuple]:
    n, q = randint(1, 8), randint(0, 16)
    return [(n, q), *((randint(0, 1), randrange(n), randrange(n)) for _ in range(q))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    q = int(200_000 * float(scale))
    if shape == "random":
        return [(q, q), *((randint(0, 1), randrange(q), randrange(q)) for _ in range(q))]
    n = q // 2
    edges = [(u - 1, v - 1) for u, v in tree(n, shape)]
    questions = [(1, randrange(n), randrange(n)) for _ in range(q - len(edges))]
    return [(q, q), *((0, u, v) for u, v in edges), *questions]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
