"""Checks an assignment against every clause. Called as testlib does: INPUT OUTPUT ANSWER.

Only the claim that there is no assignment is held against the answer.
"""

import sys
from pathlib import Path

data, output, answer = (Path(name).read_bytes().split() for name in sys.argv[1:4])
if output == [b"s", b"UNSATISFIABLE"]:
    if answer != output:
        sys.exit("the clauses can be satisfied")
    sys.exit(0)

if output[:3] != [b"s", b"SATISFIABLE", b"v"] or output[-1] != b"0":
    sys.exit("expected `s UNSATISFIABLE`, or `s SATISFIABLE` and a line from `v` to `0`")
literals = output[3:-1]
n = int(data[2])
if [literal.removeprefix(b"-") for literal in literals] != [b"%d" % v for v in range(1, n + 1)]:
    sys.exit(f"the literals are not those of the variables 1..{n}, in order")
true_literals = set(map(int, literals))
for a, b in zip(map(int, data[4::3]), map(int, data[5::3])):
    if a not in true_literals and b not in true_literals:
        sys.exit(f"the clause {a} {b} does not hold")
