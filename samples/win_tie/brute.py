"""Keeps every choice of hands that the true results still allow."""

from itertools import product

n, k = map(int, input().split())
possible = [(0, 0, *rest) for rest in product(range(3), repeat=n - 1)]  # player 1 shows rock
false = 0
for _ in range(k):
    d, x, y = map(int, input().split())
    known = 1 <= x <= n and 1 <= y <= n
    fitting = [hands for hands in possible if known and hands[x] == (hands[y] + d - 1) % 3]
    false += not fitting
    possible = fitting or possible
print(false)
