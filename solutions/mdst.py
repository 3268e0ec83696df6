"""Minimum directed spanning tree with a free choice of root (the input of HDU 2121)."""

from __future__ import annotations

import sys
from heapq import heappop, heappush
from math import gcd, inf


def main() -> None:
    reader = Reader()
    lines: list[str] = []
    while not lines or reader.has(2):
        n, m = reader.vertex_count(), reader.count("edge count")
        sources, targets, weights = reader.columns(m, range(n), range(n), int)
        costs = Arborescence(n, sources, targets, weights).costs()
        best = min([cost for cost in costs if cost is not None], default=None)
        lines.append("impossible" if best is None else f"{best} {costs.index(best)}")
    print("\n".join(lines))
    reader.finish()


# --- begin templates/dsu.py ---
# Disjoint sets of the vertices 0..n-1, or 1..n with base=1, by size and path compression.
#
# >>> dsu = DSU(4, base=1)
# >>> dsu.union(1, 2), dsu.union(2, 1), dsu.same(1, 2), dsu.size(2), dsu.count
# (True, False, True, 2, 3)
# >>> dsu.union_roots(4, 2), dsu.groups()
# ((1, 4), [[1, 2, 4], [3]])
#
# Each set is a tree, and its root names it. A union hangs the root of the smaller tree under the
# other, so no tree is deeper than log n. A find hangs every vertex on its path under the root.
#
# find, union, same and size cost amortized O(alpha(n)): a constant in practice.
#
# Attributes of DSU:
#     count: the number of sets.
class DSU:
    """A union-find: sets of vertices that can be merged, but never split."""

    def __init__(self, n: int, base: int = 0) -> None:
        """Put each of the n vertices, numbered from base, in a set of its own. O(n)."""
        # A root has no parent, so its entry holds minus the size of its set instead.
        self.parent = [-1] * (base + n)
        self.base = base
        self.count = n

    def find(self, v: int) -> int:
        """Return the root of v's set. Amortized O(alpha(n))."""
        parent = self.parent
        root = v
        while parent[root] >= 0:
            root = parent[root]
        while v != root:  # Walk the path again, and hang each vertex straight under the root.
            above = parent[v]
            parent[v] = root
            v = above
        return root

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. Return False if they were one. Amortized O(alpha(n))."""
        parent = self.parent
        # Move a and b to their roots. Nearly every vertex is a root or the child of one, and
        # testing for that first saves a call of find(). same() and size() do so too.
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        if a == b:
            return False
        if parent[a] > parent[b]:  # Sizes are negated, so this makes a the root of the larger set.
            a, b = b, a
        parent[a] += parent[b]
        parent[b] = a
        self.count -= 1
        return True

    def union_roots(self, a: int, b: int) -> tuple[int, int] | None:
        """Merge the sets of a and b, as union() does. Amortized O(alpha(n)).

        Return their old roots as (kept, absorbed), or None if they were already one set.
        """
        a, b = self.find(a), self.find(b)
        if not self.union(a, b):
            return None
        return (a, b) if self.parent[a] < 0 else (b, a)

    def same(self, a: int, b: int) -> bool:
        """Return whether a and b are in one set. Amortized O(alpha(n))."""
        parent = self.parent
        if parent[a] >= 0:
            a = parent[a] if parent[parent[a]] < 0 else self.find(a)
        if parent[b] >= 0:
            b = parent[b] if parent[parent[b]] < 0 else self.find(b)
        return a == b

    def size(self, v: int) -> int:
        """Return the number of vertices in v's set. Amortized O(alpha(n))."""
        parent = self.parent
        if parent[v] >= 0:
            v = parent[v] if parent[parent[v]] < 0 else self.find(v)
        return -parent[v]

    def roots(self) -> list[int]:
        """Return the root of every set, in ascending order. O(n)."""
        return [v for v in range(self.base, len(self.parent)) if self.parent[v] < 0]

    def groups(self) -> list[list[int]]:
        """Return every set as an ascending list. O(n)."""
        members: list[list[int]] = [[] for _ in self.parent]
        for v in range(self.base, len(members)):
            members[self.find(v)].append(v)
        return [group for group in members if group]


# --- end templates/dsu.py (490ea081) ---


