"""Links, adds to a set, and asks for one value."""

import sys

from templates.adding_dsu import AddingDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = AddingDSU([0] * n)
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        if kind < 4:
            dsu.union(a, b)
        elif kind < 7:
            dsu.add(a, x)
        else:
            out.append(dsu.value(a))
    print("\n".join(map(str, out)))


main()
