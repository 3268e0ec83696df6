"""Wrong: remembers whom each player beat and lost to, but not what follows for their sets."""

from templates.dsu import DSU

n, k = map(int, input().split())
ties, beat, lost_to = DSU(n + 1), [0] * (n + 1), [0] * (n + 1)
false = 0
for _ in range(k):
    d, x, y = map(int, input().split())
    known = 1 <= x <= n and 1 <= y <= n
    if not known or ties.same(lost_to[x], y) or ties.same(beat[x] if d == 1 else x, y):
        false += 1
    elif d == 1:
        ties.union(x, y)
    else:
        ties.union(beat[x] or y, y)
        ties.union(lost_to[y] or x, x)
        beat[x], lost_to[y] = y, x
print(false)
