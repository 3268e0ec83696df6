"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, sample


def small() -> list[tuple]:
    n, m = randint(1, 7), randint(0, 10)
    links = [(randint(1, n), randint(1, n)) for _ in range(m)]
    failures = [link[:: choice((1, -1))] for link in sample(links, randint(0, m))]
    return [(n, m, len(failures)), *links, *failures]


def colliding(n: int) -> list[tuple[int, int]]:
    """Links that make a CPython dict quadratic if it is keyed by a * (n + 1) + b.

    They fill the slots that the key of 1 2 probes, and then that link comes again and again.
    """
    mask = (1 << n.bit_length()) - 1
    perturb = slot = n + 3
    links: list[tuple[int, int]] = []
    while len(links) < 0.6 * mask:
        a = randint(2, n)
        b = (slot - a * (n + 1)) & mask
        if a < b <= n:
            links.append((a, b))
            perturb >>= 5
            slot = (5 * slot + perturb + 1) & mask
    return links + [(1, 2)] * (2 * n - len(links))


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    if shape == "colliding":
        links = colliding(n)
    elif shape in ("path", "star"):
        links = [(v - 1 if shape == "path" else 1, v) for v in range(2, n + 1)] * 2
    else:
        links = [(randint(1, n), randint(1, n)) for _ in range(2 * n)]
    failures = sample(links, n if shape == "half" else len(links))
    return [(n, len(links), len(failures)), *links, *failures]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
