"""Links, and asks how many of a set have a color."""

import sys

from templates.value_dsu import ValueDSU, add_counts

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = ValueDSU([{v % 1000: 1} for v in range(n)], add_counts, larger_first=True)
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        if kind < 5:
            dsu.union(a, b)
        else:
            out.append(dsu.value(a).get(x, 0))
    print("\n".join(map(str, out)))


main()
