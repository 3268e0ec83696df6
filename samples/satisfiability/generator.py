"""Prints an input: SEED gives a small one, and SEED SHAPE [SCALE] a full-size one."""

import random
import sys
from random import choice, randint, sample

Clauses = list[tuple[int, int]]


def literal(n: int) -> int:
    return choice((1, -1)) * randint(1, n)


def small() -> tuple[int, Clauses]:
    n = randint(1, 6)
    return n, [(literal(n), literal(n)) for _ in range(randint(0, 4 * n))]


def full(shape: str, scale: str = "1") -> tuple[int, Clauses]:
    n = m = max(6, int(500_000 * float(scale)))
    if shape == "random":
        return n, [(literal(n), literal(n)) for _ in range(m)]
    if shape == "planted":  # three clauses a variable, all of which one assignment satisfies
        n = m // 3
        true_literals = [choice((v, -v)) for v in range(1, n + 1)]
        return n, [(choice(true_literals), literal(n)) for _ in range(m)]

    # Each literal of `path` implies the next.
    path = [choice((v, -v)) for v in sample(range(1, n + 1), n - 1)]
    if shape == "chain":
        path.append(-path[0])
    else:  # The first literal and its negation imply each other.
        path.insert(n // 2, -path[0])
        path.append(path[0])
    clauses = [(-a, b) for a, b in zip(path, path[1:])]
    return n, sample(clauses, len(clauses))


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    n, clauses = full(*sys.argv[2:]) if sys.argv[2:] else small()
    print("\n".join([f"p cnf {n} {len(clauses)}", *(f"{a} {b} 0" for a, b in clauses)]))
