"""For `draw`: the edges."""

n, m = map(int, input().split())
print(*range(n))
for i in range(m):
    u, v = input().split()
    print(u, "->", v, f"#{i}")
