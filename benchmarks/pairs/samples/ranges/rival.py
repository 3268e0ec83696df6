"""The same as solutions/ranges.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, skip = [-1] * n, list(range(n))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind >= 5:
            while up[a] >= 0:
                a = up[a]
            checksum -= up[a]
            continue
        last = min(n, a + b % 6) - 1
        while a < last:
            if skip[a] == a:
                skip[a] = a + 1
                u, v = a, a + 1
                while up[u] >= 0:
                    u = up[u]
                while up[v] >= 0:
                    v = up[v]
                if up[u] > up[v]:
                    u, v = v, u
                up[u] += up[v]
                up[v] = u
            skip[a] = a = skip[skip[a]]
    print(checksum)


main()
