"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint


def mixed(n: int, m: int) -> list[tuple]:
    rows: list[tuple] = [(n, m)]
    depth = 0
    for _ in range(m):
        kind, u, v = choice(("union", "union", "persist", "rollback")), randint(1, n), randint(1, n)
        if kind == "rollback" and not depth:
            kind = "persist"
        depth += (kind == "persist") - (kind == "rollback")
        rows.append((kind, u, v) if kind == "union" else (kind,))
    return rows


def small() -> list[tuple]:
    return mixed(randint(1, 6), randint(0, 20))


def full(shape: str, scale: str = "1") -> list[tuple]:
    m = int(200_000 * float(scale))
    if shape == "random":
        return mixed(m, m)
    rows: list[tuple]
    if shape == "deep_rollback":
        rows = [("persist",), *(("union", v, v + 1) for v in range(1, m - 1)), ("rollback",)]
    else:  # binomial: the longest walk to a root, again and again
        n = 1 << (m // 2).bit_length() - 1
        edges = [
            (i + 1, i + 1 + 2**k)
            for k in range(n.bit_length())
            for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
        rows = [("union", *edge) for edge in edges]
        rows += [("persist",), ("union", n, m), ("rollback",)] * ((m - n) // 3)
    return [(m, len(rows)), *rows]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
