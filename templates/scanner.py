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
        """Start where stdin is now, without reading anything. O(1)."""
        self.text = ""  # the present line, and perhaps some lines before it
        self.unread: list[str] = []  # its unread words, reversed, so that pop() gives the next

    def word(self) -> str:
        """Read and return the next word, from this line or a later one. O(1) for each character."""
        while not self.unread:
            self.text = sys.stdin.readline()
            if not self.text:  # The input has ended, so input() raises EOFError.
                self.text = input()
            self.unread = self.text.split()[::-1]
        return self.unread.pop()

    def integer(self) -> int:
        """Read the next word, and return it as an int. O(1) for each character."""
        if self.unread:  # This saves the call of word().
            return int(self.unread.pop())
        return int(self.word())

    def decimal(self) -> float:
        """Read the next word, and return it as a float. O(1) for each character."""
        return float(self.word())

    def words(self, n: int) -> list[str]:
        """Read and return the next n words. O(1) for each character."""
        words: list[str] = []
        while len(words) < n:
            words += self._some_words(n - len(words))
        return words

    def integers(self, n: int) -> list[int]:
        """Read the next n words, and return them as ints. O(1) for each character."""
        if n and not self.unread:  # Most often they are the whole next line.
            self.text = sys.stdin.readline()
            row = self.text.split()
            if len(row) == n:
                if n == 2:  # These are the usual lengths, and map() is slower for so few.
                    return [int(row[0]), int(row[1])]
                if n == 3:
                    return [int(row[0]), int(row[1]), int(row[2])]
                return list(map(int, row))
            self.unread = row[::-1]
        numbers: list[int] = []
        while len(numbers) < n:
            numbers += map(int, self._some_words(n - len(numbers)))
        return numbers

    def _some_words(self, missing: int) -> list[str]:
        """Read and return at most `missing` words, all of which the caller is going to need."""
        if self.unread:
            words = self.unread[-missing:]
            del self.unread[-missing:]
            words.reverse()
            return words
        # Each word but the last takes two characters or more with its space. So that many are
        # sure to come, even in an interactive problem, and can be read in one call.
        sure_to_come = min(2 * (missing - 1), 32768)
        self.text = sys.stdin.read(sure_to_come) + sys.stdin.readline()
        if not self.text:  # The input has ended, so input() raises EOFError.
            self.text = input()
        words = self.text.split()
        if len(words) > missing:
            self.unread = words[missing:][::-1]
            del words[missing:]
        return words

    def line(self) -> str:
        """Return the rest of this line, or the next line if no word is left, without its break.

        O(1) for each character.
        """
        if not self.unread:
            return input().rstrip("\r\n")
        words_read = len(self.text.split()) - len(self.unread)
        rest = self.text.split(maxsplit=words_read)[-1]
        self.unread = []
        return rest.rstrip("\r\n")
