"""Wrong: adds a dummy root whose edges have a fixed weight, which real weights can exceed."""

from templates.arborescence import Arborescence
from templates.reader import Reader

BIG = 10**9
reader = Reader()
while reader.has(2):
    n, m = reader.integer(), reader.integer()
    sources, targets, weights = reader.columns(m, int, int, int)
    weights = [w * n for w in weights] + [BIG * n + v for v in range(n)]
    tree = Arborescence(n + 1, sources + [n] * n, targets + list(range(n)), weights)
    edges = [edge for edge in tree.entering_edges(n) or [] if edge >= 0]
    roots = [edge - m for edge in edges if edge >= m]
    cost = sum(weights[edge] for edge in edges if edge < m) // n
    print(f"{cost} {roots[0]}" if len(roots) == 1 else "impossible")
