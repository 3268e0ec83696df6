"""Reads integers, decimals, words and lines, unchecked, and never waits for an unasked line.

>>> s = Scanner()  # input: 2 0.5 0011 / 7 8 the rest / #. #
>>> s.integer(), s.decimal(), s.word(), s.integers(2), s.line(), s.line()
(2, 0.5, '0011', [7, 8], 'the rest', '#. #')

It holds the words of one line, and reads the next line only when it needs another word. So it is
safe in an interactive problem.

Reading costs O(1) for each character. At the end of the input, the methods raise EOFError.
"""

from __future__ import annotations

import sys


class Scanner:
    """Reads stdin word by word or line by line."""

    def __init__(self) -> None:
        """Start where stdin is now, without reading anything."""
        self.text = ""  # the present line
        self.unread: list[str] = []  # its unread words, reversed, so that pop() gives the next

    def word(self) -> str:
        """Read and return the next word, from this line or a later one."""
        while not self.unread:
            self.text = sys.stdin.readline()
            if not self.text:  # The input has ended, so input() raises EOFError.
                self.text = input()
            self.unread = self.text.split()[::-1]
        return self.unread.pop()

    def integer(self) -> int:
        """Read the next word, and return it as an int."""
        if self.unread:  # This saves the call of word().
            return int(self.unread.pop())
        return int(self.word())

    def decimal(self) -> float:
        """Read the next word, and return it as a float."""
        return float(self.word())

    def words(self, n: int) -> list[str]:
        """Read and return the next n words."""
        return [self.word() for _ in range(n)]

    def integers(self, n: int) -> list[int]:
        """Read the next n words, and return them as ints."""
        if n and not self.unread:  # Most often they are the whole next line.
            self.text = sys.stdin.readline()
            row = self.text.split()
            if len(row) == n:
                if n == 2:  # This is the usual length, and map() is slower for so few.
                    return [int(row[0]), int(row[1])]
                return list(map(int, row))
            self.unread = row[::-1]
        return list(map(int, self.words(n)))

    def line(self) -> str:
        """Return the rest of this line, or the next line if no word is left, without its break."""
        if not self.unread:
            return input().rstrip("\r\n")
        words_read = len(self.text.split()) - len(self.unread)
        rest = self.text.split(maxsplit=words_read)[-1]
        self.unread = []
        return rest.rstrip("\r\n")
