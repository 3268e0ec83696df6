"""Keeps a side for each vertex, and flips a whole component when an edge needs it."""

n, m = map(int, input().split())
component, side = list(range(n + 1)), [False] * (n + 1)
for number in range(1, m + 1):
    a, b = map(int, input().split())
    old, clash = component[b], side[a] == side[b]
    if component[a] == old and clash:
        print(number)
        break
    for v in range(n + 1):
        if component[v] == old:
            component[v], side[v] = component[a], side[v] != clash
else:
    print(-1)
