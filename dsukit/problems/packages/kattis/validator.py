"""Finds the output validator of a Kattis package."""

import re
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text
from dsukit.problems.cases.finding import is_compiled
from dsukit.problems.cases.listing import list_folder
from dsukit.problems.packages.kattis import vocabulary
from dsukit.problems.packages.kattis.problem import Problem
from dsukit.problems.packages.package import runnable, unsupported

# What may lie in a validator's folder without being a program.
NOT_A_PROGRAM = re.compile(r"\..*|.*\.(h|hh|hpp|md|txt|pyc|ya?ml)|__pycache__|README|LICENSE")
# What a compiler, a build tool or an editor leaves there.
LEFTOVER = re.compile(
    r".*\.(bin|exe|out|o|obj|d|gch|pch|pdb|dSYM|class|bak|orig)|.*~|[Mm]akefile|cmake-build-.*"
)
IMPORT_LINE = re.compile(r"(?m)^[ \t]*(?:from|import) .*")
# A validator gives a partial score in one of two files. Kattis's own header, which many validators
# include, always has a function for that, so there only a call of it counts.
GIVES_SCORE = re.compile(r"score(_multiplier)?\.txt|accept_with_score")
KATTIS_HEADER = "validate.h"


def find_validator(problem: Problem) -> Path | None:
    """Return the source file of the output validator, or None if the default one is used.

    The legacy format uses a validator only if the problem's type requires one. The newer formats
    use any that is there.
    """
    entries = []
    for name in vocabulary.VALIDATOR_FOLDERS:
        entries += _entries_of(problem.folder / name)
    if problem.types.isdisjoint({"custom", "interactive"}):
        if not entries:
            return None
        if problem.is_legacy:
            cause = "problem.yaml does not say `validation: custom`"
            problem.notes.append(f"{problem.shown(entries[0])} is not run, as {cause}")
            return None

    programs = _without_leftovers(problem, entries)
    while len(programs) == 1 and programs[0].is_dir():  # a program may have a folder to itself
        programs = _without_leftovers(problem, _entries_of(programs[0]))
    if not programs:
        raise UserError("it needs the source of an output validator, and has none")
    for path in programs:
        if path.name in ("build", "run"):
            raise unsupported(f"a validator with a script of its own, {problem.shown(path)},")

    validator = runnable(_main_file(programs))
    _check_sources(problem, validator.parent)
    return validator


def _entries_of(folder: Path) -> list[Path]:
    """Return the files and folders in a folder that may be programs, or be built from one."""
    return sorted(path for path in folder.glob("*") if not NOT_A_PROGRAM.fullmatch(path.name))


def _without_leftovers(problem: Problem, entries: list[Path]) -> list[Path]:
    """Return the entries that are no leftovers of a build, and make a note of the others."""
    leftovers = [path for path in entries if _is_leftover(path, entries)]
    if leftovers:
        more = f", with {len(leftovers) - 1} more like it" if len(leftovers) > 1 else ""
        problem.notes.append(
            f"{problem.shown(leftovers[0])} is passed over as left from a build{more}"
        )
    return [path for path in entries if path not in leftovers]


def _is_leftover(path: Path, entries: list[Path]) -> bool:
    if path.is_dir():
        # A folder alone is the validator's own, whatever it is called.
        return len(entries) > 1 and (path.name == "build" or bool(LEFTOVER.fullmatch(path.name)))
    return bool(LEFTOVER.fullmatch(path.name)) or (path.is_file() and is_compiled(path))


def _main_file(programs: list[Path]) -> Path:
    """Return the one of a validator's files that starts it. Raise UserError if that is unclear."""
    if len(programs) == 1:
        return programs[0]
    mains = [path for path in programs if path.name in ("__main__.py", "main.py")]
    if not mains:
        mains = [path for path in programs if path.is_file() and _imports_the_rest(path, programs)]
    if len(mains) != 1:
        names = clip_text(", ".join(path.name for path in programs))
        raise unsupported(f"a validator of several programs ({names})")
    return mains[0]


def _imports_the_rest(path: Path, programs: list[Path]) -> bool:
    """Return whether a file's import lines name every one of the other programs."""
    import_lines = IMPORT_LINE.findall(_any_text(path))
    imported_names = set(re.findall(r"\w+", " ".join(import_lines)))
    return all(other.stem in imported_names for other in programs if other != path)


def _check_sources(problem: Problem, folder: Path) -> None:
    """Raise UserError if any file of a validator has constants, or gives partial scores."""
    # In the legacy format, a validator that gives scores must say so in problem.yaml.
    may_give_scores = "scoring" in problem.types and not problem.is_legacy
    if not problem.constants and not may_give_scores:
        return
    for path in list_folder(folder).files:
        if path.suffix in (".md", ".pyc") or LEFTOVER.fullmatch(path.name) or is_compiled(path):
            continue
        text = _any_text(path)
        if problem.uses_constants(text):
            raise unsupported("a validator with {{constants}}, as in " + problem.shown(path) + ",")
        if may_give_scores and path.name != KATTIS_HEADER and GIVES_SCORE.search(text):
            raise unsupported(vocabulary.REFUSED_TYPES["score"])


def _any_text(path: Path) -> str:
    return path.read_text("latin-1")  # latin-1 decodes any bytes
