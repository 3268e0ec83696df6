"""The same as solutions/timeline.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    size = 1 << n.bit_length()
    nodes: list[list[int]] = [[] for _ in range(2 * size)]
    for i in range(q):
        kind, a, b, x = map(int, input().split())
        low, high, edge = size + i // 2, size + min(n, i // 2 + kind * x * 4), a * n + b
        while low < high:
            if low & 1:
                nodes[low].append(edge)
            if high & 1:
                nodes[high - 1].append(edge)
            low, high = (low + 1) >> 1, high >> 1
    up, stack = [-1] * n, [1]
    log: list[int] = []
    while stack:
        node = stack.pop()
        if node < 0:
            while len(log) > ~node:
                b, entry = log.pop(), log.pop()
                up[up[b]] -= entry
                up[b] = entry
            continue
        stack.append(~len(log))
        for edge in nodes[node]:
            a, b = edge // n, edge % n
            while up[a] >= 0:
                a = up[a]
            while up[b] >= 0:
                b = up[b]
            if a != b:
                if up[a] > up[b]:
                    a, b = b, a
                log.append(up[b])
                log.append(b)
                up[a] += up[b]
                up[b] = a
        if node < size:
            stack.append(2 * node + 1)
            stack.append(2 * node)
        elif node < size + n:
            out.append(n - len(log) // 2)
    print("\n".join(map(str, out)))


main()
