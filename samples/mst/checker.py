"""Verifies the forest itself, then its cost. Called as testlib does: INPUT OUTPUT ANSWER."""

import re
import sys
from pathlib import Path

RIGHT, WRONG, BROKEN = 0, 1, 3


def verdict(data: list[int], output: list[bytes], answer: list[bytes]) -> tuple[int, str]:
    n, m = data[:2]
    us, vs, weights = data[2::3], data[3::3], data[4::3]
    if not output or not all(map(re.compile(rb"0|-?[1-9][0-9]{0,99}").fullmatch, output)):
        return WRONG, "the output is not a list of integers"
    claimed, *chosen = map(int, output)
    if not all(0 <= i < m for i in chosen):
        return WRONG, "an index names no edge"
    if len(set(chosen)) < len(chosen):
        return WRONG, "an edge is repeated"

    group = [[v] for v in range(n)]
    for i in chosen:
        small, large = sorted((group[us[i]], group[vs[i]]), key=len)
        if small is large:
            return WRONG, f"edge {i} closes a cycle"
        large += small
        for v in small:
            group[v] = large
    for i in range(m):
        if group[us[i]] is not group[vs[i]]:
            return WRONG, f"an edge is missing: {us[i]} and {vs[i]} are left apart"

    cost, best = sum(weights[i] for i in chosen), int(answer[0])
    if cost != claimed:
        return WRONG, f"the edges cost {cost}, not {claimed}"
    if cost != best:
        return WRONG if cost > best else BROKEN, f"the forest costs {cost}, and the answer {best}"
    return RIGHT, "a cheapest forest"


if __name__ == "__main__":
    data, output, answer = (Path(name).read_bytes().split() for name in sys.argv[1:4])
    code, reason = verdict(list(map(int, data)), output, answer)
    print(reason, file=sys.stderr)
    sys.exit(code)
