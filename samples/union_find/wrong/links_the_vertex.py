"""Wrong: hangs the vertex itself, not its root, under the other set."""

n, q = map(int, input().split())
parent = list(range(n))


def find(v: int) -> int:
    return v if parent[v] == v else find(parent[v])


for _ in range(q):
    t, u, v = map(int, input().split())
    if t == 1:
        print(int(find(u) == find(v)))
    elif find(u) != find(v):
        parent[u] = find(v)
