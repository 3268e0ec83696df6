"""Prim's algorithm, with a scan of all the edges at each step."""

n, m = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(m)]
inside: set[int] = set()
chosen = []
while len(inside) < n:
    crossing = [(w, i) for i, (a, b, w) in enumerate(edges) if (a in inside) != (b in inside)]
    if crossing:
        chosen.append(min(crossing)[1])
        inside.update(edges[chosen[-1]][:2])
    else:
        inside.add(min(set(range(n)) - inside))
print(sum(edges[i][2] for i in chosen))
print(*chosen)
