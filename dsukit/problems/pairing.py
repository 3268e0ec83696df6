"""Tells inputs and answers by their names.

One rule: an answer's path is its input's, with words for "in" turned into words for "out", or with
such a word added as a suffix. So `in/a.in` has `out/a.out`, `I.5` has `O.5`, and `01` has `01.a`.
"""

import re
from collections import defaultdict
from pathlib import Path, PurePath

IN = {"in", "inp", "input", "inputs"}
# Where an input has two answers, the earlier word wins.
OUT = ["ans", "out", "answer", "answers", "output", "outputs", "expected", "a", "ok", "sol"]
WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+|[0-9]+|.", re.S)
ARCHIVES = re.compile(r"\.(zip|tar|t?gz|t?bz2|t?xz|zst|7z|rar|prob)", re.I)
PROGRAMS_AND_PICTURES = re.compile(
    r"\.(py[c3]?|c|cc|cpp|cxx|h|hpp|java|class|jar|rs|go|kt|js|sh|bat|exe|pdf|svg|png|jpe?g|gif)",
    re.I,
)
PAPERS = re.compile(
    r"\.(md|tex|html?|toml|ya?ml|json|xml|ini|desc|hint|interaction|statement|download|bak|log)",
    re.I,
)
Words = tuple[str, ...]


def words_of(path: PurePath) -> Words:
    return tuple(word.lower() for word in WORD.findall(path.as_posix()))


def is_surely_input(path: PurePath) -> bool:
    return path.suffix.lower() == ".in"


def may_be_data(path: PurePath) -> bool:
    return not any(
        kind.fullmatch(path.suffix) for kind in (ARCHIVES, PROGRAMS_AND_PICTURES, PAPERS)
    )


def looks_like_a_case(path: PurePath) -> bool:
    words = words_of(path)
    named = set(words) & ({*IN, *OUT} - {"a", "ok", "sol"}) or path.suffix.lower() == ".a"
    return bool(named or re.fullmatch(r"([io][._-]?)?[0-9]+(\.(txt|dat))?", path.name.lower()))


def matches(files: list[Path]) -> list[tuple[Path, Path]]:
    """Return each input and answer that fit each other, the closest first."""
    words = {path: words_of(path) for path in files if may_be_data(path)}
    alike: dict[Words, list[Path]] = defaultdict(list)
    for path, own in words.items():
        if not is_surely_input(path):
            alike[_blanked(own)].append(path)
    found = []
    for path, own in words.items():
        for answer in alike.get(_blanked(own), ()):
            changes = [(old, new) for old, new in zip(own, words[answer]) if old != new]
            by_letter = changes == [("i", "o")] and re.fullmatch(r"[\W\d_]*[iI][\W\d_]*", path.name)
            if by_letter or (changes and all(old in IN and new in OUT for old, new in changes)):
                rank = OUT.index(changes[-1][1]) if changes[-1][1] in OUT else len(OUT)
                found.append((len(changes), path.stem != answer.stem, rank, path, answer))
        for answer in alike.get(_blanked((*own, ".", "out")), ()):
            if words[answer][:-2] == own and words[answer][-1] in OUT:
                found.append((len(own), True, OUT.index(words[answer][-1]), path, answer))
    return [(path, answer) for *_, path, answer in sorted(found)]


def _blanked(words: Words) -> Words:
    return tuple("*" if word in IN or word in OUT or word in ("i", "o") else word for word in words)
