"""Wrong: tries to split a union-find by making a vertex its own root again."""

from templates.dsu import DSU

n, m, k = map(int, input().split())
dsu = DSU(n + 1)
for _ in range(m):
    dsu.union(*map(int, input().split()))
counts = []
for _ in range(k):
    dsu.parent[int(input().split()[0])] = -1
    counts.append(len({dsu.find(v) for v in range(1, n + 1)}))
print(*counts)
