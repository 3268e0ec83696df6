"""The same as solutions/rollback_values.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, best, mark = [-1] * n, list(range(n)), 0
    log: list[tuple] = []
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 6:
            while up[a] >= 0:
                a = up[a]
            while up[b] >= 0:
                b = up[b]
            if a != b:
                if up[a] > up[b]:
                    a, b = b, a
                log.append((a, b, up[a], up[b], best[a]))
                up[a] += up[b]
                up[b] = a
                best[a] = max(best[a], best[b])
        elif kind < 8:
            while up[a] >= 0:
                a = up[a]
            checksum += best[a]
        elif kind < 9:
            mark = len(log)
        else:
            while len(log) > mark:
                a, b, up[a], up[b], best[a] = log.pop()
    print(checksum)


main()
