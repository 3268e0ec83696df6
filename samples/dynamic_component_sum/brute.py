"""Grows the component edge by edge for each question."""

n, q = map(int, input().split())
values = list(map(int, input().split()))
edges: list[set[int]] = []
for _ in range(q):
    kind, *rest = map(int, input().split())
    if kind == 0:
        edges.append(set(rest))
    elif kind == 1:
        edges.remove(set(rest))
    elif kind == 2:
        values[rest[0]] += rest[1]
    else:
        component = set(rest)
        for _ in range(n):
            component.update(*[edge for edge in edges if edge & component])
        print(sum(values[v] for v in component))
