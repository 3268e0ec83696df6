"""The same as solutions/members.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    root, members = list(range(n)), [[v] for v in range(n)]
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        a = root[a]
        if kind >= 5:
            checksum += sum(members[a]) if len(members[a]) < 9 else -1
        elif a != root[b]:
            b = root[b]
            if len(members[a]) < len(members[b]):
                a, b = b, a
            for v in members[b]:
                root[v] = a
            members[a] += members[b]
    print(checksum)


main()
