"""Searches the present graph for each question."""

n, m = map(int, input().split())
neighbors: dict[str, list[str]] = {str(v): [] for v in range(1, n + 1)}
for _ in range(m):
    kind, a, b = input().split()
    if kind == "conn":
        reached = [a]
        for v in reached:
            reached += set(neighbors[v]).difference(reached)
        print("YES" if b in reached else "NO")
    else:
        change = list.append if kind == "add" else list.remove
        change(neighbors[a], b)
        change(neighbors[b], a)
