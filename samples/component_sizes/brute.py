"""Keeps the components as sets."""

n, m = map(int, input().split())
parts = {frozenset([v]) for v in range(1, n + 1)}
for _ in range(m):
    ends = set(map(int, input().split()))
    touched = {part for part in parts if part & ends}
    parts = parts - touched | {frozenset(ends.union(*touched))}
    print(len(parts), max(map(len, parts)))
