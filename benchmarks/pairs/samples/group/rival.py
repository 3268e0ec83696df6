"""The same as solutions/group.py, by hand."""

import sys

input = sys.stdin.readline


def times(f: tuple, g: tuple) -> tuple:
    return f[0] * g[0], f[0] * g[1] + f[1]


def inverse(f: tuple) -> tuple:
    return f[0], -f[0] * f[1]


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, offset = [-1] * n, [(1, 0)] * n
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        f = g = (1, 0)
        while up[a] >= 0:
            f = times(offset[a], f)
            a = up[a]
        while up[b] >= 0:
            g = times(offset[b], g)
            b = up[b]
        if kind >= 6:
            out.append(times(inverse(g), f) if a == b else None)
            continue
        g = times(g, (x % 2 * 2 - 1, x))
        out.append(a != b or f == g)
        if a != b:
            if up[a] > up[b]:
                a, b, f, g = b, a, g, f
            up[a] += up[b]
            up[b] = a
            offset[b] = times(f, inverse(g))
    print("\n".join(map(str, out)))


main()
