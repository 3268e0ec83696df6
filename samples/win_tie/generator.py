"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint


def small() -> list[tuple]:
    n, k = randint(1, 6), randint(0, 8)
    players = [*range(1, n + 1)] * 8 + [0, n + 1]
    return [(n, k), *((randint(1, 2), choice(players), choice(players)) for _ in range(k))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(50_000 * float(scale))
    pairs = []
    if shape == "path":
        pairs = [(v, v + 1) for v in range(1, n)]
    elif shape == "binomial":  # the deepest trees that union by size allows
        pairs = [
            (i + 1, i + 1 + 2**k)
            for k in range(n.bit_length())
            for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
    pairs += [(randint(1, n), randint(1, n)) for _ in range(2 * n - len(pairs))]
    if shape == "random":
        return [(n, 2 * n), *((randint(1, 2), x, y) for x, y in pairs)]
    true = [
        (1, x, y) if x % 3 == y % 3 else (2, x, y) if (x - y) % 3 == 1 else (2, y, x)
        for x, y in pairs
    ]
    return [(n, 2 * n), *true]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
