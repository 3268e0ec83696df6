"""Joins short ranges, and asks for sizes."""

from templates.dsu import DSU
from templates.range_unions import RangeUnions


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = DSU(n)
    ranges = RangeUnions(n, dsu.union)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 5:
            ranges.union(a, min(n, a + b % 6))
        else:
            checksum += dsu.size(a)
    print(checksum)


main()
