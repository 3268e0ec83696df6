"""Wrong: makes the element a root, so those below it leave with it."""

from templates.dsu import DSU

for case, line in enumerate(iter(input, "0 0"), 1):
    n, m = map(int, line.split())
    dsu = DSU(n)
    for operation in (input().split() for _ in range(m)):
        if operation[0] == "M":
            dsu.union(*map(int, operation[1:]))
        else:
            dsu.parent[int(operation[1])] = -1
    print(f"Case #{case}: {len(dsu.groups())}")
