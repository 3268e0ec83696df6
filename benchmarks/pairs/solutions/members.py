"""Links, and lists a small set."""

from templates.member_dsu import MemberDSU


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = MemberDSU(n)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        if kind < 5:
            dsu.union(a, b)
        else:
            checksum += sum(dsu.members(a)) if dsu.size(a) < 9 else -1
    print(checksum)


main()
