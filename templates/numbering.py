"""Numbers any hashable keys from 0, so that every template can take names or large coordinates.

>>> number = Numbering()
>>> number("ann"), number((10**9, 5)), number("ann"), number.keys
(0, 1, 0, ['ann', (1000000000, 5)])

Python hashes an integer to itself, so input can be built to make a dict quadratic. Integer keys
are therefore mixed with a salt that is drawn anew in each run. O(1) expected.
"""

from __future__ import annotations

import os


class Numbering:
    def __init__(self) -> None:
        self.keys: list = []  # by number
        self.numbers: dict = {}
        self.salt = int.from_bytes(os.urandom(4), "big") >> 2  # CPython is quickest in 30 bits

    def __call__(self, key: object) -> int:
        """Return a key's number, which is the next free one if the key is new."""
        number = self.numbers.setdefault(
            key ^ self.salt if isinstance(key, int) else key, len(self.keys)
        )
        if number == len(self.keys):
            self.keys.append(key)
        return number

    def __contains__(self, key: object) -> bool:
        return (key ^ self.salt if isinstance(key, int) else key) in self.numbers

    def __len__(self) -> int:
        return len(self.keys)
