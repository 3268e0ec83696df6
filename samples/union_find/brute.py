"""Keeps a label for each vertex, and rewrites them all for each edge."""

n, q = map(int, input().split())
label = list(range(n))
for _ in range(q):
    t, u, v = map(int, input().split())
    if t == 0:
        label = [label[u] if x == label[v] else x for x in label]
    else:
        print(int(label[u] == label[v]))
