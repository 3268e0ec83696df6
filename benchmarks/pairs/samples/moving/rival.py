"""The same as solutions/moving.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, node, size, total = [-1] * n, list(range(n)), [1] * n, list(range(n))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        v, a = a, node[a]
        while up[a] >= 0:
            a = up[a]
        if kind >= 7:
            checksum += size[a] + total[a]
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
    print(checksum)


main()
