"""The same as solutions/rollback_values.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    up, best, mark = [-1] * n, list(range(n)), 0
    log: list[tuple] = []
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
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
            out.append(best[a])
        elif kind < 9:
            mark = len(log)
        else:
            while len(log) > mark:
                a, b, up[a], up[b], best[a] = log.pop()
    print("\n".join(map(str, out)))


main()
