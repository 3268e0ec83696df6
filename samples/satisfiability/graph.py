"""For `draw`: the two implications of each clause."""

n, m = map(int, input().split()[2:])
print(*range(1, n + 1), *range(-n, 0))
for i in range(m):
    a, b, _ = map(int, input().split())
    print(-a, "->", b, f"#{i}")
    print(-b, "->", a, f"#{i}")
