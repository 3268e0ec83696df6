"""Finds the helpers beside a script."""

import os
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.problems.beside.neighbors import (
    SOURCE_SUFFIXES,
    Neighbors,
    named_for_others,
    passed_over,
    source_text,
)
from dsukit.problems.helpers import (
    EXECUTABLE_SUFFIXES,
    HELPER_SUFFIXES,
    HelperName,
    may_be_built_from,
    preferred_helper,
    read_helper_name,
)
from dsukit.problems.options import Helpers

# A checker gets its files as arguments. A checker.py that reads none is a loop of the user's that
# runs the solution, and must not be started unasked: it would overwrite the user's files.
READS_ARGUMENTS = re.compile(r"\bargv\b|\bargparse\b")
# A generator or a validator runs in the user's folder, and needs only the streams. One that writes
# files or starts programs must not be started unasked either: it may overwrite the user's cases.
WRITES_FILES = re.compile(
    r"""\bf?(re)?open\(.*["'][wax][bt+]*["']|\.write_(text|bytes)\(|\bofstream\b"""
    r"|\bsystem\(|\bsubprocess\b|\bfile_prefix\b"  # the last is how CYaRon names its files
)


@dataclass
class HelpersBeside:
    """The helpers beside a script that serve it, and a line for each that does not."""

    by_role: dict[str, Path] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # of files that are rightly another script's


def helpers_beside(
    neighbors: Neighbors, given: Helpers, problem: Path | None, is_in_package: bool
) -> HelpersBeside:
    """Return the helpers beside a script, for the roles that the command line leaves open.

    `problem` is a problem folder that the user put the script in, or chose for it. Then the
    helpers are that folder's, and none is taken from here. In a contest's package, a file such as
    slow.py is just another of its solutions, so nothing is said if it is not used.
    """
    found = HelpersBeside()
    candidates: dict[str, list[Path]] = defaultdict(list)
    named_for_script = set()
    of_others = []
    stems = {path.stem.casefold() for path in neighbors.files if path.suffix in SOURCE_SUFFIXES}

    for path in neighbors.files:
        name = read_helper_name(path)
        if name is None or getattr(given, name.role) or not _is_separate_program(path, neighbors):
            continue
        if neighbors.is_own_name(name.owner):
            named_for_script.add(path)
        elif name.owner in stems:
            of_others.append(path)
            continue
        if warning := _why_not_used(path, name, neighbors, problem):
            if not (is_in_package and name.role == "brute"):
                found.warnings.append(warning)
        else:
            candidates[name.role].append(path)

    for role, files in candidates.items():
        nearest = [path for path in files if path in named_for_script] or files
        if used := preferred_helper(nearest):
            found.by_role[role] = used
            for path in files:
                if path != used and not may_be_built_from(used, path):
                    cause = f"{used.name} is used"
                    found.warnings.append(passed_over([path], cause, _option_advice(role, path)))
    if of_others:
        advice = "To use a helper anyway, give it as an option, such as --generator FILE."
        found.notes.append(passed_over(of_others, named_for_others(of_others), advice))
    return found


def _is_separate_program(path: Path, neighbors: Neighbors) -> bool:
    """Return whether a file is a program, and neither the script itself nor one of its modules."""
    if path.stem == neighbors.script.stem or path in neighbors.modules:
        return False
    if path.suffix in EXECUTABLE_SUFFIXES:
        return os.access(path, os.X_OK)
    return path.suffix.lower() in SOURCE_SUFFIXES


def _why_not_used(
    path: Path, name: HelperName, neighbors: Neighbors, problem: Path | None
) -> str | None:
    """Return the line for a file that looks like a helper and may not serve, or None if it may."""
    role = name.role
    advice = _option_advice(role, path)
    if path.suffix not in HELPER_SUFFIXES:
        cause = "a helper is in Python, C or C++, or is an executable"
        advice = f"Wrap it in an executable script, and pass that with --{role}."
    elif problem:
        cause = f"the helpers of {neighbors.script.name} are those in {short_path(problem)}"
    elif name.is_vague or (name.owner and not neighbors.is_own_name(name.owner)):
        cause = f"its name does not make it a helper of {neighbors.script.name}"
    elif not name.owner and neighbors.why_shared:
        cause = neighbors.why_shared
        new_name = f"{neighbors.name}_{path.name}"
        advice = f"To use it, rename it {new_name}, or pass --{role} {short_path(path)}."
    elif path.stat().st_size == 0:
        cause = "it is empty"
        advice = "It will be used once you have written it."
    elif role == "checker" and not _may_read_arguments(path):
        cause = "it reads no arguments from the command line"
        advice = "A checker is called with the files of the input, the output and the answer."
    elif role in ("generator", "validator") and WRITES_FILES.search(source_text(path)):
        cause = "it seems to write files or start programs"
    else:
        return None
    return passed_over([path], cause, advice)


def _may_read_arguments(path: Path) -> bool:
    return path.suffix != ".py" or bool(READS_ARGUMENTS.search(source_text(path)))


def _option_advice(role: str, path: Path) -> str:
    return f"To use it, pass --{role} {short_path(path)}."
