"""The same as solutions/keyed.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up = [-1] * n
    number: dict[int, int] = {}
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        a = number.setdefault(a * 4999 + n, len(number))
        while up[a] >= 0:
            a = up[a]
        if kind >= 6:
            out.append(-up[a])
            continue
        b = number.setdefault(b * 4999 + n, len(number))
        while up[b] >= 0:
            b = up[b]
        if a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a

    print("\n".join(map(str, out)))


main()
