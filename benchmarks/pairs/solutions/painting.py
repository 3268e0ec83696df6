"""Paints short ranges, and asks for the next unpainted cell."""

import sys

from templates.free_indices import FreeIndices

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    cells = FreeIndices(n + 1)
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 3:
            out.append(len(cells.take_range(a, min(n, a + b % 8))))
        else:
            out.append(cells.next(a))
    print("\n".join(map(str, out)))


main()
