"""Keeps a label for each element; one that leaves gets a new label."""

for number, header in enumerate(iter(lambda: input().split(), ["0", "0"]), 1):
    n, m = map(int, header)
    label = list(range(n))
    for i in range(m):
        kind, *ends = input().split()
        x, y = int(ends[0]), int(ends[-1])
        if kind == "M":
            label = [label[x] if mark == label[y] else mark for mark in label]
        else:
            label[x] = n + i
    print(f"Case #{number}: {len(set(label))}")
