"""Wrong: of v and its negation, makes true the one that is earlier in topological order."""

from templates.strong_components import StrongComponents

n, m = map(int, input().split()[2:])
us, vs = [], []
for _ in range(m):
    a, b, _ = map(int, input().split())
    us += [n - a, n - b]
    vs += [n + b, n + a]
label = StrongComponents(2 * n + 1, us, vs).labels()
if any(label[n + v] == label[n - v] for v in range(1, n + 1)):
    print("s UNSATISFIABLE")
else:
    print("s SATISFIABLE")
    print("v", *[v if label[n + v] < label[n - v] else -v for v in range(1, n + 1)], 0)
