"""The same as solutions/keyed.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up = [-1] * n
    number: dict[int, int] = {}
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        a = number.setdefault(a * 4999 + n, len(number))
        while up[a] >= 0:
            a = up[a]
        if kind >= 6:
            checksum += -up[a]
            continue
        b = number.setdefault(b * 4999 + n, len(number))
        while up[b] >= 0:
            b = up[b]
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a

    print(checksum)


main()
