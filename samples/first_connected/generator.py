"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, sample


def pairs(n: int, count: int) -> list[tuple[int, int]]:
    return [(randint(1, n), randint(1, n)) for _ in range(count)]


def small() -> list[tuple]:
    n, m, q = randint(1, 9), randint(0, 12), randint(0, 8)
    return [(n, m, q), *pairs(n, m), *pairs(n, q)]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(200_000 * float(scale))
    if shape == "random":
        roads = pairs(n, n)
    elif shape == "binomial":  # the deepest trees that union by size allows
        roads = [
            (i + 1, i + 1 + 2**k)
            for k in range(n.bit_length())
            for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
    else:
        roads = [(v - 1 if shape == "path" else 1, v) for v in sample(range(2, n + 1), n - 1)]
    return [(n, len(roads), n), *roads, *pairs(n, n)]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
