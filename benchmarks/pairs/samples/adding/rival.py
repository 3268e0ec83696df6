"""The same as solutions/adding.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, note = [-1] * n, [0] * n
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        value = 0
        while up[a] >= 0:
            value += note[a]
            a = up[a]
        if kind < 4:
            while up[b] >= 0:
                b = up[b]
            if a != b:
                if up[a] > up[b]:
                    a, b = b, a
                up[a] += up[b]
                up[b] = a
                note[b] -= note[a]
        elif kind < 7:
            note[a] += x
        else:
            out.append(value + note[a])
    print("\n".join(map(str, out)))


main()
