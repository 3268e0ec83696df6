"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, sample


def mixed(n: int, m: int, kinds: list[str]) -> list[tuple]:
    rows: list[tuple] = []
    alive: list[tuple] = []
    for _ in range(m):
        kind, a, b = choice(kinds), randint(1, n), randint(1, n)
        if kind == "rem" and alive:
            i = (a * n + b) % len(alive)
            alive[i], alive[-1] = alive[-1], alive[i]
            b, a = alive.pop()
        elif kind != "conn":
            kind = "add"
            alive.append((a, b))
        rows.append((kind, a, b))
    return [(n, m), *rows]


def small() -> list[tuple]:
    return mixed(randint(1, 7), randint(0, 40), ["conn", "conn", "add", "add", "rem"])


def full(shape: str, scale: str = "1") -> list[tuple]:
    m = int(100_000 * float(scale))
    if shape in ("random", "churn", "dense"):  # churn: a giant component is about to form
        n = {"random": m, "churn": m // 4, "dense": int(m**0.5)}[shape]
        return mixed(n, m, ["conn", "conn", "add", "add", "rem"])
    n = m // 4  # a tree whose edges flicker, asked about while one is out
    edges = [(v - 1 if shape == "path" else 1, v) for v in range(2, n + 1)]
    rows: list[tuple] = [("add", *edge) for edge in sample(edges, n - 1)]
    for a, b in sample(edges, n - 1):
        rows += [("rem", a, b), ("conn", choice((b, randint(1, n))), randint(1, n)), ("add", a, b)]
    return [(n, len(rows)), *rows]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
