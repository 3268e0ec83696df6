"""Numbers any hashable keys from 0, so that every template can take names or large coordinates.

>>> number = Numbering()
>>> number("ann"), number((10**9, 5)), number("ann"), number.keys
(0, 1, 0, ['ann', (1000000000, 5)])

A dict holds the number of each key. Python hashes an integer to itself, so input can be built to
make a dict quadratic. Integer keys are therefore mixed with a salt: a random number that is drawn
anew in each run.

A look-up costs O(1) expected. Keys that are equal, such as 2 and 2.0, are one key. Integers
inside a tuple get no salt.

Attributes of Numbering:
    keys[number]: the key that has this number.
"""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Numbering:
    """Gives keys the numbers 0, 1, 2 and so on, in the order in which they come."""

    def __init__(self) -> None:
        """Start with no keys. O(1)."""
        self.keys: list = []
        self.numbers: dict = {}  # by salted key
        # The salt has 30 bits, as CPython is quickest with integers that fit in so many.
        self.salt = int.from_bytes(os.urandom(4), "big") >> 2

    def __call__(self, key: Any) -> int:
        """Return a key's number, which is the next free one if the key is new. O(1) expected."""
        if type(key) is int:  # The usual types of key are spared the call of salted().
            salted: Any = key ^ self.salt
        elif type(key) is str or type(key) is tuple:
            salted = key
        else:
            salted = self.salted(key)
        number = self.numbers.setdefault(salted, len(self.keys))
        if number == len(self.keys):
            self.keys.append(key)
        return number

    def __contains__(self, key: Any) -> bool:
        """Return whether a key has a number, without giving it one. O(1) expected."""
        if type(key) is int:
            return (key ^ self.salt) in self.numbers
        if type(key) is str or type(key) is tuple:
            return key in self.numbers
        return self.salted(key) in self.numbers

    def salted(self, key: Any) -> Any:
        """Return what stands for a key in the dict. O(1).

        A key that equals an integer becomes that integer XOR the salt. Any other stays as it is.
        """
        if not hasattr(key, "real"):  # It is not a number.
            return key
        try:
            whole = int(key.real)
        except (TypeError, ValueError, OverflowError):  # such as nan and infinity
            return key
        if whole == key:
            return whole ^ self.salt
        return key

    def __len__(self) -> int:
        """Return how many keys have a number. O(1)."""
        return len(self.keys)
