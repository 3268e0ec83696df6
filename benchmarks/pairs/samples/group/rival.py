"""The same as solutions/group.py, by hand."""


def times(f: tuple, g: tuple) -> tuple:
    return f[0] * g[0], f[0] * g[1] + f[1]


def inverse(f: tuple) -> tuple:
    return f[0], -f[0] * f[1]


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, offset = [-1] * n, [(1, 0)] * n
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        f = g = (1, 0)
        while up[a] >= 0:
            f = times(offset[a], f)
            a = up[a]
        while up[b] >= 0:
            g = times(offset[b], g)
            b = up[b]
        if kind >= 6:
            if a == b:
                checksum += times(inverse(g), f)[1]
            continue
        g = times(g, (x % 2 * 2 - 1, x))
        checksum += a != b or f == g
        if a != b:
            if up[a] > up[b]:
                a, b, f, g = b, a, g, f
            up[a] += up[b]
            up[b] = a
            offset[b] = times(f, inverse(g))
    print(checksum)


main()
