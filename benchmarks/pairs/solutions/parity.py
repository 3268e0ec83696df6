"""Claims and asks for the XOR of two values."""

import sys

from templates.parity_dsu import ParityDSU

input = sys.stdin.readline


def main() -> None:
    n, q = map(int, input().split())
    out: list = []
    dsu = ParityDSU(n)
    for _ in range(q):
        kind, a, b, x = map(int, input().split())
        out.append(dsu.relate(a, b, x) if kind < 6 else dsu.difference(a, b))
    print("\n".join(map(str, out)))


main()
