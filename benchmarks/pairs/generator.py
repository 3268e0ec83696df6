"""Prints the input of every pair: the numbers of vertices and of operations, and a seed.

Each script draws its operations from that seed, with one multiplication each. Reading them would
take longer than the structure does, and hide its cost.
"""

import sys
from random import randint

n = max(6, int(1_000_000 * float(sys.argv[2])))
print(n, 2 * n, randint(1, 10**9))
