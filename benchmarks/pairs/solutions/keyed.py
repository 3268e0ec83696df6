"""Links large coordinates, and asks for sizes."""

import sys

from templates.keyed_dsu import KeyedDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = KeyedDSU()
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 6:
            dsu.union(a * 4999 + n, b * 4999 + n)
        else:
            out.append(dsu.size(a * 4999 + n))
    print("\n".join(map(str, out)))


main()
