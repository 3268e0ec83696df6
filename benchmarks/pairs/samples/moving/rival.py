"""The same as solutions/moving.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, node, size, total = [-1] * n, list(range(n)), [1] * n, list(range(n))
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        v, a = a, node[a]
        while up[a] >= 0:
            a = up[a]
        if kind >= 7:
            out.append(size[a] + total[a])
            continue
        b = node[b]
        while up[b] >= 0:
            b = up[b]
        if kind >= 4:
            node[v] = b
            size[a] -= 1
            size[b] += 1
            total[a] -= v
            total[b] += v
        elif a != b:
            if up[a] > up[b]:
                a, b = b, a
            up[a] += up[b]
            up[b] = a
            size[a] += size[b]
            total[a] += total[b]
    print("\n".join(map(str, out)))


main()
