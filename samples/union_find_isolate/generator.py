"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, randrange


def case(n: int, m: int, kinds: str) -> list[tuple]:
    drawn = [(choice(kinds), randrange(n), randrange(n)) for _ in range(m)]
    return [(n, m), *(row if row[0] == "M" else row[:2] for row in drawn)]


def small() -> list[tuple]:
    cases = [case(randint(1, 6), randint(0, 24), "MMS") for _ in range(randint(1, 2))]
    return [*(row for rows in cases for row in rows), (0, 0)]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    if shape == "many_cases":
        rows = [row for _ in range(n // 10) for row in case(10, 100, "MS")]
    elif shape == "star":  # every S takes a vertex out of one huge set
        rows = [("M", 0, v) for v in range(1, n)]
        for v in (randrange(1, n) for _ in range(9 * n // 2)):
            rows += [("S", v), ("M", v, 0)]
        rows.insert(0, (n, len(rows)))
    else:
        rows = case(n, 10 * n, "MMMS" if shape == "random" else "MS")
    return [*rows, (0, 0)]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
