"""Decides, from the names of files alone, which file is the answer to which input.

A path is split into words, so that `in/a.in` is `in`, `/`, `a`, `.`, `in`. An answer's path is its
input's path with one of these changes:

- Words for "input" are replaced by words for "output": `in/a.in` has `out/a.out`.
- The name's only letter, I, is replaced by O: `I.5` has `O.5`.
- A word for "output" is added as a suffix: `01` has `01.a`.

If several files fit one input, the closest wins. `Distance` says what closest means.
"""

import re
from collections import defaultdict
from pathlib import Path, PurePath
from typing import NamedTuple

INPUT_WORDS = {"in", "inp", "input", "inputs"}
# The order matters: where an input has two answers, the one with the earlier word wins.
ANSWER_WORDS = [
    "ans",
    "out",
    "answer",
    "answers",
    "output",
    "outputs",
    "expected",
    "a",
    "ok",
    "sol",
]
OUTPUT_WORDS = {"out", "output", "outputs"}  # these may also name what a solution printed
# The words in which the path of an input and that of its answer may differ.
REPLACEABLE_WORDS = {*INPUT_WORDS, *ANSWER_WORDS, "i", "o"}
# The words that suggest a case even in a file without a partner. Some are too common for that.
CASE_WORDS = {*INPUT_WORDS, *ANSWER_WORDS} - {"a", "ok", "sol"}

# A word is a run of letters, which ends where camelCase would end it, or a run of digits.
# Any other character is a word by itself.
WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+|[0-9]+|.", re.DOTALL)
ONLY_LETTER_IS_I = re.compile(r"[\W\d_]*[iI][\W\d_]*")  # I.5, or 5.i
NUMBERED_NAME = re.compile(r"([io][._-]?)?[0-9]+(\.(txt|dat))?")  # 03, 3.txt, or o.3

ARCHIVE_SUFFIX = re.compile(r"\.(zip|kpp|tar|t?gz|t?bz2|t?xz|zst|7z|rar|prob)", re.IGNORECASE)
PROGRAM_OR_PICTURE_SUFFIX = re.compile(
    r"\.(py[c3]?|c|cc|cpp|cxx|h|hpp|java|class|jar|rs|go|kt|js|sh|bat|exe|pdf|svg|png|jpe?g|gif)",
    re.IGNORECASE,
)
DOCUMENT_SUFFIX = re.compile(
    r"\.(md|tex|html?|toml|ya?ml|json|xml|ini|desc|hint|interaction|statement|download|bak|log)",
    re.IGNORECASE,
)

Words = tuple[str, ...]


class Distance(NamedTuple):
    """How far an answer's path is from an input's. Less is closer; earlier fields count first."""

    changed_words: int
    stems_differ: bool
    word_rank: int  # the position in ANSWER_WORDS of the last word that was replaced or added


class Match(NamedTuple):
    """An input, and a file that could be its answer. Matches sort with the closest first."""

    distance: Distance
    input_path: Path
    answer_path: Path


def is_surely_input(path: PurePath) -> bool:
    """Return whether a file is an input even if it has no answer."""
    return path.suffix.lower() == ".in"


def is_archive(path: PurePath) -> bool:
    return bool(ARCHIVE_SUFFIX.fullmatch(path.suffix))


def is_program_or_picture(path: PurePath) -> bool:
    return bool(PROGRAM_OR_PICTURE_SUFFIX.fullmatch(path.suffix))


def may_be_data(path: PurePath) -> bool:
    """Return whether a file's suffix allows it to be an input or an answer."""
    is_document = bool(DOCUMENT_SUFFIX.fullmatch(path.suffix))
    return not (is_document or is_archive(path) or is_program_or_picture(path))


def has_input_word(name: str) -> bool:
    """Return whether a name holds a word for "input", as `in` and `sampleInputs` do."""
    return not INPUT_WORDS.isdisjoint(_split_into_words(PurePath(name)))


def looks_like_a_case(path: PurePath) -> bool:
    """Return whether a path suggests an input or an answer, as `2.out`, `x.a` and `03` do."""
    if not CASE_WORDS.isdisjoint(_split_into_words(path)):
        return True
    return path.suffix.lower() == ".a" or bool(NUMBERED_NAME.fullmatch(path.name.lower()))


