"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, randrange

MODULUS = 998244353


def operations(pairs: list[tuple[int, int]], kinds: list[int], n: int) -> list[tuple]:
    """Most claims agree with hidden values."""
    a = [randrange(MODULUS) for _ in range(n)]
    rows: list[tuple] = [(n, len(pairs))]
    for kind, (u, v) in zip(kinds, pairs):
        rows.append((1, u, v) if kind == 1 else (0, u, v, (a[u] - a[v] + kind) % MODULUS))
    return rows


def small() -> list[tuple]:
    n, q = randint(1, 7), randint(0, 14)
    drawn = [(choice((0, 0, 1, 1, 2)), (randrange(n), randrange(n))) for _ in range(q)]
    return operations([pair for _, pair in drawn], [kind for kind, _ in drawn], n)


def full(shape: str, scale: str = "1") -> list[tuple]:
    q = int(200_000 * float(scale))
    n = q if shape == "random" else q // 2
    pairs = [(v - 1, v) for v in range(1, n)] if shape == "path" else []
    if shape == "binomial":  # the deepest trees that union by size allows
        pairs = [
            (i, i + 2**k) for k in range(n.bit_length()) for i in range(0, n - 2**k, 2 ** (k + 1))
        ]
    kinds = [0] * len(pairs) + [choice((0, 1, 1, 2)) for _ in range(q - len(pairs))]
    pairs += [(randrange(n), randrange(n)) for _ in range(q - len(pairs))]
    return operations(pairs, kinds, n)


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
