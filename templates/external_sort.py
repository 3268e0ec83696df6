"""Sequences of tuples that live in temporary files, and a merge sort for them.

>>> list(external_sort([(3, 0), (1, 5), (2, 2)], memory=2))
[(1, 5), (2, 2), (3, 0)]

The sort reads as many records as fit in memory, sorts them, and writes them out as a run. To
merge runs it needs only a small block of each, so it merges up to 64 at once into one longer run.

`memory` is a number of records. A sort holds at most that many, and a tape in use a
sixty-fourth of it. The files have no name, so the system removes them however the program ends.
Sorting n records costs O(n log n).

A tape cannot be pickled. Records must not hold NumPy's numbers, which would come back as bytes.

Attributes of Tape:
    length: the number of records written.
    end: the number of bytes written. Note it between writes to read a part with blocks().
"""

from __future__ import annotations

import marshal
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import chain, islice

_MOST_RUNS_MERGED = 64  # A block of each must fit in memory.
_BLOCK_HEADER_BYTES = 8  # On a tape, each block follows a header that holds its size in bytes.


class Tape:
    """Records in the order they were written. Finish writing, then read as often as you like."""

    def __init__(self, records: Iterable[tuple], memory: int) -> None:
        """Write the records to a new temporary file, memory / 64 at a time. O(their number)."""
        from tempfile import TemporaryFile  # slow to import, and small inputs never get here

        self.file = TemporaryFile(buffering=0)  # noqa: SIM115
        self.block_length = max(1, memory // _MOST_RUNS_MERGED)
        self.end = 0
        self.length = 0
        self.extend(records)

    def __del__(self) -> None:
        """Close the file, which removes it."""
        if hasattr(self, "file"):  # Opening it may have failed.
            self.file.close()

    def extend(self, records: Iterable[tuple]) -> None:
        """Write more records at the end. O(their number)."""
        records = iter(records)
        while True:
            block = list(islice(records, self.block_length))
            if not block:
                return
            data = _encode_block(block)
            data = len(data).to_bytes(_BLOCK_HEADER_BYTES, "big") + data
            self.file.seek(self.end)
            self.end += len(data)
            self.length += len(block)
            while data:  # A write may be partial just before the disk is full.
                written = self.file.write(data)
                data = data[written:]

    def blocks(self, start: int, end: int) -> Iterator[list[tuple]]:
        """Yield the records written between two values of self.end, in lists. O(their number)."""
        while start < end:
            self.file.seek(start)  # Another reader may have moved the file's position.
            size = int.from_bytes(self.file.read(_BLOCK_HEADER_BYTES), "big")
            start += _BLOCK_HEADER_BYTES + size
            yield _decode_block(self.file.read(size))

    def __iter__(self) -> Iterator[tuple]:
        """Return an iterator over all the records. Several may be in use at once. O(1) a record."""
        return chain.from_iterable(self.blocks(0, self.end))


def _encode_block(block: list[tuple]) -> bytes:
    """Return the records as bytes: by marshal, which is fast, or else by pickle."""
    try:
        return marshal.dumps(block, 2)  # Version 2 does not search for repeated objects.
    except ValueError:  # a Decimal, say
        import pickle  # slow to import, and seldom needed

        return pickle.dumps(block)


def _decode_block(data: bytes) -> list[tuple]:
    """Return the records that _encode_block() was given."""
    if data.startswith(b"["):  # This is how marshal begins a list. No pickle begins so.
        return marshal.loads(data)
    import pickle

    return pickle.loads(data)


class _SortedRuns:
    """Sorted runs of records, one after another on a tape."""

    def __init__(self, memory: int) -> None:
        self.tape = Tape((), memory)
        self.bounds = [0]  # Run i lies between the bytes bounds[i] and bounds[i + 1].

    def __len__(self) -> int:
        return len(self.bounds) - 1

    def add(self, run: Iterable[tuple]) -> None:
        """Write one more run, which must be sorted."""
        self.tape.extend(run)
        self.bounds.append(self.tape.end)

    def merged(self) -> Iterator[tuple]:
        """Return an iterator over the records of all the runs, in ascending order."""
        runs = map(self.tape.blocks, self.bounds, self.bounds[1:])
        return chain.from_iterable(_merge_in_batches(runs))


def _merge_in_batches(runs: Iterable[Iterator[list[tuple]]]) -> Iterator[list[tuple]]:
    """Merge sorted runs, each an iterator over blocks, and yield the records in sorted batches.

    list.sort() merges a batch far faster than a heap merges single records.
    """
    # For each run: what is left of its block in memory, and the run itself.
    heads = [(next(run, []), run) for run in runs]
    while True:
        heads = [(block, run) for block, run in heads if block]
        if not heads:
            return
        bound = min(block[-1] for block, _ in heads)  # Nothing still on disk is below this.
        batch = []
        for block, run in heads:
            cut = bisect_right(block, bound)
            batch += block[:cut]
            del block[:cut]
            if not block:
                block += next(run, [])
        batch.sort()
        yield batch


def external_sort(records: Iterable[tuple], memory: int) -> Tape:
    """Return a tape of the records in ascending order. `memory` must be at least 1. O(n log n)."""
    runs_per_merge = max(2, min(_MOST_RUNS_MERGED, memory))
    # The levels work like the digits of a counter: a full level becomes one run of the next.
    levels = [_SortedRuns(memory)]

    def carry(level: int) -> None:
        """Merge the runs of a level into one run of the next, and leave the level empty."""
        if level + 1 == len(levels):
            levels.append(_SortedRuns(memory))
        levels[level + 1].add(levels[level].merged())
        levels[level] = _SortedRuns(memory)

    records = iter(records)
    while True:
        run = sorted(islice(records, memory))
        if not run:
            break
        levels[0].add(run)
        run.clear()  # Free the memory for a merge, or for the next run.
        level = 0
        while len(levels[level]) >= runs_per_merge:
            carry(level)
            level += 1

    for level in range(len(levels) - 1):
        carry(level)
    top = levels[-1]
    if len(top) <= 1:
        return top.tape
    return Tape(top.merged(), memory)
