"""Wrong: Boruvka's algorithm where components break ties differently, which can close a cycle."""

from templates.dsu import DSU

n, m = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(m)]
dsu = DSU(n)
chosen = set()
for _ in range(n):
    offers = sorted((w, v, i, u) for i, (a, b, w) in enumerate(edges) for u, v in ((a, b), (b, a)))
    cheapest = {dsu.find(u): i for _, v, i, u in reversed(offers) if not dsu.same(u, v)}
    for i in cheapest.values():
        chosen.add(i)
        dsu.union(*edges[i][:2])
print(sum(edges[i][2] for i in chosen))
print(*chosen)
