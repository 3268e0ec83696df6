"""The same as solutions/plain.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up = [-1] * n
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        while up[a] >= 0:
            a = up[a]
        while up[b] >= 0:
            b = up[b]
        if kind >= 5:
            checksum += (a == b) - up[a]
        elif a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a

    print(checksum)


main()
