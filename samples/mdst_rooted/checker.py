"""Verifies the tree itself, then its cost. Called as testlib does: INPUT OUTPUT ANSWER."""

import re
import sys
from pathlib import Path

RIGHT, WRONG, BROKEN = 0, 1, 3


def verdict(data: list[int], output: list[bytes], answer: list[bytes]) -> tuple[int, str]:
    n, m, root = data[:3]
    if output == [b"impossible"]:
        return (RIGHT, "no tree") if output == answer else (WRONG, "there is a tree")
    if len(output) != n + 1 or not all(re.fullmatch(rb"0|-?[1-9][0-9]{0,99}", t) for t in output):
        return WRONG, f"the output is not a cost and {n} parents"
    stated, *parents = map(int, output)
    if parents[root] != root:
        return WRONG, "the root is not its own parent"

    price = {root: 0}  # of the cheapest edge from each vertex's parent
    for i in range(3, 3 + 3 * m, 3):
        a, b, w = data[i : i + 3]
        if b != root and parents[b] == a:
            price[b] = min(w, price.get(b, w))
    children: list[list[int]] = [[] for _ in range(n)]
    for v, parent in enumerate(parents):
        if v not in price:
            return WRONG, f"the edge from {parent} to {v} is missing from the graph"
        if v != root:
            children[parent].append(v)
    reached = [root]
    for v in reached:
        reached += children[v]
    if len(reached) < n:
        return WRONG, "the parents form a cycle"

    total = sum(price.values())
    if total != stated:
        return WRONG, f"the edges cost {total}, not {stated}"
    if answer == [b"impossible"] or total < int(answer[0]):
        return BROKEN, "the output is better than the answer"
    if total > int(answer[0]):
        return WRONG, f"the tree costs {total}, and the answer {int(answer[0])}"
    return RIGHT, "a cheapest tree"


if __name__ == "__main__":
    data, output, answer = (Path(name).read_bytes().split() for name in sys.argv[1:4])
    code, reason = verdict(list(map(int, data)), output, answer)
    print(reason, file=sys.stderr)
    sys.exit(code)
