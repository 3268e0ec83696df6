"""Links, moves one vertex, and asks for the size and sum of a set."""

import sys

from templates.moving_dsu import MovingDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = MovingDSU(list(range(n)))
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 4:
            dsu.union(a, b)
        elif kind < 7:
            dsu.move(a, b)
        else:
            out.append(dsu.size(a) + dsu.total(a))
    print("\n".join(map(str, out)))


main()
