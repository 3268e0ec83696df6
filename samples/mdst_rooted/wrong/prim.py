"""Wrong: grows the tree by its cheapest outgoing edge, as if the edges had no direction."""

n, m, root = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(m)]
parent, cost = {root: root}, 0
for _ in range(n - 1):
    leaving = [(w, a, b) for a, b, w in edges if a in parent and b not in parent]
    if leaving:
        w, a, b = min(leaving)
        parent[b], cost = a, cost + w
if len(parent) < n:
    print("impossible")
else:
    print(cost)
    print(*(parent[v] for v in range(n)))
