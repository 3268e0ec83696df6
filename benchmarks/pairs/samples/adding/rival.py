"""The same as solutions/adding.py, by hand."""


def main() -> None:
    n, q, state = map(int, input().split())
    checksum = 0
    up, note = [-1] * n, [0] * n
    for i in range(q):
        state = state * 48271 % 2147483647
        kind, a, b = i % 10, state % n, state // 1000 % n
        x = i % 997
        value = 0
        while up[a] >= 0:
            value += note[a]
            a = up[a]
        if kind < 4:
            while up[b] >= 0:
                b = up[b]
            if a != b:
                if up[a] > up[b]:
                    a, b = b, a
                up[a] += up[b]
                up[b] = a
                note[b] -= note[a]
        elif kind < 7:
            note[a] += x
        else:
            checksum += value + note[a]
    print(checksum)


main()
