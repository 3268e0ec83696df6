"""Directed MST (Library Checker)."""

from __future__ import annotations

import sys
from heapq import heapify, heappop, heappush


# --- begin templates/dsu.py ---
# Disjoint sets of the vertices 0..n-1, with union by size and path compression.
#
# dsu = DSU(n); dsu.union(a, b); dsu.same(a, b); dsu.size(a); dsu.count
#
# find, union, same and size cost amortized O(alpha(n)): a constant in practice.
class DSU:
    def __init__(self, n: int) -> None:
        self.parent = [-1] * n  # a root holds minus the size of its set
        self.count = n  # the number of sets

    def find(self, v: int) -> int:
        """Return the root of v's set, and hang the path to it straight under it."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:
            parent[v], v = root, parent[v]
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b; False if they were already one."""
        parent = self.parent
        # Nearly every vertex is a root or a root's child, and those are spared a call.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # the smaller set goes below, so depth stays under log n
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def same(self, a: int, b: int) -> bool:
        """Are a and b in one set?"""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set."""
        return -self.parent[self.find(v)]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/dsu.py (284fab87) ---


# --- begin templates/arborescence.py ---
# Minimum directed spanning trees (Chu-Liu, Edmonds, Tarjan), for every root in one pass.
#
# tree = Arborescence(n, sources, targets, weights); tree.costs(); tree.entering_edges(root)
#
# Each node takes its cheapest entering edge and pays for it, which makes its other entering
# edges that much cheaper. A cycle of such edges is contracted into a new node, which does the
# same. Nodes 0..n-1 are the vertices, and the cycles follow. O(n + m log^2 m) in the worst
# case: an edge moves to a heap at least twice as heavy each time it moves.
class Arborescence:
    def __init__(self, n: int, sources: list[int], targets: list[int], weights: list[int]) -> None:
        self.n, self.sources, self.targets, self.weights = n, sources, targets, weights
        self.chosen = chosen = [-1] * n  # a node's cheapest edge from outside, if it has one
        self.price = price = [0] * n  # what the node paid for it
        self.outer = [-1] * n  # the cycle that swallowed the node
        self.last = last = [-1] * n  # the edges into a vertex form a linked list
        self.previous = previous = [-1] * len(targets)
        for edge, (source, target, weight) in enumerate(zip(sources, targets, weights)):
            if source != target:
                before = previous[edge] = last[target]
                last[target] = edge
                if before < 0 or weight < price[target]:
                    chosen[target], price[target] = edge, weight
        self._contract()

    def _contract(self) -> None:
        """Walk backwards along chosen edges from each vertex, contracting every cycle met."""
        n, sources, chosen = self.n, self.sources, self.chosen
        self.dsu = dsu = DSU(n)  # a set is the vertices of one outermost node
        self.heaps: list[list[int]] = []  # the edges into a cycle, as weight * m + edge
        self.shifts: list[int] = []  # a lazy amount to add to every key of the heap
        self.node_of = node_of = [-1] * n  # the cycle of a set with this root
        walk_of = [-1] * (2 * n)
        for start in range(n):
            path, node = [], start
            while walk_of[node] < 0:
                walk_of[node] = start
                if chosen[node] < 0:
                    break
                path.append(node)
                node = sources[chosen[node]]
                if self.outer[node] >= 0:
                    node = node_of[dsu.find(node)]
                if walk_of[node] == start:
                    cycle = [path.pop()]
                    while cycle[-1] != node:
                        cycle.append(path.pop())
                    node = self._merge(cycle)

    def _merge(self, cycle: list[int]) -> int:
        """Make the cycle a new node, choose its entering edge and return it."""
        n, m, dsu, heaps, shifts = self.n, len(self.targets), self.dsu, self.heaps, self.shifts
        chosen, price, weights, previous = self.chosen, self.price, self.weights, self.previous
        new, inside = len(chosen), self.targets[chosen[cycle[0]]]
        heap: list[int] = []
        shift = 0
        fresh = []  # a vertex needs no heap until a cycle takes it in
        for node in cycle:
            self.outer[node] = new
            dsu.union(inside, self.targets[chosen[node]])
            if node < n:
                edge = self.last[node]
                while edge >= 0:
                    if edge != chosen[node]:
                        fresh.append((weights[edge] - price[node]) * m + edge)
                    edge = previous[edge]
            else:
                other, other_shift = heaps[node - n], shifts[node - n] - price[node] * m
                heaps[node - n] = []
                if len(other) > len(heap):  # keep the larger heap, and move the smaller
                    heap, shift, other, other_shift = other, other_shift, heap, shift
                fresh += [key + other_shift for key in other]
        if heap:
            for key in fresh:
                heappush(heap, key - shift)
        else:
            heap, shift = fresh, 0
            heapify(heap)

        root = dsu.find(inside)
        self.node_of[root] = new
        cost, edge = 0, -1
        while heap and dsu.count > 1:
            weight, candidate = divmod(heappop(heap) + shift, m)
            if dsu.find(self.sources[candidate]) != root:
                cost, edge = weight, candidate
                break
        heaps.append(heap)
        shifts.append(shift)
        chosen.append(edge)
        price.append(cost)
        self.outer.append(-1)
        return new

    def costs(self) -> list[int | None]:
        """For each root, return the cost of its cheapest tree, or None if it has none. O(n)."""
        costs: list = [None] * len(self.chosen)
        if self.chosen.count(-1) == 1:  # only the node that nothing enters can hold the root
            top = self.chosen.index(-1)
            costs[top] = sum(self.price)
            for node in range(top - 1, -1, -1):  # the nodes around the root need not pay
                outer = self.outer[node]
                if outer >= 0 and costs[outer] is not None:
                    costs[node] = costs[outer] - self.price[node]
        return costs[: self.n]

    def entering_edges(self, root: int) -> list[int] | None:
        """Return each vertex's edge in a cheapest tree (-1 at the root), or None. O(n)."""
        chosen, outer, targets = self.chosen, self.outer, self.targets
        entering = [-1] * self.n
        entered = [False] * len(chosen)
        while root >= 0:
            entered[root] = True
            root = outer[root]
        for node in range(len(chosen) - 1, -1, -1):  # from the outside in
            if not entered[node]:
                edge = chosen[node]
                if edge < 0:
                    return None
                inner = targets[edge]
                entering[inner] = edge
                while inner != node:  # the edge also enters each node between, and breaks its cycle
                    entered[inner] = True
                    inner = outer[inner]
        return entering


