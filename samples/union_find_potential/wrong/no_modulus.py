"""Wrong: reduces the answers, but checks claims as plain integers."""

from templates.potential_dsu import PotentialDSU

n, q = map(int, input().split())
dsu = PotentialDSU(n)
for _ in range(q):
    t, u, v, *x = map(int, input().split())
    if t == 0:
        print(int(dsu.relate(u, v, x[0])))
    else:
        difference = dsu.difference(u, v)
        print(-1 if difference is None else difference % 998244353)