def is_called_output(path: PurePath) -> bool:
    """Return whether a file is called an output, like `1.out`, and not an answer, like `1.ans`."""
    suffix = path.suffix.lower().removeprefix(".")
    if suffix in ANSWER_WORDS:
        return suffix in OUTPUT_WORDS
    return not OUTPUT_WORDS.isdisjoint(_split_into_words(PurePath(path.name)))


def name_without_kind(path: PurePath) -> str:
    """Return the letters and digits of a stem, less such words as "output": `a1` for a_out1.txt."""
    words = _split_into_words(PurePath(path.stem))
    return "".join(word for word in words if word.isalnum() and word not in CASE_WORDS)


def find_matches(files: list[Path]) -> list[Match]:
    """Return every input and answer among the files that fit each other, the closest first.

    A file may be in several matches. `choose_answers` picks from them.
    """
    words = {path: _split_into_words(path) for path in files if may_be_data(path)}

    # Only paths with the same pattern can fit, so grouping by it avoids trying every pair.
    answers_by_pattern: dict[Words, list[Path]] = defaultdict(list)
    for path in words:
        if not is_surely_input(path):
            answers_by_pattern[_pattern(words[path])].append(path)

    matches = []
    for path, input_words in words.items():
        for answer in answers_by_pattern[_pattern(input_words)]:
            distance = _distance_by_replacing(path, input_words, answer, words[answer])
            if distance is not None:
                matches.append(Match(distance, path, answer))

        with_answer_suffix = (*input_words, ".", "out")
        for answer in answers_by_pattern[_pattern(with_answer_suffix)]:
            distance = _distance_by_adding_suffix(input_words, words[answer])
            if distance is not None:
                matches.append(Match(distance, path, answer))
    return sorted(matches)


def choose_answers(matches: list[Match]) -> dict[Path, Path]:
    """Return the answer of each input, given the matches with the closest first.

    A file that is chosen as an answer answers no second input, and gets no answer of its own.
    """
    answer_of: dict[Path, Path] = {}
    chosen_answers: set[Path] = set()
    for match in matches:
        if match.input_path in answer_of:
            continue
        if match.input_path in chosen_answers or match.answer_path in chosen_answers:
            continue
        answer_of[match.input_path] = match.answer_path
        chosen_answers.add(match.answer_path)
    return answer_of


def _split_into_words(path: PurePath) -> Words:
    """Return the words of a path, in lower case."""
    return tuple(word.lower() for word in WORD.findall(path.as_posix()))


def _pattern(words: Words) -> Words:
    """Put `*` for each replaceable word, so that `in/1.in` and `out/1.ans` both give `*/1.*`."""
    return tuple("*" if word in REPLACEABLE_WORDS else word for word in words)


def _distance_by_replacing(
    input_path: Path, input_words: Words, answer_path: Path, answer_words: Words
) -> Distance | None:
    """Measure two paths with the same pattern. Return None if they are no input and answer."""
    changes = [(old, new) for old, new in zip(input_words, answer_words) if old != new]
    if not changes:
        return None

    if all(old in INPUT_WORDS and new in ANSWER_WORDS for old, new in changes):
        _, last_new_word = changes[-1]
        word_rank = ANSWER_WORDS.index(last_new_word)
    elif changes == [("i", "o")] and ONLY_LETTER_IS_I.fullmatch(input_path.name):
        word_rank = len(ANSWER_WORDS)  # a letter ranks after every word
    else:
        return None
    return Distance(
        changed_words=len(changes),
        stems_differ=input_path.stem != answer_path.stem,
        word_rank=word_rank,
    )


def _distance_by_adding_suffix(input_words: Words, answer_words: Words) -> Distance | None:
    """Measure a path such as `01.a` against `01`. Return None if it is not of that form."""
    suffix = answer_words[-1]
    if suffix not in ANSWER_WORDS or answer_words != (*input_words, ".", suffix):
        return None
    # This counts as a change of every word, so that `1.in` prefers `1.sol` to `1.in.ans`.
    return Distance(
        changed_words=len(input_words),
        stems_differ=True,
        word_rank=ANSWER_WORDS.index(suffix),
    )
