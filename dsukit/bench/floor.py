"""A script that only reads its input and converts the numbers in it.

`bench` runs it beside each solution, and calls its time the floor: roughly what any script must
spend on that input. It runs under the user's interpreter, so it imports nothing but `sys`.
"""

import sys

# Letters are deleted before the conversion, as many inputs name their operations with words.
LETTERS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

if __name__ == "__main__":
    # This is one expression so that each copy of the input is freed as soon as it has been used.
    numbers = list(map(int, sys.stdin.buffer.read().translate(None, LETTERS).split()))
