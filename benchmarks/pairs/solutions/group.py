"""Claims and asks for a map t -> +-t + x between two values."""

from templates.group_dsu import GroupDSU


def times(f: tuple, g: tuple) -> tuple:
    return f[0] * g[0], f[0] * g[1] + f[1]


def inverse(f: tuple) -> tuple:
    return f[0], -f[0] * f[1]


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = GroupDSU(n, times, inverse, (1, 0))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        if kind < 6:
            checksum += dsu.relate(a, b, (x % 2 * 2 - 1, x))
        else:
            found = dsu.difference(a, b)
            if found is not None:
                checksum += found[1]
    print(checksum)


main()
