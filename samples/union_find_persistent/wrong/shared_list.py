"""Wrong: makes a shallow copy for each version, so they all share one list of parents."""

from copy import copy

from templates.dsu import DSU

n, q = map(int, input().split())
versions = {-1: DSU(n)}
for i in range(q):
    t, k, u, v = map(int, input().split())
    if t == 0:
        versions[i] = copy(versions[k])
        versions[i].union(u, v)
    else:
        print(int(versions[k].same(u, v)))
