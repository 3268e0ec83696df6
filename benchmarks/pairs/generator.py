"""Prints the input of every pair: `n q`, then q rows `kind a b x` with a kind from 0 to 9."""

import sys
from random import randrange

n = max(6, int(200_000 * float(sys.argv[2])))
print(n, 2 * n)
for _ in range(2 * n):
    print(randrange(10), randrange(n), randrange(n), randrange(1000))
