"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, sample


def small() -> list[tuple]:
    n, m = randint(1, 10), randint(0, 12)
    return [(n, m), *((randint(1, n), randint(1, n)) for _ in range(m))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    edges = []
    if shape == "binomial":  # the deepest trees that union by size allows
        edges = [
            (i + 1, i + 1 + 2**k)
            for k in range(n.bit_length())
            for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
    elif shape != "random":
        edges = [(v - 1 if shape == "path" else 1, v) for v in sample(range(2, n + 1), n - 1)]
    edges += [(randint(1, n), randint(1, n)) for _ in range(2 * n - len(edges))]
    return [(n, 2 * n), *edges]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
