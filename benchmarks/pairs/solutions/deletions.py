"""Most edges of a graph go, and after each the size of a set is asked for."""

from templates.deletions import Deletions
from templates.dsu import DSU


def main() -> None:
    n, q, state = map(int, input().split())
    us, vs, failing = [], [], []
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        us.append(a)
        vs.append(b)
        if kind:
            failing.append(i)
    graph, dsu = Deletions(n, us, vs), DSU(n)
    for edge in failing:
        graph.remove_edge(edge)
        graph.ask(us[edge])
    sizes = graph.answers(dsu.union, dsu.size)
    print(sum(sizes))


main()
