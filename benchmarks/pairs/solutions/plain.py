"""Links, and asks for sizes."""

from templates.dsu import DSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = DSU(n)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 5:
            dsu.union(a, b)
        else:
            checksum += dsu.size(a) + dsu.same(a, b)
    print(checksum)


main()
