"""Tries every choice of one entering edge for each vertex."""

from itertools import product

n, m, root = map(int, input().split())
entering: list[list[tuple[int, int]]] = [[] for _ in range(n)]
for _ in range(m):
    a, b, w = map(int, input().split())
    entering[b].append((a, w))
entering[root] = [(root, 0)]
trees = []
for picked in product(*entering):
    places = set(range(n))
    for _ in range(n):
        places = {picked[v][0] for v in places}
    if places == {root}:
        trees.append((sum(w for _, w in picked), [a for a, _ in picked]))
if trees:
    print(min(trees)[0])
    print(*min(trees)[1])
else:
    print("impossible")
