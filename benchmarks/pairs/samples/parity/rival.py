"""The same as solutions/parity.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, offset = [-1] * n, [0] * n
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        d = 0
        while up[a] >= 0:
            d ^= offset[a]
            a = up[a]
        while up[b] >= 0:
            d ^= offset[b]
            b = up[b]
        if kind < 6:
            checksum += a != b or d == x
        elif a == b:
            checksum += d
        if kind < 6 and a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
            offset[b] = d ^ x
    print(checksum)


main()
