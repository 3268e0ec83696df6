"""Paints short ranges, and asks for the next unpainted cell."""

from templates.free_indices import FreeIndices


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    cells = FreeIndices(n + 1)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 3:
            checksum += len(cells.take_range(a, min(n, a + b % 8)))
        else:
            checksum += cells.next(a) or 0
    print(checksum)


main()
