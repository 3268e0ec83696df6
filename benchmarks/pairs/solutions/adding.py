"""Links, adds to a set, and asks for one value."""

from templates.adding_dsu import AddingDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = AddingDSU([0] * n)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        if kind < 4:
            dsu.union(a, b)
        elif kind < 7:
            dsu.add(a, x)
        else:
            checksum += dsu.value(a)
    print(checksum)


main()
