"""Keeps a whole list of labels for each version."""

n, q = map(int, input().split())
versions = {-1: list(range(n))}
for i in range(q):
    t, k, u, v = map(int, input().split())
    old = versions[k]
    if t == 0:
        versions[i] = [old[u] if x == old[v] else x for x in old]
    else:
        print(int(old[u] == old[v]))
