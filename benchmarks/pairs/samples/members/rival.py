"""The same as solutions/members.py, by hand."""

import sys

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    root, members = list(range(n)), [[v] for v in range(n)]
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        a = root[a]
        if kind >= 5:
            out.append(sum(members[a]) if len(members[a]) < 9 else -1)
        elif a != root[b]:
            b = root[b]
            if len(members[a]) < len(members[b]):
                a, b = b, a
            for v in members[b]:
                root[v] = a
            members[a] += members[b]
    print("\n".join(map(str, out)))


main()
