"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange, shuffle


def streets(n: int) -> list[str]:
    north = [f"{a} {b} N" for a in range(1, n + 1) for b in range(1, n)]
    return north + [f"{a} {b} E" for a in range(1, n) for b in range(1, n + 1)]


def small() -> list[tuple]:
    """No street is offered on two lines, so none can be closed twice."""
    n = randint(2, 5)
    k, unused = randint(0, 2 * n * (n - 1)), streets(n)
    rows: list[tuple] = []
    while unused and len(rows) < k:
        first = unused.pop(randrange(len(unused)))
        differ = randint(0, 2) == 2 and unused
        rows.append((first, unused.pop(randrange(len(unused))) if differ else first))
    return [(n, len(rows)), *rows]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(1500 * float(scale) ** 0.5)
    order = streets(n)
    if shape == "random":
        shuffle(order)
    return [(n, len(order)), *zip(order, order)]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
