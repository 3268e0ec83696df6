"""Keeps the labels of every day."""

n, m, q = map(int, input().split())
days = [list(range(n + 1))]
for _ in range(m):
    a, b = (days[-1][int(v)] for v in input().split())
    days.append([a if x == b else x for x in days[-1]])
for _ in range(q):
    a, b = map(int, input().split())
    print(next((day for day, label in enumerate(days) if label[a] == label[b]), -1))
