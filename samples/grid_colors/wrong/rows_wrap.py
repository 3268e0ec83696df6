"""Wrong: joins the last cell of each row to the first of the next."""

from templates.reader import Reader
from templates.region_tree import RegionTree

reader = Reader()
r, c, q = reader.columns(3, int)[0]
[levels], [colors] = reader.columns(r * c, int), reader.columns(r * c, int)
edges = [(v, v + step) for step in (1, c) for v in range(r * c - step)]
weights = [max(levels[u], levels[v]) for u, v in edges]
tree = RegionTree(r * c, [u for u, _ in edges], [v for _, v in edges], weights)
for kind, x, y, value in zip(*reader.columns(q, int, int, int, int)):
    cell = (y - 1) * c + x - 1
    if kind == 1:
        colors[cell] = value
    else:
        print(len({colors[v] for v in tree.region(cell, value) if levels[v] <= value}))
