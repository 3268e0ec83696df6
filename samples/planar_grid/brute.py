"""Searches the grid after each closure."""

n, k = map(int, input().split())
crossings = {(a, b) for a in range(1, n + 1) for b in range(1, n + 1)}
closed = []
connected = True
for _ in range(k):
    a, b, c = input().split()[0 if connected else 3 :][:3]
    start, end = (int(a), int(b)), (int(a) + (c == "E"), int(b) + (c == "N"))
    closed.append({start, end})
    reached = [start]
    for x, y in reached:
        for near in {(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)} & crossings:
            if near not in reached and {near, (x, y)} not in closed:
                reached.append(near)
    connected = end in reached
    print("TAK" if connected else "NIE")
