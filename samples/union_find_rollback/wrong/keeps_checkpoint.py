"""Wrong: a rollback leaves its checkpoint in place."""

from templates.rollback_dsu import RollbackDSU

n, m = map(int, input().split())
dsu = RollbackDSU(n + 1)
mark = 0
for _ in range(m):
    kind, *ends = input().split()
    if kind == "persist":
        mark = dsu.checkpoint()
        continue
    if kind == "union":
        dsu.union(*map(int, ends))
    else:
        dsu.rollback(mark)
    print(dsu.count - 1)
