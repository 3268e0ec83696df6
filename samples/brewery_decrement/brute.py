"""Counts the components from scratch after each failure."""

n, m, k = map(int, input().split())
links = [set(map(int, input().split())) for _ in range(m)]
counts = []
for _ in range(k):
    links.remove(set(map(int, input().split())))
    parts = [{v} for v in range(1, n + 1)]
    for link in links:
        touched = [part for part in parts if part & link]
        parts = [part for part in parts if not part & link] + [touched[0] | touched[-1]]
    counts.append(len(parts))
print(*counts)
