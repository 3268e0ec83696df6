"""Wrong: calls two vertices connected if they have equally many cuts above them."""

n, q = map(int, input().split())
parents = [0, 0] + [int(input()) for _ in range(n - 1)]
cut = [0] * (n + 1)


def cuts_above(v: int) -> int:
    return v and cut[v] + cuts_above(parents[v])


for b, c, d in (map(int, input().split()) for _ in range(q)):
    same = cuts_above(b) == cuts_above(c)
    print("YES" if same else "NO")
    cut[b if same else c] |= d
