"""The same as solutions/painting.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    link = list(range(n + 1))
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        end, painted = min(n, a + b % 8) if kind < 3 else 0, 0
        while True:
            while link[a] != a:
                link[a] = a = link[link[a]]
            if a >= end:
                break
            link[a], painted = a + 1, painted + 1
        out.append(painted if kind < 3 else a)
    print("\n".join(map(str, out)))


main()
