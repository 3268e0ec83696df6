"""Links, asks for the maximum of a set, and now and then takes back some links."""

import sys

from templates.rollback_value_dsu import RollbackValueDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu, mark = RollbackValueDSU(list(range(n)), max), 0
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 6:
            dsu.union(a, b)
        elif kind < 8:
            out.append(dsu.value(a))
        elif kind < 9:
            mark = dsu.checkpoint()
        else:
            dsu.rollback(mark)
    print("\n".join(map(str, out)))


main()
