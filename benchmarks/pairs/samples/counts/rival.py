"""The same as solutions/counts.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, counts = [-1] * n, [{v % 1000: 1} for v in range(n)]
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        while up[a] >= 0:
            a = up[a]
        if kind >= 5:
            out.append(counts[a].get(x, 0))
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
    print("\n".join(map(str, out)))


main()
