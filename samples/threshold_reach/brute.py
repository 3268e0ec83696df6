"""Walks the tree for each question."""

n, q = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(n - 1)]
edges += [(b, a, w) for a, b, w in edges]


def below(v: int, parent: int, k: int) -> int:
    return sum(1 + below(b, v, k) for a, b, w in edges if a == v and b != parent and w >= k)


for _ in range(q):
    k, v = map(int, input().split())
    print(below(v, 0, k))
