"""Ignores the drawing, and searches the graph for each question."""

n, m, q, step_u, step_v = map(int, input().split())
for _ in range(n):
    input()
edges = [set(map(int, input().split())) for _ in range(m)]
c = 0
for _ in range(q):
    t, u, v = map(int, input().split())
    u, v = (u - 1 + step_u * c) % n + 1, (v - 1 + step_v * c) % n + 1
    if t == 1:
        edges = [edge for edge in edges if edge != {u, v}]
        continue
    reached = {u}
    while more := [edge for edge in edges if len(edge & reached) == 1]:
        reached.update(*more)
    print("A" if v in reached else "D")
    c += v in reached
