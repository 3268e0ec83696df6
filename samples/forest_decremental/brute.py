"""Climbs from both vertices to the tops of their components."""

n, q = map(int, input().split())
parent = {v: int(input()) for v in range(2, n + 1)}


def top(v: int) -> int:
    return top(parent[v]) if v in parent else v


for _ in range(q):
    b, c, d = map(int, input().split())
    connected = top(b) == top(c)
    print("YES" if connected else "NO")
    if d == 1:
        parent.pop(b if connected else c, None)
