"""Minimum directed spanning trees (Chu-Liu, Edmonds, Tarjan), for every root in one pass.

>>> tree = Arborescence(3, [0, 1, 2, 0], [1, 2, 1, 2], [5, 1, 1, 9])
>>> tree.costs(), tree.entering_edges(0)
([6, None, None], [-1, 0, 1])

Each node chooses its cheapest entering edge and pays for it, which makes its other entering edges
that much cheaper. A cycle of chosen edges is contracted into a new node, which does the same.
Nodes 0..n-1 are the vertices, and the cycles follow.

A tree needs no edge into its root, nor into any cycle around the root. So it costs what all the
other nodes paid. To find its edges, open the cycles from the outside in: the edge that enters a
cycle replaces the chosen edge of the member at which it arrives.

O(n + m log^2 m) in the worst case: heaps merge smaller into larger, so edges move O(m log m)
times in all.
"""

from __future__ import annotations

from heapq import heappop, heappush

from .dsu import DSU
from .exact_weights import ExactWeights


class Arborescence:
    """The cheapest trees of a directed graph in which a root reaches every vertex."""

    def __init__(
        self,
        n: int,
        sources: list[int],
        targets: list[int],
        weights: list,
        root: int = -1,
        base: int = 0,
    ) -> None:
        """Take the edges from sources[i] to targets[i]. Vertices count from base.

        Naming a root saves work, but then only that root has a tree. O(n + m log^2 m).
        """
        self.exact = ExactWeights(weights)
        self.base = base
        self.n = n = base + n
        self.sources = sources
        self.targets = targets
        self.weights = weights = self.exact.integers
        # These three are indexed by node. There are fewer than 2n nodes.
        self.chosen = chosen = [-1] * n  # its cheapest edge from outside, or -1
        self.price = price = [0] * n  # what it paid for that edge
        self.outer = [-1] * (2 * n)  # the cycle of which it is a member, or -1
        # The edges into v form a linked list: last[v], previous[last[v]] and so on, until -1.
        self.last = last = [-1] * n
        self.previous = previous = [-1] * len(targets)
        for edge, source, target, weight in zip(range(len(targets)), sources, targets, weights):
            if source != target and target != root:
                earlier_edge = previous[edge] = last[target]
                last[target] = edge
                if earlier_edge < 0 or weight < price[target]:
                    chosen[target] = edge
                    price[target] = weight
        self._contract_cycles()

    def _contract_cycles(self) -> None:
        """Walk backwards along chosen edges from each vertex, and contract every cycle met.

        There can be nearly n cycles, so the steps for one are written out to spare the calls.
        """
        n, m = self.n, len(self.sources)
        sources, weights = self.sources, self.weights
        chosen, price, outer = self.chosen, self.price, self.outer
        last, previous = self.last, self.previous
        # We link this union-find by hand, so that a set's root is its outermost node.
        dsu = DSU(2 * n)
        link, find = dsu.parent, dsu.find
        # The edges into cycle c are in heaps[c - n], each as the key weight * m + edge. The true
        # key is the stored one plus shifts[c - n], so one subtraction makes them all cheaper.
        heaps: list[list[int]] = []
        shifts: list[int] = []
        outermost_count = n - self.base  # the nodes that are in no cycle
        walk_of = [-1] * (2 * n)  # the start of the walk that visited a node
        for start in range(n):
            path = []
            node = start
            while walk_of[node] < 0:
                # Step back to the outermost node from which the chosen edge comes.
                walk_of[node] = start
                if chosen[node] < 0:
                    break
                path.append(node)
                node = sources[chosen[node]]
                if link[node] >= 0:
                    node = find(node)
                if walk_of[node] != start:
                    continue

                # The path has met itself, so its end is a cycle. The largest heap of a member
                # becomes the heap of the cycle, and all the other entering edges move into it.
                cycle = len(chosen)
                heap: list[int] = []
                shift = 0
                moving_keys = []
                member = -1
                while member != node:
                    member = path.pop()
                    outer[member] = link[member] = cycle
                    outermost_count -= 1
                    paid = price[member]
                    if member < n:  # A vertex has no heap, only its linked list.
                        chosen_edge = chosen[member]
                        edge = last[member]
                        while edge >= 0:
                            if edge != chosen_edge:
                                moving_keys.append((weights[edge] - paid) * m + edge)
                            edge = previous[edge]
                    else:
                        other_heap = heaps[member - n]
                        other_shift = shifts[member - n] - paid * m
                        if len(other_heap) > len(heap):
                            heap, other_heap = other_heap, heap
                            shift, other_shift = other_shift, shift
                        while other_heap:
                            moving_keys.append(other_heap.pop() + other_shift)
                for key in moving_keys:
                    heappush(heap, key - shift)
                outermost_count += 1

                # The cycle chooses its cheapest edge that does not come from inside it. If it
                # holds the whole graph, there is no such edge to look for.
                cycle_edge = -1
                cycle_price = 0
                while heap and outermost_count > 1:
                    weight, candidate = divmod(heappop(heap) + shift, m)
                    if find(sources[candidate]) != cycle:
                        cycle_edge = candidate
                        cycle_price = weight
                        break
                heaps.append(heap)
                shifts.append(shift)
                chosen.append(cycle_edge)
                price.append(cycle_price)
                node = cycle

    def cost(self, root: int) -> float:
        """Return the cost of the cheapest tree from a root, which must have a tree. O(n)."""
        total = sum(self.price)
        node = root
        while node >= 0:  # The root and the cycles around it need not pay.
            total -= self.price[node]
            node = self.outer[node]
        return self.exact.restore(total)

    def costs(self) -> list:
        """Return, for each root, the cost of its cheapest tree, or None if it has none. O(n)."""
        if not self._has_one_root(self.chosen):
            return [None] * self.n
        # The roots that have a tree are the vertices inside the one node that nothing enters.
        top = self.chosen.index(-1, self.base)
        costs: list = [None] * len(self.chosen)
        costs[top] = sum(self.price)
        for node in range(top - 1, -1, -1):  # from the outside in
            outer = self.outer[node]
            if outer >= 0 and costs[outer] is not None:
                costs[node] = costs[outer] - self.price[node]
        del costs[self.n :]
        if not self.exact.unit:  # The weights were integers, and were not scaled.
            return costs
        return [None if cost is None else self.exact.restore(cost) for cost in costs]

    def entering_edges(self, root: int) -> list[int] | None:
        """Return the index of the edge into each vertex in a cheapest tree from the root. O(n).

        The root has -1. Return None if the root has no tree.
        """
        chosen, outer, targets = self.chosen, self.outer, self.targets
        entering = chosen[: self.n]
        entering[root] = -1
        # A node is settled if it will not use its chosen edge: it holds the root, or the edge of
        # a cycle around it arrives there.
        settled = [False] * len(chosen)
        node = root
        while node >= 0:
            settled[node] = True
            node = outer[node]
        for cycle in range(len(chosen) - 1, self.n - 1, -1):  # from the outside in
            if not settled[cycle]:
                edge = chosen[cycle]
                if edge < 0:
                    return None
                node = targets[edge]
                entering[node] = edge
                while node != cycle:
                    settled[node] = True
                    node = outer[node]
        return entering if self._has_one_root(entering) else None

    def _has_one_root(self, entering: list[int]) -> bool:
        """Return whether exactly one node has no entering edge, but for slots below the base."""
        return entering.count(-1) == self.base + 1
