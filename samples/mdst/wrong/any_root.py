"""Wrong: takes the last of the cheapest roots, not the smallest."""

from templates.arborescence import Arborescence
from templates.reader import Reader

reader = Reader()
while reader.has(2):
    n, m = reader.integer(), reader.integer()
    sources, targets, weights = reader.columns(m, int, int, int)
    costs = Arborescence(n, sources, targets, weights).costs()
    options = [(cost, -root) for root, cost in enumerate(costs) if cost is not None]
    print(f"{min(options)[0]} {-min(options)[1]}" if options else "impossible")
