"""Wrong: forgets an edge that closes a cycle, though a later removal may need it."""

from templates.expiring_forest import ExpiringForest

n, q = map(int, input().split())
forest = ExpiringForest(list(map(int, input().split())), q)
rows = [list(map(int, input().split())) for _ in range(q)]
for now, (kind, *rest) in enumerate(rows):
    if kind == 0 and not forest.same(*rest):
        removals = (t for t in range(now, q) if rows[t] in ([1, *rest], [1, *rest[::-1]]))
        forest.link(rest[0], rest[1], next(removals, q))
    elif kind == 1:
        forest.expire(now)
    elif kind == 2:
        forest.add(*rest)
    elif kind == 3:
        print(forest.total(*rest))
