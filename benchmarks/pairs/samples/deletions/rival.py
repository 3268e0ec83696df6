"""The same as solutions/deletions.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    sizes = []
    us, vs, failing = [], [], []
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        us.append(a)
        vs.append(b)
        if kind:
            failing.append(i)
    up, fails = [-1] * n, [False] * q
    for edge in failing:
        fails[edge] = True
    for edge in [edge for edge in range(q) if not fails[edge]] + failing[::-1]:
        a, b = us[edge], vs[edge]
        while up[a] >= 0:
            a = up[a]
        while up[b] >= 0:
            b = up[b]
        if fails[edge]:
            sizes.append(-up[a])
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
    sizes.reverse()
    print(sum(sizes))


main()
