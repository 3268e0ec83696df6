"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange


def small() -> list[tuple]:
    n, m = randint(2, 9), randint(0, 10)
    rows: list[tuple] = [(n, m)]
    for _ in range(m):
        a, step, loop = randint(1, n), randint(0, n - 2), randint(0, 30) == 30
        rows.append((a, a if loop else (a + step) % n + 1))
    return rows


def full(shape: str, scale: str = "1") -> list[tuple]:
    """The graph stays bipartite up to its last edge, so that no solution can stop early."""
    n = int(300_000 * float(scale)) // 2 * 2
    if shape == "random":
        edges = [(randrange(1, n, 2), randrange(2, n + 1, 2)) for _ in range(n - 1)]
    elif shape == "path":
        edges = [(v, v + 1) for v in range(1, n)]
    elif shape == "star":
        edges = [(v, 1) for v in range(2, n + 1)]
    else:  # binomial: the deepest trees that union by size allows
        edges = [
            (i + 1, i + 1 + 2**k)
            for k in range(n.bit_length())
            for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
    return [(n, len(edges) + 1), *edges, (n, n)]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
