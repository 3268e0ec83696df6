"""From each root, grows every tree one vertex at a time, keeping the cheapest for each set."""

import sys

numbers = iter(map(int, sys.stdin.read().split()))
for n in numbers:
    edges = [(next(numbers), next(numbers), next(numbers)) for _ in range(next(numbers))]
    trees = {1 << root: (0, root) for root in range(n)}
    for _ in range(n - 1):
        larger: dict[int, tuple[int, int]] = {}
        for reached, (cost, root) in trees.items():
            for s, t, w in edges:
                if reached >> s & 1 and not reached >> t & 1:
                    grown = cost + w, root
                    larger[reached | 1 << t] = min(grown, larger.get(reached | 1 << t, grown))
        trees = larger
    print(" ".join(map(str, min(trees.values()))) if trees else "impossible")
