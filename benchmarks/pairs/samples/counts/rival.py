"""The same as solutions/counts.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, counts = [-1] * n, [{v % 1000: 1} for v in range(n)]
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        while up[a] >= 0:
            a = up[a]
        if kind >= 5:
            checksum += counts[a].get(x, 0)
            continue
        while up[b] >= 0:
            b = up[b]
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
            large = counts[a]
            for color, count in counts[b].items():
                large[color] = large.get(color, 0) + count
    print(checksum)


main()
