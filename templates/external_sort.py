"""Sequences of tuples that live in temporary files, and a merge sort for them.

>>> list(external_sort([(3, 0), (1, 5), (2, 2)], memory=2))
[(1, 5), (2, 2), (3, 0)]

`memory` is a number of records. A sort holds at most that many, and a tape in use a
sixty-fourth of it. The files have no name, so the system removes them however the program ends.
Sorting n records costs O(n log n), in passes that merge up to 64 runs at once.

A tape cannot be pickled. Records must not hold NumPy's numbers, which would come back as bytes.
"""

from __future__ import annotations

import marshal
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import chain, islice


class Tape:
    """Records in the order they were written. Finish writing, then read as often as you like."""

    def __init__(self, records: Iterable[tuple], memory: int) -> None:
        from tempfile import TemporaryFile  # slow to import, and small inputs never get here

        self.file = TemporaryFile(buffering=0)  # noqa: SIM115
        self.block = max(1, memory // 64)
        self.end = self.length = 0  # in bytes, and in records
        self.extend(records)

    def __del__(self) -> None:
        if hasattr(self, "file"):
            self.file.close()

    def extend(self, records: Iterable[tuple]) -> None:
        records = iter(records)
        for block in iter(lambda: list(islice(records, self.block)), []):
            try:
                data = marshal.dumps(block, 2)
            except ValueError:  # a Decimal, say
                data = __import__("pickle").dumps(block)
            data = len(data).to_bytes(8, "big") + data
            self.file.seek(self.end)
            self.end += len(data)
            self.length += len(block)
            while data:  # a write may be partial just before the disk is full
                data = data[self.file.write(data) :]

    def blocks(self, start: int, end: int) -> Iterator[list[tuple]]:
        """Yield what was written between two values of self.end."""
        while start < end:
            self.file.seek(start)
            size = int.from_bytes(self.file.read(8), "big")
            start += 8 + size
            data = self.file.read(size)
            yield (marshal if data[:1] == b"[" else __import__("pickle")).loads(data)

    def __iter__(self) -> Iterator[tuple]:
        return chain.from_iterable(self.blocks(0, self.end))


def _merge(runs: Iterable[Iterator[list[tuple]]]) -> Iterator[list[tuple]]:
    """Merge sorted runs a batch at a time: list.sort() does that far faster than a heap."""
    heads = [(block, run) for run in runs for block in islice(run, 1)]
    while heads:
        bound = min(block[-1] for block, _ in heads)  # nothing still on disk is below this
        batch = []
        for block, run in heads:
            cut = bisect_right(block, bound)
            batch += block[:cut]
            del block[:cut]
            if not block:
                block += next(run, [])
        heads = [head for head in heads if head[0]]
        batch.sort()
        yield batch


def external_sort(records: Iterable[tuple], memory: int) -> Tape:
    """Return the records in ascending order."""
    fan_in = max(2, min(64, memory))
    levels: list[tuple[Tape, list[int]]] = []  # each a tape of sorted runs, and their bounds

    def merged(level: int) -> Iterable[tuple]:
        tape, bounds = levels[level]
        levels[level] = Tape((), memory), [0]
        return chain.from_iterable(_merge(map(tape.blocks, bounds, bounds[1:])))

    def store(level: int, run: Iterable[tuple]) -> None:
        if level == len(levels):
            levels.append((Tape((), memory), [0]))
        tape, bounds = levels[level]
        tape.extend(run)
        bounds.append(tape.end)

    records = iter(records)
    while True:
        run = sorted(islice(records, memory))
        if not run and levels:
            break
        store(0, run)
        run.clear()
        level = 0
        while len(levels[level][1]) > fan_in:  # a full level becomes one run of the next
            store(level + 1, merged(level))
            level += 1
    for level in range(len(levels) - 1):
        store(level + 1, merged(level))
    return levels[-1][0] if len(levels[-1][1]) == 2 else Tape(merged(-1), memory)
