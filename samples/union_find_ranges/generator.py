"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint


def operation(n: int, longest: int) -> tuple[int, int, int]:
    k = randint(0, longest)
    return k, randint(0, n - k), randint(0, n - k)


def small() -> list[tuple]:
    n, q = randint(1, choice((8, 40))), randint(0, 6)
    values = tuple(randint(0, 998244352) for _ in range(n))
    return [(n, q), values, *(operation(n, n) for _ in range(q))]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(500_000 * float(scale))
    if shape == "doubling":  # ever longer ranges, so that every level is filled at random
        rows = [operation(n, min(n, 2 ** (i * n.bit_length() // n))) for i in range(n)]
    elif shape == "periods":  # the period is halved again and again, a few pairs at a time
        shifts = [2 ** ((n - 1 - i) * (n.bit_length() - 1) // n) for i in range(n)]
        starts = [(randint(0, n - shift), shift) for shift in shifts]
        rows = [(randint(0, n - a - shift), a, a + shift) for a, shift in starts]
    elif shape == "periodic":  # long ranges a multiple of 100 apart: every level nearly fills
        rows = [operation(n, n) for _ in range(n)]
        rows = [(k, min(a, b), max(a, b) - abs(a - b) % 100) for k, a, b in rows]
    else:
        rows = [operation(n, min(n, 20) if shape == "short" else n) for _ in range(n)]
    return [(n, n), tuple(randint(0, 998244352) for _ in range(n)), *rows]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
