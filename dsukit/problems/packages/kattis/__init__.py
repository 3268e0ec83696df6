"""Reads a Kattis package, which `problem.yaml` describes. DOMjudge and the ICPC use it too.

Both the legacy format and the newer ones are read. Kattis calls a checker or an interactor an
*output validator*, and so do these files. A package without one is judged by Kattis's default
validator, a comparison that flags such as `case_sensitive` adjust.

`vocabulary.py` lists the keys and folders that we know, and any other gets a warning. `limits.py`,
`validator.py` and `data.py` each read one part, and `solutions.py` has the rules that depend on
the solution's language.
"""

from functools import partial
from pathlib import Path

from dsukit.base.inert import clip_text
from dsukit.problems.options import Helpers
from dsukit.problems.packages.kattis import vocabulary
from dsukit.problems.packages.kattis.data import DataFolder
from dsukit.problems.packages.kattis.limits import read_limits
from dsukit.problems.packages.kattis.problem import Problem
from dsukit.problems.packages.kattis.solutions import check_solution
from dsukit.problems.packages.kattis.validator import find_validator
from dsukit.problems.packages.package import NO_SCORE, Package, unsupported
from dsukit.problems.packages.passed_over import warnings_of


def read(manifest: Path) -> Package:
    """Return the package that a `problem.yaml` describes."""
    problem = Problem(manifest)
    _refuse_unsupported_types(problem.types)
    _pass_over_unknown_rules(problem)
    is_interactive = "interactive" in problem.types

    validator = find_validator(problem)
    data = DataFolder(problem, has_validator=validator is not None)
    cases = data.cases(needs_answers=not is_interactive)

    settings = read_limits(problem) | data.settings_for(data.path)
    if validator:
        settings["checker_protocol"] = "kattis"
    if "scoring" in problem.types or data.has_points:
        problem.notes.append(NO_SCORE)
    return Package(
        settings,
        Helpers(interactor=validator) if is_interactive else Helpers(checker=validator),
        cases,
        case_settings={case.input_path: data.settings_for(case.input_path) for case in cases},
        warnings=warnings_of(problem.rules_passed_over),
        notes=problem.notes,
        check_solution=partial(check_solution, problem, settings.get("source_limit")),
    )


def _refuse_unsupported_types(types: set[str]) -> None:
    """Raise UserError if the problem is of a kind that the judge would get wrong."""
    if unknown_types := types - vocabulary.TYPES:
        first = min(unknown_types)
        raise unsupported(vocabulary.REFUSED_TYPES.get(first, f"the type {clip_text(first)}"))


def _pass_over_unknown_rules(problem: Problem) -> None:
    """Record each key of problem.yaml, and each entry of the package's folder, that is unknown."""
    problem.pass_over_keys(problem.table, vocabulary.PROBLEM_KEYS, problem.manifest)
    if problem.version not in vocabulary.VERSIONS:
        problem.pass_over(f"what is new in the format's version {clip_text(problem.version)}")
    if problem.table.get("allow_file_writing") is False:
        problem.pass_over("the ban on writing files (allow_file_writing)")

    for path in sorted(problem.folder.iterdir()):
        if path.name.startswith(".") or path.name in vocabulary.TOP_LEVEL_NAMES:
            continue
        if path.is_dir() or path.suffix in vocabulary.SETTINGS_SUFFIXES:
            problem.pass_over_path(path)
