"""Suggests names for a received problem, which are safe for its script and its folder."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from urllib.parse import unquote

MAX_SLUG_LENGTH = 40
SUFFIX_LENGTH = 6  # hexadecimal digits
PROBLEM_LETTER = re.compile(r"[a-z][0-9]?")  # a problem's place in its contest, such as b or c2
LONGEST_LETTER_TITLE = len("C2.")
# Words in a URL that say nothing about the problem.
URL_FILLER = re.compile(
    r"www|m|com?|org|net|cn|jp|ru|kr|ac|edu|io|judge|contests?|tasks?|(show)?problems?|problemset"
    r"|show|view|index|php|html|aspx?|jsp|p?id|num"
)


def candidate_names(title: str, url: str) -> Iterator[str]:
    """Yield names without end, the plainest first. One problem always gets the same sequence.

    The title "A. Two Sets" gives `a_two_sets`, and then that name with various suffixes.
    """
    words = _ascii_words(title)
    if not _words_stand_for_title(words, title):
        words = _url_words(url) or words
    slug = "_".join(words)[:MAX_SLUG_LENGTH].rstrip("_")
    if slug:
        yield slug

    stem = slug or "problem"
    for attempt in count():
        digest = hashlib.sha256(f"{url} {title} {attempt}".encode()).hexdigest()
        yield f"{stem}_{digest[:SUFFIX_LENGTH]}"


def _words_stand_for_title(words: list[str], title: str) -> bool:
    """Return whether the ASCII words of a title are enough to name the problem.

    They are not if the title is in another alphabet, and only digits or the problem's letter
    are left of it.
    """
    text = "".join(words)
    if PROBLEM_LETTER.fullmatch(text):
        return len(title) <= LONGEST_LETTER_TITLE  # Then the letter is all there was.
    return any(character.isalpha() for character in text)


def _url_words(url: str) -> list[str]:
    """Return the words of a URL that may identify the problem, in order and each only once."""
    _, _, after_scheme = url.partition("://")
    words = _ascii_words(unquote(after_scheme))
    telling_words = [word for word in words if not URL_FILLER.fullmatch(word)]
    return list(dict.fromkeys(telling_words))


def _ascii_words(text: str) -> list[str]:
    """Return the runs of letters and digits in lower case, less accents and all else not ASCII."""
    decomposed = unicodedata.normalize("NFKD", text)  # It splits a letter from its accent.
    ascii_text = decomposed.encode("ascii", "ignore").decode()
    return re.findall(r"[a-z0-9]+", ascii_text.lower())
