"""Finds what each vertex reaches. A set that reaches more comes earlier."""

n, m = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(m)]
reach = [{v} for v in range(n)]
for _ in range(n):
    for a, b in edges:
        reach[a] |= reach[b]
sets = {tuple(w for w in range(n) if reach[w] == reach[v]) for v in range(n)}
print(len(sets))
for members in sorted(sets, key=lambda own: (-len(reach[own[0]]), own)):
    print(len(members), *members)
