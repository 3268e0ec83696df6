"""Claims and asks for the difference of two values."""

from templates.potential_dsu import PotentialDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = PotentialDSU(n)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        if kind < 6:
            checksum += dsu.relate(a, b, x)
        else:
            checksum += dsu.difference(a, b) or 0
    print(checksum)


main()
