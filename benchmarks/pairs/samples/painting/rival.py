"""The same as solutions/painting.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    link = list(range(n + 1))
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        end, painted = min(n, a + b % 8) if kind < 3 else 0, 0
        while True:
            while link[a] != a:
                link[a] = a = link[link[a]]
            if a >= end:
                break
            link[a], painted = a + 1, painted + 1
        checksum += painted if kind < 3 else a
    print(checksum)


main()
