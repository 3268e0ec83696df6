"""The same as solutions/plain.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up = [-1] * n
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        while up[a] >= 0:
            a = up[a]
        while up[b] >= 0:
            b = up[b]
        if kind >= 5:
            out.append((a == b) - up[a])
        elif a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a

    print("\n".join(map(str, out)))


main()
