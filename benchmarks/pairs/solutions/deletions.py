"""The rows are edges. Then most go, and after each the size of a set is asked for."""

import sys

from templates.deletions import Deletions
from templates.dsu import DSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    us, vs, failing = [], [], []
    for i in range(q):
        kind, a, b, _ = map(int, input().split())
        us.append(a)
        vs.append(b)
        if kind:
            failing.append(i)
    graph, dsu = Deletions(n, us, vs), DSU(n)
    for edge in failing:
        graph.remove_edge(edge)
        graph.ask(us[edge])
    out = graph.answers(dsu.union, dsu.size)
    print("\n".join(map(str, out)))


main()
