"""Checks the order of the sets, and their number. Called as testlib does: INPUT OUTPUT ANSWER.

If no edge leads back, each set is made of whole components; as many as the answer has are right.
"""

import sys
from pathlib import Path

data, output, answer = (Path(name).read_bytes() for name in sys.argv[1:4])
n, _, *ends = data.split()
count, *rows = [line.split() for line in output.strip().split(b"\n")]
if count != [b"%d" % len(rows)] or any(r[:1] != [b"%d" % (len(r) - 1)] or not r[1:] for r in rows):
    sys.exit("a count does not match what follows it")
listed = [(v, i) for i, row in enumerate(rows) for v in row[1:]]
place = dict(listed)
if len(listed) != int(n) or place.keys() != {b"%d" % v for v in range(int(n))}:
    sys.exit("not every vertex is listed once")
for a, b in zip(map(int, ends[::2]), map(int, ends[1::2])):
    if place[b"%d" % a] > place[b"%d" % b]:
        sys.exit(f"the edge from {a} to {b} leads back")
if count != answer.split()[:1]:
    sys.exit("a set holds several components")
