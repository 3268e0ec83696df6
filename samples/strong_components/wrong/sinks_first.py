"""Wrong: prints the components in the order in which the search completes them."""

from templates.strong_components import StrongComponents

n, m = map(int, input().split())
edges = [tuple(map(int, input().split())) for _ in range(m)]
sets = StrongComponents(n, [a for a, _ in edges], [b for _, b in edges]).groups()
print(len(sets))
for members in reversed(sets):
    print(len(members), *members)
