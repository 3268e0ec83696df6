"""Floods the grid for each question."""

r, c, q = map(int, input().split())
level = {(x, y): int(v) for y in range(1, r + 1) for x, v in enumerate(input().split(), 1)}
color = {(x, y): int(v) for y in range(1, r + 1) for x, v in enumerate(input().split(), 1)}
for _ in range(q):
    kind, x, y, value = map(int, input().split())
    if kind == 1:
        color[x, y] = value
        continue
    seen, waiting = set(), [(x, y)]
    while waiting:
        x, y = cell = waiting.pop()
        if cell in level and level[cell] <= value and cell not in seen:
            seen.add(cell)
            waiting += [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
    print(len({color[cell] for cell in seen}))
