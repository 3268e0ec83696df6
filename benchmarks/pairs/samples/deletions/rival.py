"""The same as solutions/deletions.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    us, vs, failing = [], [], []
    for i in range(q):
        kind, a, b, _ = map(int, input().split())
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
            out.append(-up[a])
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
    out.reverse()
    print("\n".join(map(str, out)))


main()
