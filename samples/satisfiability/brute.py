"""Tries every assignment."""

from itertools import product

n, m = map(int, input().split()[2:])
clauses = [tuple(map(int, input().split())) for _ in range(m)]
for literals in product(*[(v, -v) for v in range(1, n + 1)]):
    if all(a in literals or b in literals for a, b, _ in clauses):
        print("s SATISFIABLE")
        print("v", *literals, 0)
        break
else:
    print("s UNSATISFIABLE")
