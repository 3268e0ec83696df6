"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint

from dsukit.generate import tree


def pairs(n: int, count: int) -> list[tuple[int, int]]:
    return [(randint(1, n), randint(1, n)) for _ in range(count)]


def small() -> list[tuple]:
    n, m, q = randint(1, 9), randint(0, 12), randint(0, 8)
    return [(n, m, q), *pairs(n, m), *pairs(n, q)]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(200_000 * float(scale))
    roads = pairs(n, n) if shape == "random" else tree(n, shape)
    return [(n, len(roads), n), *roads, *pairs(n, n)]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
