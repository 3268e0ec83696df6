"""Wrong: leaves out the edges whose weight is exactly k."""

from templates.reader import Reader
from templates.region_tree import RegionTree

reader = Reader()
n, q = reader.integer(), reader.integer()
us, vs, weights = reader.columns(n - 1, int, int, int)
tree = RegionTree(n + 1, us, vs, [-w for w in weights])
for k, v in zip(*reader.columns(q, int, int)):
    print(tree.size(v, -k - 1) - 1)
