"""Minimum directed spanning trees (Chu-Liu, Edmonds, Tarjan), for every root in one pass.

tree = Arborescence(n, sources, targets, weights); tree.costs(); tree.entering_edges(root)

Each node takes its cheapest entering edge and pays for it, which makes its other entering
edges that much cheaper. A cycle of such edges is contracted into a new node, which does the
same. Nodes 0..n-1 are the vertices, and the cycles follow. O(n + m log^2 m) in the worst
case: an edge moves to a heap at least twice as heavy each time it moves.
"""

from __future__ import annotations

from heapq import heapify, heappop, heappush

from templates.dsu import DSU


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
