"""Each edge is there for a while. Adds up the number of components at every moment."""

from templates.rollback_dsu import RollbackDSU
from templates.timeline import Timeline


def main() -> None:
    n, q, state = map(int, input().split())
    q //= 10  # Each edge is added about ten times.
    timeline, dsu = Timeline(), RollbackDSU(n)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        timeline.during(i // 2, i // 2 + kind * x * 4, a, b)
    counts = timeline.answers(dsu, dsu.union, lambda _: dsu.count, moments=q // 2)
    print(sum(counts))


main()
