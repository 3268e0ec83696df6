"""Wrong: counts the unions that merged, not the days."""

from templates.reader import Reader
from templates.union_tree import UnionTree

reader = Reader()
n, m, q = reader.columns(3, int)[0]
us, vs = reader.columns(m, int, int)
tree = UnionTree(n + 1, us, vs, list(range(m)))
for a, b in zip(*reader.columns(q, int, int)):
    union = tree.joining_union(tree.node[a], tree.node[b])
    print(0 if a == b else union + 1 if union <= n else -1)
