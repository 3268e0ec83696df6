"""Links, asks for the maximum of a set, and now and then takes back some links."""

from templates.rollback_value_dsu import RollbackValueDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu, mark = RollbackValueDSU(list(range(n)), max), 0
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 6:
            dsu.union(a, b)
        elif kind < 8:
            checksum += dsu.value(a)
        elif kind < 9:
            mark = dsu.checkpoint()
        else:
            dsu.rollback(mark)
    print(checksum)


main()