# --- end templates/arborescence.py (2a090f8d) ---


# --- begin templates/reader.py ---
# Fast, checked input. Bad input ends the script with one line on stderr and exit code 2.
#
# reader = Reader()
# n, m = reader.vertex_count(), reader.count("edge count")
# vertex = range(1, n + 1)
# us, vs, weights = reader.columns(m, vertex, vertex, int)
# reader.finish()
def bad_input(cause: object) -> SystemExit:
    """Report the cause and return the exit to raise."""
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, unless lists of that length would exhaust the memory."""
    if n > 30_000_000:
        raise bad_input(f"too many vertices: {n}, at most 30000000 fit")
    return n


def _shown(token: int | bytes) -> str:
    return repr(token[:40])[1:] if isinstance(token, bytes) else str(token)


def _token(text: bytes) -> int | bytes:
    try:
        return text if b"_" in text else int(text)  # int() would take 1_0
    except ValueError:
        return text


def _naturals(text: bytes) -> list:
    """Parse digits, spaces and line ends, in the way that is fastest on this interpreter."""
    if sys.implementation.name == "pypy":
        values, value, digits = [], 0, False
        for byte in text + b" ":
            if byte >= 48:
                value, digits = value * 10 + byte - 48, True
            elif digits:
                values.append(value)
                value, digits = 0, False
        return values
    return list(map(int, text.split()))


class Reader:
    """All of stdin as a list of tokens: integers, and bytes for whatever is not one."""

    def __init__(self) -> None:
        self.tokens: list = []
        self.position = 0
        self.signed = self.wordy = False  # until one is set, some checks cannot fail
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self) -> None:
        data = sys.stdin.buffer.read()
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            data = data.decode("utf-16", "replace").encode()
        start = 0
        while start < len(data):  # in pieces that stay in the processor's cache
            end = data.find(b"\n", start + 32768) + 1 or len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        others = text.translate(None, b"0123456789 \r\n")
        self.signed |= b"-" in others
        try:
            if not others:
                self.tokens += _naturals(text)
                return
            if not others.strip(b"-"):
                self.tokens += list(map(int, text.split()))
                return
            if others.isalpha():
                self.wordy = True
                self.tokens += [word if word.isalpha() else int(word) for word in text.split()]
                return
        except ValueError:
            pass
        for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
            text = text.replace(blank, b" ")  # the UTF-8 mark and no-break spaces
        self.wordy = True
        self.tokens += map(_token, text.split())

    def has(self, count: int) -> bool:
        """Are there this many more tokens?"""
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table. A column's kind is int, a range of vertices or a tuple of operations."""
        width = len(kinds)
        if not self.has(rows * width):
            missing = self.position + rows * width - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start, self.position = self.position, self.position + rows * width
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return the column if all of it is of this kind."""
        if isinstance(kind, tuple):
            if not set(kind).issuperset(column):
                unknown = next(token for token in column if token not in kind)
                raise bad_input(f"unknown operation {_shown(unknown)}")
        elif self.wordy and bytes in set(map(type, column)):
            word = next(token for token in column if isinstance(token, bytes))
            raise bad_input(f"{_shown(word)} is not an integer")
        elif isinstance(kind, range) and column:
            for v in min(column) if kind.start or self.signed else 0, max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read one integer."""
        return self.columns(1, kind)[0][0]

    def count(self, name: str) -> int:
        """Read one integer that may not be negative."""
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        """Read a count within the vertex limit."""
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        """Warn if tokens are left over."""
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (02ea8798) ---


def main() -> None:
    reader = Reader()
    n, m = reader.vertex_count(), reader.count("edge count")
    root = reader.integer(range(n))
    sources, targets, weights = reader.columns(m, range(n), range(n), int)
    edges = Arborescence(n, sources, targets, weights).entering_edges(root)
    if edges is None:
        print("impossible")
    else:
        cost = sum([weights[edge] for edge in edges if edge >= 0])
        parents = [sources[edge] if edge >= 0 else root for edge in edges]
        print(cost, " ".join(map(str, parents)), sep="\n")
    reader.finish()


if __name__ == "__main__":
    main()
