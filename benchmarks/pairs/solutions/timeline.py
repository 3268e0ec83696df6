"""Each edge is there for a while. Prints the number of components at every moment."""

import sys

from templates.rollback_dsu import RollbackDSU
from templates.timeline import Timeline

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    timeline, dsu = Timeline(), RollbackDSU(n)
    for i in range(q):
        kind, a, b, x = map(int, input().split())
        timeline.during(i // 2, i // 2 + kind * x * 4, a, b)
    out = timeline.answers(dsu, dsu.union, lambda _: dsu.count, moments=n)
    print("\n".join(map(str, out)))


main()
