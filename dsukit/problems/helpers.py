"""Knows helpers by the names of their files, and picks one where a role has several."""

import re
from dataclasses import fields
from pathlib import Path
from typing import NamedTuple

from dsukit.base.files import short_path
from dsukit.problems import cpp
from dsukit.problems.options import Helpers
from dsukit.problems.programs import is_starter

HELPER_ROLES = [field.name for field in fields(Helpers)]
EXECUTABLE_SUFFIXES = ("", ".exe")
HELPER_SUFFIXES = (".py", *EXECUTABLE_SUFFIXES, *cpp.SUFFIXES)  # in order of preference
# A file such as checker.md or brute.out is not meant to be run, so it gets no warning.
NOT_PROGRAMS = (".in", ".out", ".ans", ".txt", ".md", ".toml", ".yaml", ".svg", ".h", ".hpp", ".o")

# The words by which a helper beside a script is known. A problem's folder takes only the roles.
ROLE_BY_WORD = {role: role for role in HELPER_ROLES} | {
    "gen": "generator",
    "brute_force": "brute",
    "bruteforce": "brute",
    "naive": "brute",
}
# These suggest a role, but not surely: check.py is as often a loop that runs the solution.
ROLE_BY_VAGUE_WORD = {
    "check": "checker",
    "chk": "checker",
    "slow": "brute",
    "generate": "generator",
}

_ANY_WORD = "|".join([*ROLE_BY_WORD, *ROLE_BY_VAGUE_WORD])
HELPER_STEMS = [
    re.compile(rf"(?P<word>{_ANY_WORD})(?P<owner>[0-9]*)"),  # gen, or gen2
    re.compile(rf"(?P<owner>.+)[_.-](?P<word>{_ANY_WORD})"),  # a_gen
    re.compile(rf"(?P<word>{_ANY_WORD})[_.-](?P<owner>.+)"),  # gen_a
]


class HelperName(NamedTuple):
    """What a name such as a_gen.py says of a file."""

    role: str
    owner: str  # the rest of the stem, in lower case, which may name a script; "" for gen.py
    is_vague: bool


def read_helper_name(path: Path) -> HelperName | None:
    """Return what a file's name says of it, or None if it is not named like a helper."""
    for pattern in HELPER_STEMS:
        if found := pattern.fullmatch(path.stem.casefold()):
            word = found["word"]
            role = ROLE_BY_WORD.get(word) or ROLE_BY_VAGUE_WORD[word]
            return HelperName(role, found["owner"], is_vague=word in ROLE_BY_VAGUE_WORD)
    return None


def preferred_helper(files: list[Path]) -> Path | None:
    """Return, of the files for one role, the one in Python, or else an executable, or else C++.

    A starter, which the user has not filled in yet, is returned only if there is no other file.
    """
    return min(
        files, key=lambda path: (is_starter(path), HELPER_SUFFIXES.index(path.suffix)), default=None
    )


def helper_in(problem: Path | None, role: str) -> Path | None:
    """Return the file that has a role in a problem's folder, such as checker.cpp, or None."""
    if problem is None:
        return None
    candidates = [problem / (role + suffix) for suffix in HELPER_SUFFIXES]
    return preferred_helper([path for path in candidates if path.is_file()])


def helpers_of(problem: Path | None, given: Helpers) -> Helpers:
    """Return the given helpers, with those of a problem's folder in the roles that are left."""
    paths = {role: getattr(given, role) or helper_in(problem, role) for role in HELPER_ROLES}
    return Helpers(**paths)


def unused_helpers(problem: Path | None, given: Helpers) -> list[str]:
    """Return a warning for each file of a problem that looks like a helper and is not run."""
    if problem is None:
        return []
    warnings = []
    for path in sorted(problem.glob("*.*")):
        name = read_helper_name(path)
        if name is None or name.owner or getattr(given, name.role):
            continue
        if path.suffix.lower() in NOT_PROGRAMS or not path.is_file() or is_starter(path):
            continue
        role = name.role
        used = helper_in(problem, role)
        if used is None:
            cause = (
                f"the {role} must be named {role}.py or {role}.cpp,"
                f" or be an executable named {role}"
            )
            warnings.append(f"{short_path(path)} is not run: {cause}")
        elif not used.samefile(path) and not may_be_built_from(used, path):
            warnings.append(f"{short_path(path)} is not run: {used.name} is run in its place")
    return warnings


def may_be_built_from(helper: Path, source: Path) -> bool:
    """Return whether a helper is an executable with a source file's stem, and is no older."""
    if helper.suffix not in EXECUTABLE_SUFFIXES or helper.stem != source.stem:
        return False
    return helper.stat().st_mtime >= source.stat().st_mtime
