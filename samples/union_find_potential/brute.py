"""Follows the accepted claims from v for each operation."""

MODULUS = 998244353
n, q = map(int, input().split())
claims: list[tuple[int, int, int]] = []
for _ in range(q):
    t, u, v, *x = map(int, input().split())
    above_v = {v: 0}
    for _ in range(n):
        above_v |= {a: (above_v[b] + d) % MODULUS for a, b, d in claims if b in above_v}
    if t == 1:
        print(above_v.get(u, -1))
    elif above_v.get(u, x[0]) == x[0]:
        claims += [(u, v, x[0]), (v, u, -x[0])]
        print(1)
    else:
        print(0)
