"""Claims and asks for a map t -> +-t + x between two values."""

import sys

from templates.group_dsu import GroupDSU

input = sys.stdin.readline


def times(f: tuple, g: tuple) -> tuple:
    return f[0] * g[0], f[0] * g[1] + f[1]


def inverse(f: tuple) -> tuple:
    return f[0], -f[0] * f[1]


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = GroupDSU(n, times, inverse, (1, 0))
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        out.append(dsu.relate(a, b, (x % 2 * 2 - 1, x)) if kind < 6 else dsu.difference(a, b))
    print("\n".join(map(str, out)))


main()
