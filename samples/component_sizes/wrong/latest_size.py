"""Wrong: prints the size of the set that the road touched, which need not be the largest."""

from templates.dsu import DSU

n, m = map(int, input().split())
dsu = DSU(n + 1)
for _ in range(m):
    a, b = map(int, input().split())
    dsu.union(a, b)
    print(dsu.count - 1, dsu.size(a))
