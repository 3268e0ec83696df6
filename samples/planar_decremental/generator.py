"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, randrange, sample, shuffle


def turn(p: tuple, q: tuple, r: tuple) -> int:
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def fits(a: int, b: int, points: list[tuple], edges: list[tuple]) -> bool:
    p, q = points[a - 1], points[b - 1]
    if a == b or (a, b) in edges or (b, a) in edges:
        return False
    if any(turn(p, q, r) == 0 and min(p, q) < r < max(p, q) for r in points):
        return False
    segments = [(points[c - 1], points[d - 1]) for c, d in edges]
    return not any(
        turn(p, q, r) * turn(p, q, s) < 0 and turn(r, s, p) * turn(r, s, q) < 0 for r, s in segments
    )


def small() -> list[tuple]:
    n, tries, q = randint(1, 7), randint(0, 24), randint(0, 24)
    steps, sheared = (randint(0, 2), randint(0, 2)), randint(0, 1)
    points: list[tuple] = [divmod(cell, 4) for cell in sample(range(16), n)]
    edges: list[tuple] = []
    for _ in range(tries):
        a, b = randint(1, n), randint(1, n)
        if fits(a, b, points, edges):
            edges.append((a, b))
    if sheared:  # by Fibonacci numbers: the drawing stays plane, and all its angles nearly vanish
        f, g = 102334155, 165580141
        points = [((f + g) * x + g * y - 6 * 10**8, g * x + f * y) for x, y in points]
    operations = [(randint(1, 2), randint(1, n), randint(1, n)) for _ in range(q)]
    return [(n, len(edges), q, *steps), *points, *edges, *operations]


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(100_000 * float(scale))
    if shape in ("random", "grid"):  # random: shaken, and with a diagonal in each cell
        side = int(n**0.5)
        n, unit = side * side, 10**9 // side
        shake = unit // 5 if shape == "random" else 0
        points = [
            (v // side * unit + randint(0, shake), v % side * unit + randint(0, shake))
            for v in range(n)
        ]
        edges = [(v, v + 1) for v in range(n) if (v + 1) % side]
        edges += [(a, b + side) for a, b in edges if b + side < n and shake]
        edges += [(v, v + side) for v in range(n - side)]
    else:
        points = [(-(10**9), -(10**9))] + [(10**9, 10**9 - v) for v in range(1, n)]
        edges = [(0, v) for v in range(1, n)] if shape != "path" else []
        edges += [(v - 1, v) for v in range(2, n)] if shape != "star" else []
    removals = sample(edges, min(len(edges), 2 * n))
    if shape == "path":  # always in the middle: the most relabeling
        removals.sort(key=lambda edge: -(edge[1] & -edge[1]))
    kinds = sample([1] * len(removals) + [2] * (3 * n - len(removals)), 3 * n)
    removals.reverse()
    pairs = [removals.pop() if kind == 1 else (randrange(n), randrange(n)) for kind in kinds]

    name = sample(range(1, n + 1), n)
    shuffle(edges)
    return [
        (n, len(edges), 3 * n, 0, 0),
        *(point for _, point in sorted(zip(name, points))),
        *((name[a], name[b]) for a, b in edges),
        *((kind, name[a], name[b]) for kind, (a, b) in zip(kinds, pairs)),
    ]


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
