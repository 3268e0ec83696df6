"""Wrong: stops at the first cycle, though an even one does no harm."""

from templates.dsu import DSU

n, m = map(int, input().split())
dsu = DSU(n + 1)
print(next((i for i in range(1, m + 1) if not dsu.union(*map(int, input().split()))), -1))
