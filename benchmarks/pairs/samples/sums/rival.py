"""The same as solutions/sums.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, total = [-1] * n, list(range(n))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        while up[a] >= 0:
            a = up[a]
        if kind >= 5:
            checksum += total[a]
            continue
        while up[b] >= 0:
            b = up[b]
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
            total[a] += total[b]
    print(checksum)


main()
