"""Links, moves one vertex, and asks for the size and sum of a set."""

from templates.moving_dsu import MovingDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = MovingDSU(list(range(n)))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 4:
            dsu.union(a, b)
        elif kind < 7:
            dsu.move(a, b)
        else:
            checksum += dsu.size(a) + dsu.total(a)
    print(checksum)


main()