# --- begin templates/weights.py ---
# Tells integer weights, which allow tricks, from decimal or infinite ones, and refuses nan.
#
# >>> all_integers([3, -1]), all_integers([3, float("inf")])
# (True, False)
#
# A sum is an int only if all its terms are, so one call of sum() tests every weight.
#
# It costs O(m), at the speed of sum() for integers.
def all_integers(weights: list) -> bool:
    """Return whether every weight is an int. Raise ValueError if one is nan. O(m)."""
    if len(weights) == 0:  # len() refuses an iterator, which sum() would use up.
        return True
    try:
        if type(sum(weights)) is int:
            return True
    except (TypeError, ArithmeticError):  # Tuples, say, have no sum, but still have an order.
        pass
    if any(weight != weight for weight in weights):  # Only nan differs from itself.
        raise ValueError("a weight is nan, which is neither less nor more than any other")
    return False


# --- end templates/weights.py (dfa8eec3) ---


# --- begin templates/exact_weights.py ---
# Turns decimal and infinite weights into integers, so that sums and differences are exact.
#
# >>> exact = ExactWeights([0.5, 0.25, float("inf")])
# >>> exact.integers[:2], exact.restore(3), exact.restore(sum(exact.integers))
# ([2, 1], 0.75, inf)
#
# Every finite float, Decimal or Fraction is a ratio of two integers. Multiplied by their least
# common denominator, all the weights become integers. An infinity becomes an integer too large for
# any sum of finite weights to make up for. So sums of the integers compare as sums of the weights
# do, and one inf outweighs any number of -inf.
#
# It costs O(m) operations on integers, which may be long.
#
# Attributes of ExactWeights:
#     integers[i]: the integer that stands for weights[i].
class ExactWeights:
    """Integers that stand for a list of weights, and the way back from their sums."""

    def __init__(self, weights: list) -> None:
        """Find an integer for each weight. Raise ValueError if one is nan. O(m)."""
        self.integers = weights
        self.unit = 0  # the integer that stands for a weight of 1, or 0 if nothing was converted
        if all_integers(weights):
            return
        # item() turns one of NumPy's numbers into one of Python's.
        weights = [weight.item() if hasattr(weight, "item") else weight for weight in weights]
        # restore() answers in the type of the first weight that is not an integer.
        other_types = (kind for kind in map(type, weights) if kind not in (int, bool))
        self.kind = next(other_types, int)

        ratios = _finite_ratios(weights)
        self.unit = 1
        for denominator in {denominator for _, denominator in ratios}:
            self.unit *= denominator // gcd(self.unit, denominator)
        finite = [numerator * (self.unit // denominator) for numerator, denominator in ratios]

        self.bound = sum(map(abs, finite))  # Every finite sum lies within -bound..bound.
        beyond_finite = 2 * self.bound + 1  # This takes any finite sum out of those bounds.
        infinite = {-inf: -beyond_finite, inf: beyond_finite * (len(weights) + 1)}
        self.integers = [infinite.get(weight, scaled) for weight, scaled in zip(weights, finite)]

    def restore(self, total: int) -> float:
        """Return the sum of some weights, in their type, given the sum of their integers. O(1)."""
        if self.unit == 0 or self.kind is int:
            return total
        if abs(total) > self.bound:
            return inf if total > 0 else -inf
        if self.kind is float:
            return total / self.unit
        if self.kind.__module__ == "decimal":  # Decimal's own division would round to 28 digits.
            from decimal import Context

            enough_digits = total.bit_length() + self.unit.bit_length()
            return Context(enough_digits).divide(total, self.unit)  # type: ignore[return-value]
        return self.kind(total) / self.unit


def _finite_ratios(weights: list) -> list[tuple[int, int]]:
    """Return each weight as (numerator, denominator). An infinite one counts as zero."""
    ratios = []
    for weight in weights:
        if isinstance(weight, int):  # Before Python 3.8, an int has no as_integer_ratio().
            ratios.append((weight, 1))
        elif abs(weight) == inf:
            ratios.append((0, 1))
        else:
            ratios.append(weight.as_integer_ratio())  # For nan, this raises ValueError.
    return ratios


# --- end templates/exact_weights.py (fdd36d87) ---


# --- begin templates/arborescence.py ---
# Minimum directed spanning trees (Chu-Liu, Edmonds, Tarjan), for every root in one pass.
#
# >>> tree = Arborescence(3, [0, 1, 2, 0], [1, 2, 1, 2], [5, 1, 1, 9])
# >>> tree.costs(), tree.entering_edges(0)
# ([6, None, None], [-1, 0, 1])
#
# Each node chooses its cheapest entering edge and pays for it, which makes its other entering edges
# that much cheaper. A cycle of chosen edges is contracted into a new node, which does the same.
# Nodes 0..n-1 are the vertices, and the cycles follow.
#
# A tree needs no edge into its root, nor into any cycle around the root. So it costs what all the
# other nodes paid. To find its edges, open the cycles from the outside in: the edge that enters a
# cycle replaces the chosen edge of the member at which it arrives.
#
# O(n + m log^2 m) in the worst case: heaps merge smaller into larger, so edges move O(m log m)
# times in all.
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


# --- end templates/arborescence.py (6a01b530) ---


# --- begin templates/reader.py ---
# Fast, checked input, where bad input ends the script with one line on stderr and exit code 2.
#
# >>> reader = Reader()  # input: 2 1 / add 1 2
# >>> n, m = reader.vertex_count(), reader.count("operation count")
# >>> reader.columns(m, ("add", "rem"), range(1, n + 1), int), reader.finish()
# ([['add'], [1], [2]], None)
#
# All of stdin is split into tokens at once, so line breaks do not matter. A table is then sliced
# into columns, and each column is checked as a whole, which is much faster than a call for each
# token.
#
# Reading costs O(1) for each byte. It waits for the end of the input, so it cannot be interactive.
def bad_input(cause: object) -> SystemExit:
    """Print the cause on stderr. Return the exception to raise, which exits with code 2. O(1)."""
    print(f"input error: {cause}", file=sys.stderr)
    return SystemExit(2)


def vertex_limit(n: int) -> int:
    """Return n, or exit if lists of that length would exhaust the memory. O(1)."""
    limit = 30_000_000
    if n > limit:
        raise bad_input(f"too many vertices: {n}, at most {limit} fit")
    return n


def _shown(token: int | bytes | str) -> str:
    """Return a token as a message shows it: a word is cut short, escaped and quoted."""
    if isinstance(token, int):
        return str(token)
    return ascii(token[:40]).lstrip("b")  # Bytes would show as b'word'.


def _is_integer(token: int | bytes) -> bool:
    """Return whether a token is an int, or digits after at most one sign."""
    if isinstance(token, int):
        return True
    digits = token[1:] if token[:1] in b"+-" else token
    return len(token) < 4000 and digits.isdigit()  # int() may refuse a longer number.


class _JsonRules:
    """The settings that json's scanner asks for."""

    parse_int = int
    strict = parse_float = parse_constant = object_hook = object_pairs_hook = array_hook = None


def _parse_as_json(text: bytes) -> list[int]:
    """Parse integers as a JSON list, which unlike split() makes no string for each."""
    import _json  # This is the C part of json, which loads much faster than json itself.

    items = text.strip().translate(bytes.maketrans(b" \n", b",,")).decode()
    scan = _json.make_scanner(_JsonRules)  # type: ignore[arg-type]
    values, _end = scan(f"[{items}]", 0)
    return values


def _parse_integers(text: bytes) -> list[int]:
    """Parse digits, minus signs and blanks. Raise ValueError if a sign is out of place."""
    if sys.implementation.name != "cpython":  # Only CPython has _json.
        return list(map(int, text.split()))
    try:
        return _parse_as_json(text)
    except Exception:  # JSON allows no blank lines or leading zeros, and _json may change.
        return list(map(int, text.split()))


class Reader:
    """The tokens of stdin. Each method exits with code 2 if they are not what it expects."""

    def __init__(self) -> None:
        """Read all of stdin, which must not be empty. O(1) for each byte."""
        self.tokens: list = []  # ints, or bytes from the pieces of input that hold anything else
        self.position = 0  # of the next token
        # Each flag turns on some work that most input does not need.
        self.wordy = False  # Some tokens are bytes.
        self.underscored = False  # The input has an underscore.
        self._load()
        if not self.has(1):
            raise bad_input("the input is empty")

    def _load(self, data: bytes | None = None) -> None:
        """Turn the data, or else all of stdin, into tokens."""
        if data is None:
            data = sys.stdin.buffer.read()
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):  # These marks begin a file in UTF-16.
            data = data.decode("utf-16", "replace").encode()
        piece_size = 32768  # Whole lines of about this many bytes stay in the processor's cache.
        start = 0
        while start < len(data):
            newline = data.find(b"\n", start + piece_size)
            end = newline + 1 if newline >= 0 else len(data)
            self._parse(data[start:end])
            start = end

    def _parse(self, text: bytes) -> None:
        """Append the tokens of a piece of input: as ints if all are integers, or else as bytes."""
        others = text.translate(None, b"0123456789 \r\n")  # all but the digits and blanks
        if not others.strip(b"-"):
            try:
                self.tokens += _parse_integers(text)
                return
            except ValueError:  # A token such as 1-2 is kept as a word.
                pass
        self.wordy = True
        if not others.isalpha():
            if b"_" in others:
                self.underscored = True
            # The UTF-8 mark and the no-break spaces count as blanks.
            for blank in b"\xef\xbb\xbf", b"\xe2\x80\xaf", b"\xc2\xa0", b"\xa0":
                text = text.replace(blank, b" ")
        self.tokens += text.split()

    def has(self, count: int) -> bool:
        """Return whether at least `count` tokens are left. O(1)."""
        return self.position + count <= len(self.tokens)

    def columns(self, rows: int, *kinds: type | range | tuple) -> list[list]:
        """Read a table with a column for each kind, and return the columns. O(1) for each token.

        A kind is int, a range of vertices, or a tuple of operations: all str, bytes or int.
        """
        width = len(kinds)
        size = rows * width
        if not self.has(size):
            missing = self.position + size - len(self.tokens)
            raise bad_input(f"the input is cut short: {missing} more token(s) expected")
        start = self.position
        self.position += size
        table = [self.tokens[start + i : self.position : width] for i in range(width)]
        return list(map(self.check, table, kinds))

    def check(self, column: list, kind: type | range | tuple) -> list:
        """Return a column of tokens as values of a kind, as columns() does. O(1) for each."""
        if kind in (str, bytes):  # A word such as 0011 has become 11 by now.
            raise TypeError("name the words that may come, as in ('add', 'rem'), or use Scanner")
        if isinstance(kind, tuple):
            return self._as_operations(column, kind)
        column = self._as_integers(column)
        if isinstance(kind, range) and column:
            for v in min(column), max(column):
                if v not in kind:
                    raise bad_input(f"vertex {v} is out of range {kind.start}..{kind.stop - 1}")
        return column

    def _as_integers(self, column: list) -> list[int]:
        """Return the tokens as ints, or exit if one is not an integer."""
        if not self.wordy:
            return column
        try:
            if self.underscored and not all(map(_is_integer, column)):  # int() would take 1_0.
                raise ValueError
            return list(map(int, column))
        except ValueError:
            word = next(token for token in column if not _is_integer(token))
            raise bad_input(f"{_shown(word)} is not an integer") from None

    def _as_operations(self, column: list, names: tuple) -> list:
        """Return the tokens in the type that the names have, or exit if one is not a name."""
        if type(names[0]) is str:
            column = [
                token.decode(errors="replace") if type(token) is bytes else str(token)
                for token in column
            ]
        elif type(names[0]) is not bytes:
            column = self._as_integers(column)
        if not set(names).issuperset(column):
            unknown = next(token for token in column if token not in names)
            raise bad_input(f"unknown operation {_shown(unknown)}")
        return column

    def integer(self, kind: type | range | tuple = int) -> int:
        """Read and return one value of a kind, as columns() would. O(1)."""
        # A valid integer is spared the table. All else, errors too, is left to columns().
        value = self.tokens[self.position] if self.position < len(self.tokens) else b""
        if type(value) is not int and _is_integer(value):
            value = int(value)
        if type(value) is int and (kind is int or (not callable(kind) and value in kind)):
            self.position += 1
            return value
        return self.columns(1, kind)[0][0]

    def count(self, name: str) -> int:
        """Read and return an integer that is not negative. An error calls it by the name. O(1)."""
        value = self.integer()
        if value < 0:
            raise bad_input(f"negative {name} {value}")
        return value

    def vertex_count(self) -> int:
        """Read and return a number of vertices, which must be within vertex_limit(). O(1)."""
        return vertex_limit(self.count("vertex count"))

    def finish(self) -> None:
        """Warn on stderr if any tokens are left. O(1)."""
        if self.has(1):
            first = _shown(self.tokens[self.position])
            print(f"warning: ignored tokens left over at the end, from {first}", file=sys.stderr)


# --- end templates/reader.py (501f3a45) ---


if __name__ == "__main__":
    main()
