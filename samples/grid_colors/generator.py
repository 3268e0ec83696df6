"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import randint, sample


def grid(r: int, c: int, q: int, levels: list[int], colors: list[int], palette: int) -> list[tuple]:
    rows: list[tuple] = [(r, c, q)]
    rows += [tuple(cells[i * c : i * c + c]) for cells in (levels, colors) for i in range(r)]
    top = max(levels) + 1
    for _ in range(q):
        kind = randint(1, 2)
        value = randint(1, palette) if kind == 1 else randint(top // 4, top)
        rows.append((kind, randint(1, c), randint(1, r), value))
    return rows


def small() -> list[tuple]:
    r, c, q, palette = randint(1, 4), randint(1, 4), randint(0, 14), randint(1, 8)
    levels = [randint(1, 9) for _ in range(r * c)]
    return grid(r, c, q, levels, [randint(1, palette) for _ in levels], palette)


def full(shape: str, scale: str = "1") -> list[tuple]:
    n = int(50_000 * float(scale))
    r = 1 if shape == "ruler" else int(n**0.5)
    c = n // r
    levels = sample(range(1, 10**9), r * c)
    if shape == "sorted_levels":  # the union-find tree is a path
        levels.sort()
    elif shape == "ruler":  # it is as balanced as it can be
        levels = [(i & -i).bit_length() * n + i for i in range(1, n + 1)]
    palette = {"one_color": 2, "few_colors": 10}.get(shape, n)
    colors = [randint(1, palette) for _ in levels]
    if shape in ("one_color", "all_colors"):
        colors = [1] * (r * c) if shape == "one_color" else sample(range(1, n + 1), r * c)
    return grid(r, c, 2 * n, levels, colors, palette)


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    rows = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join(" ".join(map(str, row)) for row in rows))
