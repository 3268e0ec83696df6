"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange, sample


def tree(above: list[int]) -> list[tuple]:
    """Given the parents of 1, 2, ... in a tree with the root 0, name all but the root at random."""
    name = [1, *sample(range(2, len(above) + 2), len(above))]
    return [(name[parent],) for _, parent in sorted(zip(name[1:], above))]


def small() -> list[tuple]:
    n, q = randint(1, 9), randint(0, 12)
    parents = tree([randrange(v) for v in range(1, n)])
    return [(n, q), *parents, *((randint(1, n), randint(1, n), randint(0, 1)) for _ in range(q))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(200_000 * float(scale))
    above = [
        {"random": randrange(v), "path": v - 1, "star": 0, "binary": (v - 1) // 2}[shape]
        for v in range(1, n)
    ]
    return [
        (n, n),
        *tree(above),
        *((randint(1, n), randint(1, n), randint(0, 1)) for _ in range(n)),
    ]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
