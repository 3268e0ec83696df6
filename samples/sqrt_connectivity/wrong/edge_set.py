"""Wrong: keeps the edges in a set, so one removal takes all the copies of a parallel edge."""

from templates.dsu import DSU

n, m = map(int, input().split())
edges = set()
for _ in range(m):
    kind, *ends = input().split()
    pair = tuple(sorted(map(int, ends)))
    if kind == "add":
        edges.add(pair)
    elif kind == "rem":
        edges.discard(pair)
    else:
        dsu = DSU(n + 1)
        for edge in edges:
            dsu.union(*edge)
        print("YES" if dsu.same(*pair) else "NO")
