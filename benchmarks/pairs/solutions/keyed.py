"""Links large coordinates, and asks for sizes."""

from templates.keyed_dsu import KeyedDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = KeyedDSU()
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 6:
            dsu.union(a * 4999 + n, b * 4999 + n)
        else:
            checksum += dsu.size(a * 4999 + n)
    print(checksum)


main()
