"""Links, and asks how many of a set have a color."""

from templates.value_dsu import ValueDSU, add_counts


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    dsu = ValueDSU([{v % 1000: 1} for v in range(n)], add_counts, larger_first=True)
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        if kind < 5:
            dsu.union(a, b)
        else:
            checksum += dsu.value(a).get(x, 0)
    print(checksum)


main()
