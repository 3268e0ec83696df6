"""Numbers any hashable keys from 0, so that every template can take names or large coordinates.

>>> number = Numbering()
>>> number("ann"), number((10**9, 5)), number("ann"), number.keys
(0, 1, 0, ['ann', (1000000000, 5)])

Python hashes an integer to itself, so input can be built to make a dict quadratic. Integer keys
are therefore mixed with a salt that is drawn anew in each run. Keys that are equal, such as 2 and
2.0, are one key. Integers inside a tuple get no salt. O(1) expected.
"""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Numbering:
    def __init__(self) -> None:
        self.keys: list = []  # by number
        self.numbers: dict = {}
        self.salt = int.from_bytes(os.urandom(4), "big") >> 2  # CPython is quickest in 30 bits

    def __call__(self, key: Any) -> int:
        """Return a key's number, which is the next free one if the key is new."""
        if type(key) is int:  # the usual keys are spared a call
            salted: Any = key ^ self.salt
        else:
            salted = key if type(key) is str or type(key) is tuple else self.salted(key)
        number = self.numbers.setdefault(salted, len(self.keys))
        if number == len(self.keys):
            self.keys.append(key)
        return number

    def __contains__(self, key: Any) -> bool:
        if type(key) is int:
            return key ^ self.salt in self.numbers
        return (key if type(key) is str or type(key) is tuple else self.salted(key)) in self.numbers

    def salted(self, key: Any) -> Any:
        """Return what stands for a key in the dict. All that equals an integer gets the salt."""
        if not hasattr(key, "real"):
            return key
        try:
            whole = int(key.real)
        except (TypeError, ValueError, OverflowError):  # such as nan and infinity
            return key
        return whole ^ self.salt if whole == key else key

    def __len__(self) -> int:
        return len(self.keys)
