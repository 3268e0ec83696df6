"""The same as solutions/timeline.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    q //= 10
    moments = q // 2
    counts = []
    size = 1 << moments.bit_length()
    nodes: list[list[int]] = [[] for _ in range(2 * size)]
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        end = min(moments, i // 2 + kind * x * 4)
        low, high, edge = size + i // 2, size + end, a * n + b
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
        elif node < size + moments:
            counts.append(n - len(log) // 2)
    print(sum(counts))


main()
