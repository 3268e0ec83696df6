"""The same as solutions/parity.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, offset = [-1] * n, [0] * n
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        d = 0
        while up[a] >= 0:
            d ^= offset[a]
            a = up[a]
        while up[b] >= 0:
            d ^= offset[b]
            b = up[b]
        out.append((a != b or d == x) if kind < 6 else d if a == b else None)
        if kind < 6 and a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
            offset[b] = d ^ x
    print("\n".join(map(str, out)))


main()
