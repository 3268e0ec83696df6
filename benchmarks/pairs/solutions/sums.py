"""Links, and asks for the sum of a set."""

from templates.value_dsu import ValueDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = ValueDSU(list(range(n)), lambda x, y: x + y)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 5:
            dsu.union(a, b)
        else:
            checksum += dsu.value(a)
    print(checksum)


main()
