"""Saves a whole copy of the labels at each checkpoint."""

n, m = map(int, input().split())
label = {str(v): v for v in range(1, n + 1)}
saved = []
for _ in range(m):
    kind, *ends = input().split()
    if kind == "persist":
        saved.append(label)
        continue
    if kind == "union":
        label = {v: label[ends[0]] if x == label[ends[1]] else x for v, x in label.items()}
    else:
        label = saved.pop()
    print(len(set(label.values())))
