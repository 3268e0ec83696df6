"""Links, and lists a small set."""

import sys

from templates.member_dsu import MemberDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = MemberDSU(n)
    for _ in range(q):
        kind, a, b, _ = map(int, input().split())
        if kind < 5:
            dsu.union(a, b)
        else:
            out.append(sum(dsu.members(a)) if dsu.size(a) < 9 else -1)
    print("\n".join(map(str, out)))


main()
