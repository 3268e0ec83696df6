"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange


def mixed(n: int, q: int, reach: int) -> list[tuple]:
    """Each operation is on one of the `reach` newest versions."""
    rows: list[tuple] = [(n, q)]
    versions = [-1]
    for i in range(q):
        t, k = randint(0, 1), versions[-randint(1, min(reach, len(versions)))]
        rows.append((t, k, randrange(n), randrange(n)))
        if t == 0:
            versions.append(i)
    return rows


def small() -> list[tuple]:
    return mixed(randint(1, 6), randint(0, 20), 4)


def full(shape: str, scale: str = "1") -> list[tuple]:
    """The shapes path and star are those of the tree of versions."""
    q = int(200_000 * float(scale))
    if shape in ("random", "path"):
        return mixed(q, q, q if shape == "random" else 1)
    n = q // 2
    if shape == "star":
        unions = [(0, -1, randrange(n), randrange(n)) for _ in range(n)]
        return [(q, 2 * n), *unions, *((1, k, u, v) for k, (_, _, u, v) in enumerate(unions))]
    edges = [(i, i + 2**k) for k in range(n.bit_length()) for i in range(0, n - 2**k, 2 ** (k + 1))]
    rows = [(0, k - 1, u, v) for k, (u, v) in enumerate(edges)]
    return [(q, q), *rows, *((1, n - 2, randrange(n), randrange(n)) for _ in range(q - n + 1))]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
