"""Links, and asks for sizes."""

import sys

from templates.dsu import DSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = DSU(n)
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 5:
            dsu.union(a, b)
        else:
            out.append(dsu.size(a) + dsu.same(a, b))
    print("\n".join(map(str, out)))


main()
