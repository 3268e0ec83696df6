"""A sorted set of integers that tells the neighbors of each key that enters or leaves.

>>> keys = SortedKeys([10, 30], 0, 99)
>>> keys.add(20), keys.remove(30)
((10, 30), (20, 99))

The sorted keys are cut into buckets of at most 512. One binary search finds a key's bucket, and
another its place there. An insertion or removal then moves only the rest of that bucket.

An operation costs O(log n), plus that short move. A bucket that gets too full splits in two, at
most once in 256 additions.
"""

from __future__ import annotations

from bisect import bisect_left


class SortedKeys:
    """A sorted set of integers, between two bounds that serve as the outermost neighbors."""

    def __init__(self, values: list[int], low: int, high: int) -> None:
        """Start with the values. Every key must lie strictly between low and high. O(n log n)."""
        keys = [low, *sorted(values), high]
        half_full = 256
        # No bucket is ever empty.
        self.buckets = [keys[i : i + half_full] for i in range(0, len(keys), half_full)]
        self.tops = [bucket[-1] for bucket in self.buckets]  # the largest key of each bucket

    def add(self, key: int) -> tuple[int, int]:
        """Add a key that is not there. Return the keys before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        before = bucket[place - 1] if place else self.tops[which - 1]
        after = bucket[place]
        bucket.insert(place, key)
        if len(bucket) > 512:  # The bucket is too full, so split it.
            half = len(bucket) // 2
            self.buckets[which : which + 1] = [bucket[:half], bucket[half:]]
            self.tops.insert(which, bucket[half - 1])
        return before, after

    def remove(self, key: int) -> tuple[int, int]:
        """Remove a key that is there. Return the keys that were before and after it. O(log n)."""
        which = bisect_left(self.tops, key)
        bucket = self.buckets[which]
        place = bisect_left(bucket, key)
        del bucket[place]
        before = bucket[place - 1] if place else self.tops[which - 1]
        if place < len(bucket):
            return before, bucket[place]
        # The key was the largest of its bucket. There is a later bucket, as `high` never leaves.
        after = self.buckets[which + 1][0]
        if bucket:
            self.tops[which] = before
        else:
            del self.buckets[which]
            del self.tops[which]
        return before, after
