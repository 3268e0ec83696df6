"""Wrong: treats the cells around the grid as different faces, though they are one."""

from templates.dsu import DSU

n, k = map(int, input().split())
faces = DSU((n + 1) ** 2)
merged = True
for _ in range(k):
    words = input().split()
    a, b, c = words[:3] if merged else words[3:]
    face = int(a) * (n + 1) + int(b)
    merged = faces.union(face, face - (n + 1 if c == "N" else 1))
    print("TAK" if merged else "NIE")
